#include "core/language/notation/paste/latex_formula.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/expression/syntax.h"
#include "core/language/notation/paste/latex_commands.h"
#include "core/language/notation/paste/latex_sums.h"
#include <algorithm>
#include <map>

namespace epiphase {
namespace {

using Kind = Piece::Kind;

constexpr std::string_view breakText = "\n";
/// Marks the end of a fraction. It becomes "*" if a factor follows, as a/b c would be ambiguous.
constexpr std::string_view fractionEnd = "\v";

/// In TeX an underscore is an operator, and not part of a name.
Pieces withScriptsApart(const Pieces& pieces, const NamesInText& names) {
    Pieces result;
    for (const Piece& piece : pieces) {
        const bool staysWhole =
            !piece.isWord() || names.declares(piece.text) || (!piece.typeset && !piece.text.ends_with('_'));
        if (staysWhole) {
            result.push_back(piece);
            continue;
        }
        for (std::size_t from = 0, end = 0; from < piece.text.size(); from = end) {
            end =
                piece.text[from] == '_' ? from + 1 : std::min(piece.text.find('_', from), piece.text.size());
            Piece& part = result.emplace_back(piece);
            part.text = piece.text.substr(from, end - from);
            part.gap = from == 0 ? piece.gap : 0;
            part.kind = part.text == "_" ? Kind::Sign : Kind::Word;
        }
    }
    return result;
}

Pieces asOneFactor(const Pieces& pieces, Position at) {
    // Its letters may yet turn out to be a product.
    const bool isLong = pieces.size() == 1 && pieces[0].typeset &&
                        toCodePoints(pieces[0].text.substr(0, pieces[0].text.find('_'))).size() > 1;
    return (pieces.size() == 1 && !isLong) || isBracketed(pieces) ? pieces : bracketed(pieces, at);
}

/// During translation a derivative is one word with primes, so a subscript is inserted before them.
void addSubscript(Piece& name, const std::string& subscript) {
    const std::size_t end = std::min(name.text.find('\''), name.text.size());
    name.text.insert(end, (name.text.find('_') == std::string::npos ? "_" : "") + subscript);
}

class Translator {
public:
    Translator(Pieces latex, int& depth) : in_(std::move(latex)), depth_(depth) {}

    Pieces translate() && {
        const NestingGuard guard(depth_, capacity::bracketDepth, in_.empty() ? Position{} : in_.front().at);
        if (const std::size_t over = findOutside(in_, {"\\over"}); over < in_.size()) {
            addFraction(formula(slice(in_, 0, over)), formula(slice(in_, over + 1)),
                        spanOf(in_.front().at, in_.back().at));
            next_ = in_.size();
        }
        while (next_ < in_.size())
            translateNext();
        return withSumsClosed(std::move(out_));
    }

private:
    [[nodiscard]] bool comes(std::string_view text) const { return matches(in_, next_, {text}); }
    [[nodiscard]] Position since(Position start) const { return spanOf(start, in_[next_ - 1].at); }
    [[nodiscard]] bool isAtCellStart() const { return out_.empty() || out_.back().is(breakText); }

    Pieces formula(Pieces latex) {
        Pieces plain = Translator(std::move(latex), depth_).translate();
        std::erase_if(plain, [](const Piece& piece) { return piece.is(breakText); });
        while (!plain.empty() && plain.back().is(fractionEnd))
            plain.pop_back();
        return plain;
    }

    Pieces takeGroup() {
        const std::size_t open = next_;
        int depth = 0;
        do {
            if (next_ == in_.size())
                throw InputError(
                    Text::tr("This “%1” is never closed. Add the closing bracket.").arg(in_[open].text),
                    in_[open].at);
            depth += (in_[next_].is("{") ? 1 : 0) - (in_[next_].is("}") ? 1 : 0);
            ++next_;
        } while (depth > 0);
        return slice(in_, open + 1, next_ - 1);
    }

    /// A group in braces, or else one character or one command.
    Pieces takeArgument(const Piece& command) {
        while (comes(breakText))
            ++next_;
        if (next_ == in_.size())
            throw InputError(Text::tr("“%1” is missing its argument.").arg(command.text), command.at);
        if (comes("{"))
            return takeGroup();
        Piece& first = in_[next_];
        const std::u32string characters = toCodePoints(first.text);
        if (first.kind == Kind::Command && roleOf(first.text) == LatexRole::Font &&
            matches(in_, ++next_, {"{"}))
            return takeGroup();
        if (first.kind == Kind::Command && roleOf(first.text) == LatexRole::Font)
            return takeArgument(command);
        if ((!first.isWord() && !first.isNumber()) || characters.size() == 1)
            return {in_[next_++]};
        Piece head = first;
        head.text = toUtf8(characters.substr(0, 1));
        first.text = toUtf8(characters.substr(1));
        first.kind =
            first.text.find_first_not_of("0123456789.") == std::string::npos ? Kind::Number : Kind::Word;
        return {head};
    }

    void skipOptional(std::string_view open) {
        if (comes(open) && in_[next_].gap == 0)
            next_ = std::min(closerOf(in_, next_) + 1, in_.size());
    }

    void add(Piece piece) {
        if (piece.isWord())
            piece.text.append(static_cast<std::size_t>(std::exchange(pendingPrimes_, 0)), '\'');
        out_.push_back(std::move(piece));
    }

    void add(const Pieces& pieces) {
        for (const Piece& piece : pieces)
            add(piece);
    }

    Piece& lastName(const Piece& sign) {
        if (out_.empty() || !out_.back().isWord())
            throw InputError(Text::tr("“%1” must follow a name.").arg(sign.text), sign.at);
        return out_.back();
    }

    void translateNext() {
        if (comes("{"))
            return addGroup();
        const Piece piece = in_[next_++];
        if (piece.kind == Kind::Command)
            addCommand(piece);
        else if (piece.is("_"))
            addSubscriptAfter(piece);
        else if (piece.is("^"))
            addPower(piece);
        else if (piece.is("'"))
            lastName(piece).text += '\'';
        else if (piece.isAnyOf({"&", "$$"}))
            add(rowBreak(piece.at));
        else if (!piece.is("~"))
            add(piece);
    }

    /// Braces are dropped, unless the group is raised to a power or is a function's argument.
    void addGroup() {
        const Position start = in_[next_].at;
        const bool isArgument = !out_.empty() && out_.back().isWord() && functionNamed(out_.back().text);
        Pieces latex = takeGroup();
        if (isArgument)
            return add(bracketed(formula(std::move(latex)), since(start)));
        if (comes("^") && !latex.empty())
            return add(asOneFactor(formula(std::move(latex)), since(start)));
        add(Translator(std::move(latex), depth_).translate());
    }

    void addSubscriptAfter(const Piece& sign) {
        Pieces parts = formula(takeArgument(sign));
        // In β_{m \to p} the arrow says from whom to whom.
        std::erase_if(parts, [](const Piece& piece) { return piece.isAnyOf({"->", "→"}); });
        std::string subscript = textOf(parts);
        // A step or an index may be shifted, as in x_{n+1}.
        if (parts.size() > 2 && parts.back().isNumber() && parts[parts.size() - 2].isAnyOf({"+", "-"})) {
            lastName(sign).text += "_{" + subscript + "}";
            return;
        }
        std::erase_if(subscript, [](char c) { return c == ',' || c == '_'; });
        if (subscript.find_first_of("+-*/^()") != std::string::npos)
            throw InputError(Text::tr("A subscript can hold only letters and digits."), since(sign.at));
        Piece& name = lastName(sign);
        addSubscript(name, subscript);
        name.at = spanOf(name.at, in_[next_ - 1].at);
    }

    void addPower(const Piece& sign) {
        // TeX would raise only the first digit or the minus of 10^-3, which nobody means.
        const std::size_t length =
            matches(in_, next_, {"-", anyNumber})
                ? 2
                : (matches(in_, next_, {anyNumber}) || comes("(") ? closerOf(in_, next_) + 1 - next_ : 0);
        const Pieces latex = length > 0 ? slice(in_, next_, next_ + length) : takeArgument(sign);
        next_ = std::min(next_ + length, in_.size());
        if (!latex.empty() && std::ranges::all_of(latex, [](const Piece& piece) {
                return piece.isAnyOf({"\\prime", "'"});
            })) {
            lastName(sign).text.append(latex.size(), '\'');
            return;
        }
        // An asterisk is a part of the name, and not a product.
        if (latex.size() == 1 && latex[0].isAnyOf({"*", "\\ast", "\\star"}))
            return addSubscript(lastName(sign), "star");
        // A word in upright letters is a label, as in I^{\text{mild}}.
        if (matches(latex, 1, {"{", anyWord, "}"}) && latex.size() == 4 && latex[0].kind == Kind::Command &&
            roleOf(latex[0].text) == LatexRole::Font && latex[2].text.size() > 1)
            return addSubscript(lastName(sign), latex[2].text);
        const Pieces exponent = asOneFactor(formula(latex), since(sign.at));
        if (comes("_"))
            addSubscriptAfter(in_[next_++]);
        add(Piece::sign("^", since(sign.at)));
        add(exponent);
    }

    /// The order of the time derivative that the fraction denotes, or 0.
    static int orderOf(const std::string& numerator, const std::string& denominator) {
        for (const int order : {3, 2}) {
            const std::string power = "^" + std::to_string(order);
            if (denominator == "dt" + power && numerator.starts_with("d" + power))
                return order;
        }
        return denominator == "dt" && numerator.starts_with('d') ? 1 : 0;
    }

    void addDerivative(std::string name, int order, Position at) {
        if (name.ends_with("(t)"))
            name.resize(name.size() - 3);
        if (name.size() > 2 && (name.front() == '(' || name.front() == '['))
            name = name.substr(1, name.size() - 2);
        const bool onASum = name.empty() && (comes("(") || comes("\\left"));
        if (onASum || name.find_first_of("+-*/^()") != std::string::npos)
            throw InputError(Text::tr("Only one variable can be differentiated. Write S' = … for each."), at);
        pendingPrimes_ = order;
        if (!name.empty())
            add(Piece::word(name, at));
    }

    void addFraction(const Pieces& numerator, const Pieces& denominator, Position at) {
        if (const int order = orderOf(textOf(numerator), textOf(denominator)); order > 0)
            return addDerivative(textOf(numerator).substr(order > 1 ? 3 : 1), order, at);
        const bool isSum = findOutside(numerator, {"+", "-"}, 1) < numerator.size() ||
                           (matches(numerator, 0, {"-"}) && !out_.empty() && !out_.back().isRelation());
        Pieces fraction = isSum ? bracketed(numerator, at) : numerator;
        fraction.push_back(Piece::sign("/", at));
        append(fraction, asOneFactor(denominator, at), 0);
        const bool isOperand = comes("^") || (!out_.empty() && out_.back().isAnyOf({"/", "^"}));
        add(isOperand ? bracketed(fraction, at) : fraction);
        if (!isOperand)
            add(Piece::sign(std::string(fractionEnd), at));
    }

    void addAccented(const Piece& command) {
        Pieces plain = formula(takeArgument(command));
        if (plain.empty() || !plain[0].isWord() || (plain.size() > 1 && textOf(slice(plain, 1)) != "(t)"))
            throw InputError(Text::tr("“%1” must stand over one name.").arg(command.text), since(command.at));
        plain[0].typeset = false;
        plain[0].at = since(command.at);
        if (command.isAnyOf({"\\dot", "\\ddot"}))
            plain[0].text += command.is("\\dot") ? "'" : "''";
        else
            addSubscript(plain[0], std::string(meaningOf(command.text)));
        add(plain);
    }

    /// Upright letters form one name, and prose between equations only separates them.
    void addText(const Piece& command) {
        const Pieces latex = takeArgument(command);
        const bool isProse = command.isAnyOf({"\\text", "\\mbox", "\\textrm"}) &&
                             (latex.size() != 1 || latex[0].gap > 0 ||
                              latex[0].isAnyOf({"and", "where", "with", "e", "onde", "com"}));
        if (isProse && std::ranges::any_of(latex, [](const Piece& piece) {
                return piece.isAnyOf({"if", "for", "se", "para"});
            }))
            refusePiecewise(command.at);
        if (isProse)
            return add(rowBreak(command.at));
        for (Piece piece : formula(latex)) {
            piece.typeset = false;
            add(piece);
        }
    }

    [[noreturn]] static void refusePiecewise(Position at) {
        throw InputError(Text::tr("A piecewise formula cannot be read. Write it as if(t < 30, 0.4, 0.1)."),
                         at);
    }

    void addDelimiter(const Piece& command) {
        if (next_ == in_.size())
            return;
        const Piece& bracket = in_[next_];
        const Position at = spanOf(command.at, bracket.at);
        // A brace before a system of equations is not a bracket.
        if (bracket.is(".") ||
            (bracket.isAnyOf({"\\{", "\\lbrace"}) && (isAtCellStart() || !hasRelation(out_))))
            ++next_;
        else if (bracket.is("|") && command.is("\\left"))
            add({Piece::word("abs", in_[next_++].at), Piece::sign("(", at)});
        else if (bracket.is("|"))
            add(Piece::sign(")", in_[next_++].at));
        else
            in_[next_].at = at;
    }

    void addEnvironment(const Piece& command) {
        const std::string name = textOf(takeArgument(command));
        const auto last = std::find_if(out_.rbegin(), out_.rend(), [](const Piece& piece) {
            return !piece.is(breakText) && !piece.opens();
        });
        const bool begins = command.is("\\begin");
        if (name.ends_with("matrix") && name != "matrix")
            throw InputError(Text::tr("Matrices cannot be read. Write one equation for each variable."),
                             command.at);
        if (begins && (name.ends_with("cases") || name == "array") && last != out_.rend() &&
            (last->is("=") || last->isOperator()))
            refusePiecewise(command.at);
        skipOptional("[");
        if (begins && (name == "array" || name.starts_with("alignat") || name == "alignedat"))
            takeArgument(command);
        add(rowBreak(command.at));
    }

    void addSum(const Piece& command) {
        std::map<std::string, Pieces> scripts;
        while (comes("\\limits") || comes("\\nolimits") || comes("_") || comes("^"))
            if (const Piece sign = in_[next_++]; sign.kind == Kind::Sign)
                scripts[sign.text] = formula(takeArgument(sign));
        add(openSum(scripts["_"], scripts["^"], since(command.at)));
    }

    void addCommand(const Piece& command) {
        const std::string meaning(meaningOf(command.text));
        switch (roleOf(command.text)) {
        case LatexRole::Name: return add(Piece::word(meaning, command.at));
        case LatexRole::Sign: return add(Piece::sign(meaning, command.at));
        case LatexRole::Space: return;
        case LatexRole::Break: skipOptional("["); return add(rowBreak(command.at));
        case LatexRole::Label:
            next_ += comes("*") ? 1 : 0;
            takeArgument(command);
            return;
        case LatexRole::Font: return addText(command);
        case LatexRole::Accent: return addAccented(command);
        case LatexRole::Delimiter: return addDelimiter(command);
        case LatexRole::Environment: return addEnvironment(command);
        case LatexRole::Fraction: {
            const Pieces numerator = formula(takeArgument(command));
            const Pieces denominator = formula(takeArgument(command));
            return addFraction(numerator, denominator, since(command.at));
        }
        case LatexRole::Root: {
            if (comes("["))
                break;
            const Pieces radicand = formula(takeArgument(command));
            add(Piece::word("sqrt", command.at));
            return add(bracketed(radicand, since(command.at)));
        }
        case LatexRole::Sum: return addSum(command);
        case LatexRole::Unknown: break;
        }
        throw InputError(
            Text::tr("The LaTeX command %1 cannot be read here. Write this part in plain notation.")
                .arg(command.text),
            command.at);
    }

    Pieces in_;
    std::size_t next_ = 0;
    Pieces out_;
    int pendingPrimes_ = 0; ///< The order of a preceding d/dt, which applies to the next name.
    int& depth_;
};

int gapBetween(const Piece& before, const Piece& piece) {
    if (before.isNumber() && piece.is(","))
        return 0;
    if (before.is(",") && piece.isNumber())
        return piece.gap;
    const bool tight = before.opens() || piece.closes() || before.isAnyOf({"/", "^"}) ||
                       piece.isAnyOf({"/", "^", ",", ".", ";", ":"}) ||
                       (before.isWord() && piece.is("(") && !before.is("in"));
    return tight ? 0 : 1;
}

/// Gives a cell conventional spacing, and resolves its fraction markers and primes.
Pieces finished(const Pieces& cell) {
    Pieces result;
    bool afterSign = false;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        Piece piece = cell[i];
        if (piece.is(fractionEnd) &&
            (i + 1 == cell.size() || !cell[i + 1].startsOperand() || cell[i + 1].is("in")))
            continue;
        piece.text = piece.is(fractionEnd) ? "*" : piece.text;
        piece.gap = result.empty() || afterSign ? 0 : gapBetween(cell[i - 1], piece);
        afterSign = piece.is("-") && !result.empty() && !result.back().endsOperand();
        const auto order = piece.isWord() ? std::ranges::count(piece.text, '\'') : 0;
        if (order > 0)
            piece.text.erase(piece.text.find('\''));
        result.push_back(piece);
        result.insert(result.end(), static_cast<std::size_t>(order), Piece::sign("'", piece.at));
    }
    return result;
}

} // namespace

Piece rowBreak(Position at) {
    return Piece::sign(std::string(breakText), at);
}

bool isLatexRelation(const Piece& piece) {
    return piece.kind == Kind::Command && Piece::sign(std::string(meaningOf(piece.text)), {}).isRelation();
}

std::vector<Pieces> latexCells(const Pieces& latex, const NamesInText& names) {
    int depth = 0;
    std::vector<Pieces> cells(1);
    for (const Piece& piece : Translator(withScriptsApart(latex, names), depth).translate()) {
        if (piece.is(breakText))
            cells.emplace_back();
        else
            cells.back().push_back(piece);
    }
    std::ranges::transform(cells, cells.begin(), finished);
    std::erase_if(cells, [](const Pieces& cell) { return cell.empty(); });
    return cells;
}

} // namespace epiphase

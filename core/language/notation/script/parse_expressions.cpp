#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/language/expression/syntax.h"
#include "core/language/notation/script/script_parser.h"

#include <algorithm>

namespace epiphase {

using enum CodeLanguage;

const Piece& ScriptParser::peek() {
    if (context_ == Context::Brackets)
        skipLineEnds();
    return pieceAt(next_);
}

const Piece& ScriptParser::take() {
    if (peek().is(textEnd))
        throw InputError(Text(), peek().at);
    return pieceAt(next_++);
}

bool ScriptParser::accept(std::string_view text) {
    const bool found = peek().is(text);
    next_ += found ? 1 : 0;
    return found;
}

void ScriptParser::expect(std::string_view text) {
    if (!accept(text))
        throw InputError(Text(), peek().at);
}

void ScriptParser::skipLineEnds() {
    while (pieceAt(next_).is(lineEnd))
        ++next_;
}

Code ScriptParser::withText(std::string text, Code code) {
    code.text = std::move(text);
    return code;
}

Code ScriptParser::withParts(Code code, std::vector<Code> more) {
    std::ranges::move(more, std::back_inserter(code.parts));
    return code;
}

Code ScriptParser::withMacro(const std::string& macro, Code code) {
    if (macro == "." && code.kind == Kind::Operator && isOneOfWords(code.text, {"*", "/", "^"}))
        code.text.insert(0, ".");
    if (isOneOfWords(macro, {"view", "views"}) && code.kind == Kind::Index)
        code.text = "view";
    for (Code& part : code.parts)
        part = withMacro(macro, std::move(part));
    return code;
}

bool ScriptParser::isIncrementAt(std::size_t index) const {
    const Piece& second = pieceAt(index + 1);
    return is(Matlab) && second.isAnyOf({"+", "-"}) && second.gap == 0 && pieceAt(index).is(second.text);
}

Code ScriptParser::tuple() {
    Code first = expression();
    if (!(is(Python) || is(Julia)) || context_ != Context::Statement || !peek().is(","))
        return first;
    const Position start = first.at;
    std::vector<Code> all{std::move(first)};
    while (accept(",") && !peek().isAnyOf({lineEnd, "="}))
        all.push_back(expression());
    return withParts(node(Kind::List, start), std::move(all));
}

Code ScriptParser::expression(std::size_t level) {
    const std::vector<OperatorLevel>& levels = grammarOf(script_.language).levels;
    const NestingGuard guard(depth_, capacity::formulaDepth, peek().at);
    if (level == levels.size())
        return postfix();
    // A sign may also begin an exponent, as in 2^-1.
    const bool isExponent = level + 1 == levels.size() && peek().isAnyOf({"-", "+"});
    if (isExponent ||
        (levels[level].form == OperatorLevel::Form::Prefix && peek().kind != Piece::Kind::Quoted &&
         std::ranges::count(levels[level].signs, peek().text) > 0)) {
        if (isIncrementAt(next_))
            throw InputError(Text(), peek().at);
        const Piece& sign = take();
        return withText(sign.text, node(Kind::Operator, sign.at, expression(level)));
    }
    Code operand = expression(level + 1);
    return levels[level].form == OperatorLevel::Form::Prefix ? operand
                                                             : afterOperand(std::move(operand), level);
}

Code ScriptParser::afterOperand(Code left, std::size_t level) {
    using enum OperatorLevel::Form;
    const auto& [form, signs] = grammarOf(script_.language).levels[level];
    const Position start = left.at;
    std::optional<Code> lastCompared;
    while (peek().kind != Piece::Kind::Quoted && std::ranges::count(signs, peek().text) > 0) {
        const bool isSpaced = peek().gap > 0;
        // [a -b] has two items, and in Julia's "c ? a : b" the colon makes no range.
        if ((context_ == Context::Matrix && isSpaced && peek().isAnyOf({"+", "-"}) &&
             pieceAt(next_ + 1).gap == 0) ||
            (is(Julia) && form == Range && isSpaced && pieceAt(next_ + 1).gap > 0))
            break;
        // Julia's ÷ is an integer division, though it reaches here as a slash.
        const bool isIntegerDivision = is(Julia) && peek().is("/") && peek().typeset;
        std::string sign = take().text;
        sign = isIntegerDivision ? "÷" : sign;
        if (is(R) || is(Julia))
            skipLineEnds();
        if ((sign == "is" && accept("not")) || (sign == "not" && accept("in")))
            sign += " not";
        const bool hasSignedExponent = is(Matlab) && sign.ends_with('^') && accept("-");
        Code right = expression(form == Right || (form == Conditional && is(Julia)) ? level : level + 1);
        if (hasSignedExponent)
            right = withText("-", node(Kind::Operator, start, std::move(right)));
        if (form == Conditional) {
            expect(is(Julia) ? ":" : "else");
            skipLineEnds();
            if (is(Python))
                std::swap(left, right);
            return conditional(start, std::move(left), std::move(right), expression(level));
        }

        if (form == Range && accept(":"))
            return withText(
                ":", node(Kind::Operator, start, std::move(left), expression(level + 1), std::move(right)));
        if (lastCompared) {
            Code link = withText(sign, node(Kind::Operator, start, *lastCompared, right));
            left = withText("and", node(Kind::Operator, start, std::move(left), std::move(link)));
        } else {
            left = withText(sign, node(Kind::Operator, start, std::move(left), right));
        }
        if (form == Chain)
            lastCompared = std::move(right);
    }
    return left;
}

Code ScriptParser::postfix() {
    Code code = atom();
    for (const Position start = code.at; context_ != Context::Matrix || peek().gap == 0;) {
        if (is(Julia) && peek().gap == 0 && peek().startsOperand() && !peek().isAnyOf({"[", "{"}) &&
            (code.kind == Kind::Number || (pieceAt(next_ - 1).is(")") && peek().isWord()))) {
            // A coefficient binds more tightly than a division, but less than a power: 1/2x^2 is 1/(2(x^2)).
            Code factor = expression(grammarOf(Julia).levels.size() - 1);
            code = withText("*", node(Kind::Operator, start, std::move(code), std::move(factor)));
        } else if (accept("(") ||
                   (is(Julia) && matches(pieces_, next_, {".", "("}) && accept(".") && accept("("))) {
            std::vector<Code> arguments = items(")");
            if (is(Julia) && peek().is("do"))
                arguments.insert(arguments.begin(), blockAsFunction(take()));
            const bool isView = is(Julia) && code.text == "view" && arguments.size() > 1;
            code = withParts(isView ? withText("view", node(Kind::Index, start))
                                    : node(Kind::Call, start, std::move(code)),
                             std::move(arguments));
        } else if (accept("[") || (is(Matlab) && accept("{"))) {
            const bool isDouble = is(R) && accept("[");
            std::vector<Code> subscripts = items(pieceAt(next_ - 1).is("{") ? "}" : "]");
            if (isDouble)
                expect("]");
            // Julia's Float64[…] and SA[…] are arrays of a type.
            const bool isTyped = is(Julia) && (code.text == "Float64" || code.text == "SA");
            code = withParts(isTyped ? node(Kind::List, start) : node(Kind::Index, start, std::move(code)),
                             std::move(subscripts));
        } else if (peek().is("'") || matches(pieces_, next_, {".", "'"})) {
            accept(".");
            code = withText(take().text, node(Kind::Operator, start, std::move(code)));
        } else if (accept(is(R) ? "$" : ".") || (is(R) && accept("::"))) {
            const std::string field = take().text;
            code = withText(field, node(Kind::Field, start, std::move(code)));
        } else if (is(Julia) && (accept("::") || peek().is("{"))) {
            // Types change no value.
            next_ += peek().isWord() ? 1 : 0;
            next_ = peek().is("{") ? std::min(closerOf(pieces_, next_) + 1, pieces_.size() - 2) : next_;
        } else {
            break;
        }
    }
    if (!is(Julia) || !accept("->"))
        return code;
    skipLineEnds();
    Code function = node(Kind::Function, code.at, node(Kind::Return, code.at, assignment()));
    return withParts(std::move(function), code.kind == Kind::List ? code.parts : std::vector{code});
}

Code ScriptParser::atom() {
    if (std::optional<Code> compound = is(R) || is(Julia) ? compoundStatement() : std::nullopt)
        return std::move(*compound);
    const Piece& piece = take();
    if (piece.isNumber() || piece.isAnyOf({"True", "TRUE", "true", "False", "FALSE", "false"})) {
        std::string digits = piece.isNumber() ? piece.text : lowerCase(piece.text);
        std::erase(digits, '_');
        next_ += is(R) && peek().is("L") ? 1 : 0;
        return withText(digits, node(Kind::Number, piece.at));
    }
    // Python's strings may have a prefix, and adjacent ones are joined.
    if (piece.kind == Piece::Kind::Quoted || (is(Python) && piece.isWord() && piece.text.size() <= 2 &&
                                              peek().gap == 0 && peek().kind == Piece::Kind::Quoted)) {
        while (is(Python) && peek().kind == Piece::Kind::Quoted)
            take();
        return {Kind::String, piece.at, {}, piece.text};
    }
    if (piece.isAnyOf({"None", "NULL", "nothing"}))
        return {Kind::Nothing, piece.at};
    if ((is(Python) && piece.is("lambda")) || (is(Matlab) && piece.is("@") && accept("("))) {
        std::vector<Code> parameters = items(is(Python) ? ":" : ")");
        Code result = node(Kind::Return, piece.at, expression());
        return withParts(node(Kind::Function, piece.at, std::move(result)), std::move(parameters));
    }
    if (piece.isWord())
        return {Kind::Name, piece.at, {}, piece.text};
    if (piece.opens())
        return bracketed(piece);
    if (is(Julia) && piece.is(":"))
        return {Kind::String, piece.at, {}, take().text};
    if (is(Python) && piece.isAnyOf({"*", "**"}))
        return withText(piece.is("*") ? "*" : "", node(Kind::Spread, piece.at, expression()));
    if (!piece.is("@") || !(is(Matlab) || is(Julia)))
        throw InputError(Text(), piece.at);
    // A handle is the function itself.
    if (is(Matlab))
        return postfix();
    const std::string macro = take().text;
    return withMacro(macro, expression());
}

Code ScriptParser::bracketed(const Piece& open) {
    if ((is(Matlab) && !open.is("(")) || (is(Julia) && open.is("[")))
        return matrix(open);
    std::vector<Code> inside = items(open.is("(") ? ")" : open.is("[") ? "]" : "}");
    const bool isGroup = inside.size() == 1 && !pieceAt(next_ - 2).is(",") && !pieceAt(next_ - 3).is(";");
    if (!isGroup || !(open.is("(") || inside[0].kind == Kind::Comprehension))
        return withParts(node(Kind::List, open.at), std::move(inside));
    Code code = std::move(inside[0]);
    if (code.kind == Kind::Named)
        code =
            node(Kind::Assign, open.at, Code{Kind::Name, code.at, {}, code.text}, std::move(code.parts[0]));
    code.at = node(Kind::Block, open.at).at;
    return code;
}

/// MATLAB's matrices and cell arrays, and Julia's arrays.
Code ScriptParser::matrix(const Piece& open) {
    const InContext inside(*this, Context::Matrix);
    const std::string_view closer = open.is("[") ? "]" : "}";
    Kind kind = open.is("{") ? Kind::List : Kind::Array;
    std::vector<Code> rows{{kind, open.at}};
    while (!accept(closer)) {
        if (accept(";") || accept(lineEnd)) {
            rows.push_back({kind, open.at});
        } else if (accept(",") && is(Julia)) {
            // Items between commas are not joined.
            kind = Kind::List;
            skipLineEnds();
        } else if (is(Matlab) &&
                   (matches(pieces_, next_, {"~", ","}) || matches(pieces_, next_, {"~", "]"}))) {
            rows.back().parts.push_back({Kind::Name, take().at});
        } else if (!peek().isAnyOf({lineEnd, ";", closer})) {
            rows.back().parts.push_back(comprehension(expression()));
            if (is(Julia) && accept("..."))
                rows.back().parts.back() = node(Kind::Spread, open.at, rows.back().parts.back());
        }
    }
    if (is(Julia) && rows.size() == 1 && rows[0].parts.size() <= 1)
        kind = Kind::List;
    std::erase_if(rows, [](const Code& row) { return row.parts.empty(); });
    if (rows.size() == 1 && rows[0].parts[0].kind == Kind::Comprehension)
        return rows[0].parts[0];
    if (rows.size() <= 1)
        return withParts(node(kind, open.at), rows.empty() ? rows : std::move(rows[0].parts));
    for (Code& row : rows)
        if (row.parts.size() == 1)
            row = Code(std::move(row.parts[0]));
    return withParts(kind == Kind::List ? node(kind, open.at)
                                        : withText("vertcat", node(Kind::Operator, open.at)),
                     std::move(rows));
}

std::vector<Code> ScriptParser::items(std::string_view closer) {
    const InContext inside(*this, Context::Brackets);
    std::vector<Code> all;
    for (bool isByName = accept(";"); !accept(closer);) {
        all.push_back(item(closer));
        // After a semicolon Julia reads x as x = x.
        if (isByName && all.back().kind == Kind::Name)
            all.back() = withText(all.back().text, node(Kind::Named, all.back().at, all.back()));
        if (accept(";"))
            isByName = true;
        else if (!peek().is(closer))
            expect(",");
    }
    // R's x[i, ] ends with a subscript that is left out.
    if (is(R) && closer == "]" && pieceAt(next_ - 2).is(","))
        all.push_back({Kind::Slice, peek().at});
    return all;
}

Code ScriptParser::item(std::string_view closer) {
    const Position start = peek().at;
    const auto atItemEnd = [&](std::size_t ahead) { return pieceAt(next_ + ahead).isAnyOf({",", closer}); };
    if (is(R) && accept("..."))
        return node(Kind::Spread, start, Code{Kind::Name, start, {}, "..."});
    if (peek().isAnyOf({"~", "*", ":"}) && atItemEnd(1))
        return {take().is(":") ? Kind::Slice : Kind::Name, start};
    if (peek().is(","))
        return {Kind::Slice, start};
    const bool maySlice = is(Python) && closer == "]";
    Code code = maySlice && peek().is(":") ? Code{} : expression();
    if (maySlice && peek().is(":")) {
        Code slice = node(Kind::Slice, start, std::move(code));
        while (accept(":"))
            slice.parts.push_back(peek().isAnyOf({":", ",", closer}) ? Code{} : expression());
        return slice;
    }
    const bool isKey = is(Python) && closer == "}" && accept(":");
    // A parameter's type changes nothing.
    if (is(Python) && closer == ")" && accept(":"))
        expression();
    if (isKey && code.kind != Kind::String)
        return comprehension(withText("=>", node(Kind::Operator, start, std::move(code), expression())));
    if (isKey || accept("="))
        return comprehension(withText(code.text, Code{Kind::Named, code.at, {expression()}}));
    if (is(R) && accept("<-"))
        return node(Kind::Assign, start, std::move(code), expression());
    return accept("...") ? node(Kind::Spread, start, std::move(code)) : comprehension(std::move(code));
}

Code ScriptParser::comprehension(Code value) {
    if (!accept("for"))
        return value;
    Code loop = loopOver(value);
    loop.kind = Kind::Comprehension;
    return loop;
}

/// Reads "x in items" or "x = items".
Code ScriptParser::loopOver(const Code& value) {
    Code target = postfix();
    if (peek().is(","))
        target = node(Kind::List, target.at, target);
    while (accept(","))
        target.parts.push_back(postfix());
    take();
    return node(Kind::For, value.at, std::move(target), expression(1), value);
}

} // namespace epiphase

#include "core/language/notation/paste/code_function.h"

#include "core/language/expression/operation.h"
#include "core/language/notation/paste/function_body.h"
#include <algorithm>
#include <set>

namespace epiphase {
namespace {

std::string nameOf(CodeLanguage language) {
    switch (language) {
    case CodeLanguage::R: return "R";
    case CodeLanguage::Matlab: return "MATLAB";
    case CodeLanguage::Julia: return "Julia";
    case CodeLanguage::Python:
    case CodeLanguage::Equations: break;
    }
    return "Python";
}

/// With our names for functions, and without what only gives a number its type.
Pieces inOurWords(Pieces pieces) {
    static const std::map<std::string, std::string> ours{
        {"maximum", "max"}, {"pmax", "max"},    {"minimum", "min"}, {"pmin", "min"},
        {"fabs", "abs"},    {"arctan", "atan"}, {"ceiling", "ceil"}};
    for (std::size_t i = pieces.size(); i-- > 0;) {
        const bool isCall = matches(pieces, i, {anyWord, "("});
        const std::vector<Pieces> arguments = isCall && pieces[i].isAnyOf({"pow", "power"})
                                                  ? splitOutside(insideOf(pieces, i + 1), {","})
                                                  : std::vector<Pieces>{};
        if (arguments.size() == 2) {
            Pieces power = bracketed(arguments[0], pieces[i].at);
            power.push_back(Piece::sign("^", pieces[i].at));
            append(power, bracketed(arguments[1], pieces[i].at), 0);
            replace(pieces, i, closerOf(pieces, i + 1) + 1, bracketed(power, pieces[i].at));
        } else if (isCall && pieces[i].isAnyOf({"float", "as_numeric", "unname"})) {
            replace(pieces, i, i + 1, {});
        } else if (isCall && ours.contains(pieces[i].text)) {
            pieces[i].text = ours.at(pieces[i].text);
        } else if (matches(pieces, i, {anyNumber, "L"})) {
            replace(pieces, i + 1, i + 2, {});
        }
    }
    return pieces;
}

/// Writes the equations, and then whatever they turn out to need.
class Writer {
public:
    Writer(const Code& code, const RateFunction& function, const FunctionBody& body,
           std::vector<Diagnostic>& notices)
        : code_(code), function_(function), body_(body), notices_(notices) {}

    Statements write(const Pieces& times) && {
        for (const Statement& line : body_.ownLines)
            noteOwnLine(line.pieces);
        Statements statements;
        for (std::size_t k = 0; k < body_.rates.size(); ++k)
            statements
                .emplace_back(assignment(derivativeOf(body_.variables[k]), readable(body_.rates[k].value)))
                .comment = body_.rates[k].comment;
        writeNeeded();
        if (!usesState_)
            refuse(function_.state);
        const Statements runSettings = startsAndSpan(times);
        for (const Statement& line : body_.ownLines)
            named(slice(line.pieces, findOutside(line.pieces, {":"}) < line.pieces.size() ? 1 : 0));
        writeNeeded();
        std::ranges::stable_sort(definitions_, {}, [](const Statement& each) {
            return std::pair(each.pieces[0].at.line, each.pieces[0].at.column);
        });
        for (const Statements* more : {&std::as_const(definitions_), &runSettings, &body_.ownLines})
            statements.insert(statements.end(), more->begin(), more->end());
        return statements;
    }

private:
    [[noreturn]] void refuse(const Piece& cause) const {
        refuseCode(cause, function_.code->body, code_.language);
    }

    [[nodiscard]] bool isVariable(const std::string& name) const {
        return std::ranges::any_of(body_.variables, [&](const Piece& variable) { return variable.is(name); });
    }

    void noteOwnLine(const Pieces& pieces) {
        if (matches(pieces, 0, {anyWord, "="}))
            seen_.insert(pieces[0].text);
        if (matches(pieces, 0, {anyWord, "(", anyNumber, ")", "="}) || matches(pieces, 0, {"t", "in"}))
            ownSettings_.insert(pieces[0].text);
    }

    [[nodiscard]] std::optional<Piece> firstUnreadable(const Pieces& pieces) const {
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            const Piece& piece = pieces[i];
            const bool isCall = matches(pieces, i, {anyWord, "("});
            const bool isUnknown = isCall ? !functionNamed(piece.text) && !code_.functionNamed(piece.text)
                                          : piece.is("t") && piece.global;
            const bool isScaled =
                code_.language == CodeLanguage::Julia && i > 0 && pieces[i - 1].isNumber() && piece.gap == 0;
            const bool lacksOperator = i > 0 && piece.isWord() && pieces[i - 1].endsOperand() && !isScaled;
            const bool isOperatorAgain = piece.is("/") && i > 0 && pieces[i - 1].is("/");
            if (isUnknown || lacksOperator || isOperatorAgain ||
                !(piece.isWord() || piece.isNumber() || piece.isOperator() || piece.isAnyOf({"(", ")", ","})))
                return piece.is("[") && i > 0 ? pieces[i - 1] : piece;
        }
        return std::nullopt;
    }

    Pieces readable(const Pieces& formula, const std::set<std::string>& arguments = {}) {
        const Pieces pieces = inOurWords(formula);
        if (const std::optional<Piece> cause = firstUnreadable(pieces))
            refuse(*cause);
        return named(pieces, arguments);
    }

    /// A value from outside that is no formula is as good as none.
    std::optional<Pieces> outerFormula(const Pieces& formula) {
        const Pieces pieces = inOurWords(withPartsWrittenOut(formula, body_.outside, code_.language));
        return pieces.empty() || firstUnreadable(pieces) ? std::nullopt : std::optional(named(pieces));
    }

    /// Outside the function a name may mean something else.
    [[nodiscard]] std::string outerName(std::string name) const {
        for (bool renamed = false;
             isVariable(name) || body_.locals.find(name) || (renamed && body_.outside.find(name));
             renamed = true)
            name += name.find('_') == std::string::npos ? std::string_view("_0") : "0";
        return name;
    }

    /// With each name as the model will have it. Their definitions join the queue.
    Pieces named(const Pieces& formula, const std::set<std::string>& arguments = {}) {
        Pieces result;
        for (Piece piece : formula) {
            const auto rate = std::ranges::find_if(
                body_.rates, [&](const ListItem& each) { return each.name && each.name->is(piece.text); });
            const bool isInner = piece.isWord() && !piece.global;
            if (isInner && isVariable(piece.text)) {
                usesState_ = true;
            } else if (isInner && piece.is(function_.time.text)) {
                piece = Piece::word("t", piece.at, piece.gap);
                usesState_ = true;
            } else if (isInner && rate != body_.rates.end()) {
                piece.text = body_.variables[static_cast<std::size_t>(rate - body_.rates.begin())].text + "'";
            } else if (isInner && piece.is(function_.state.text)) {
                refuse(piece);
            } else if (piece.isWord() && !arguments.contains(piece.text)) {
                piece.global = piece.global || !body_.locals.find(piece.text);
                const Piece inCode = piece;
                piece.text = piece.global ? outerName(piece.text) : piece.text;
                if (seen_.insert(piece.text).second)
                    queue_.push_back(inCode);
            }
            result.push_back(piece);
        }
        return result;
    }

    void writeNeeded() {
        while (!queue_.empty()) {
            const Piece name = queue_.back();
            queue_.pop_back();
            if (const CodeFunction* helper = code_.functionNamed(name.text))
                writeHelper(*helper);
            else if (const CodeValues::Value* value =
                         (name.global ? body_.outside : body_.locals).find(name.text))
                writeValue(*value, name.global);
        }
    }

    void writeValue(const CodeValues::Value& value, bool isOuter) {
        if (!isOuter && value.changedAt)
            refuse(Piece::word(value.name.text, *value.changedAt));
        const bool isPassedIn = std::ranges::all_of(value.formula, &Piece::global);
        const std::optional<Pieces> formula =
            isOuter || isPassedIn ? outerFormula(value.formula) : readable(value.formula);
        if (!formula)
            return;
        const Piece name = Piece::word(isOuter ? outerName(value.name.text) : value.name.text, value.name.at);
        definitions_.emplace_back(assignment({name}, *formula)).comment = value.comment;
        if (value.changedAt)
            notices_.push_back({Text::tr("%1 is given more than one value. That of line %2 is used.")
                                    .arg(value.name.text)
                                    .arg(value.name.at.line),
                                *value.changedAt});
    }

    void writeHelper(const CodeFunction& helper) {
        const auto isCode = [](const Statement& statement) {
            return statement.pieces[0].kind != Piece::Kind::Quoted;
        };
        const auto statement = std::ranges::find_if(helper.body, isCode);
        if (std::ranges::count_if(helper.body, isCode) != 1 || helper.arguments.empty())
            refuse(helper.name);
        Pieces formula = helper.output.empty()
                             ? resultOf(helper, code_.language)
                             : slice(statement->pieces, findOutside(statement->pieces, {"="}) + 1);
        std::set<std::string> arguments;
        Pieces left{Piece::word(helper.name.text, helper.name.at)};
        for (const Pieces& argument : helper.arguments) {
            left.push_back(Piece::sign(arguments.empty() ? "(" : ",", argument[0].at));
            left.push_back(Piece::word(argument[0].text, argument[0].at, arguments.empty() ? 0 : 1));
            arguments.insert(argument[0].text);
        }
        left.push_back(Piece::sign(")", left.back().at));
        formula = withPartsWrittenOut(formula, body_.outside, code_.language);
        for (Piece& piece : formula)
            piece.global = !(piece.is("t") && arguments.contains("t"));
        definitions_.push_back(assignment(left, readable(formula, arguments)));
    }

    /// Without a list of starts, S = 990 or S0 = 990 outside the function is one.
    [[nodiscard]] Pieces startFor(std::size_t k) const {
        if (!body_.starts.empty())
            return body_.starts[k].value;
        if (const CodeValues::Value* value = body_.outside.find(body_.variables[k].text))
            return value->formula;
        for (const char* ending : {"0", "_0"})
            if (const CodeValues::Value* value = body_.outside.find(body_.variables[k].text + ending))
                return {value->name};
        return {};
    }

    Statements startsAndSpan(const Pieces& times) {
        const auto ends = ownSettings_.contains("t") ? std::nullopt : endsOf(times, body_.outside);
        Statements statements;
        for (std::size_t k = 0; k < body_.variables.size(); ++k) {
            const Pieces given = ownSettings_.contains(body_.variables[k].text) ? Pieces{} : startFor(k);
            if (given.empty())
                continue;
            Pieces left = startOf(Piece::word(body_.variables[k].text, given.front().at));
            if (ends && ownSettings_.empty() &&
                textOf(ends->first).find_first_not_of("0.") != std::string::npos)
                replace(left, 2, 3, ends->first);
            if (const std::optional<Pieces> value = outerFormula(given))
                statements.push_back(assignment(left, *value));
            else
                notices_.push_back(
                    {Text::tr("The initial value of %1 is not a formula, so a default is used.")
                         .arg(body_.variables[k].text),
                     given.front().at});
        }
        if (!ends)
            return statements;
        const Position at = times.front().at;
        Pieces span{Piece::word("t", at), Piece::word("in", at, 1), Piece::sign("[", at, 1)};
        append(span, ends->first, 0);
        span.push_back(Piece::sign(",", at));
        append(span, ends->second, 1);
        span.push_back(Piece::sign("]", at));
        statements.push_back({span});
        return statements;
    }

    const Code& code_;
    const RateFunction& function_;
    const FunctionBody& body_;
    std::vector<Diagnostic>& notices_;
    Statements definitions_;
    Pieces queue_;
    std::set<std::string> seen_;
    std::set<std::string> ownSettings_; ///< The variables, and t, that a line in our notation sets.
    bool usesState_ = false;
};

} // namespace

Statements readProgram(std::string_view text, CodeLanguage language, std::vector<Diagnostic>& notices) {
    const Code code = readCode(text, language);
    const std::optional<SolverCall> call = findSolverCall(code);
    const RateFunction function = findRateFunction(code, call);
    const FunctionBody body = readBody(code, function, call);
    notices.push_back(
        {Text::tr("This is read as %1. Only the function %2, and the values that it needs, are used.")
             .arg(nameOf(language))
             .arg(function.code->name.text),
         function.code->name.at});
    return Writer(code, function, body, notices).write(call ? call->times : Pieces{});
}

} // namespace epiphase

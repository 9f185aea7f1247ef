#include "core/language/expression/parser.h"

#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include "core/language/expression/decimal_commas.h"
#include "core/language/expression/printer.h"
#include "core/language/expression/syntax_value.h"

#include <numbers>

namespace epiphase {
namespace {

using Kind = Token::Kind;

/// "a/b c" may be (a/b)·c or a/(b·c), and likewise with a power.
[[noreturn]] void refuseTrailingFactor(const Syntax& operation, const Syntax& factor) {
    const Syntax wide = Syntax::binary(operation.op, operation.operands[0],
                                       Syntax::binary(Op::Multiply, operation.operands[1], factor));
    const std::string narrow = "(" + print(operation) + ")*" +
                               (factor.op == Op::Constant ? print(factor) : "(" + print(factor) + ")");
    throw InputError(Text::tr("This is ambiguous. Write %1 or %2.").arg(narrow).arg(print(wide)), wide.at);
}

} // namespace

std::optional<int> Vocabulary::argumentCount(const std::string& name) const {
    if (const auto own = functions.find(name); own != functions.end())
        return own->second;
    if (const auto op = functionNamed(name); op && !values.contains(name) && !variables.contains(name))
        return operandCount(*op);
    return logicWord(name) == Logic::If ? std::optional(3) : std::nullopt;
}

std::optional<Logic> Vocabulary::logicWord(const std::string& name) const {
    static const std::map<std::string, Logic> portuguese{
        {"se", Logic::If}, {"e", Logic::And}, {"ou", Logic::Or}, {"não", Logic::Not}, {"nao", Logic::Not}};
    if (functions.contains(name) || values.contains(name) || variables.contains(name))
        return std::nullopt;
    const auto found = portuguese.find(name);
    return found == portuguese.end() ? logicSpellings.find(name) : found->second;
}

const Token& Parser::peek(int ahead) const {
    return tokens_[std::min<std::size_t>(next_ + ahead, tokens_.size() - 1)];
}

const Token& Parser::take() {
    const Token& token = peek();
    ++next_;
    return token;
}

bool Parser::accept(Kind kind) {
    if (peek().kind != kind)
        return false;
    ++next_;
    return true;
}

bool Parser::acceptWord(std::string_view word) {
    return peek().text == word && accept(Kind::Name);
}

bool Parser::acceptSeparator() {
    return accept(Kind::Comma) || accept(Kind::Semicolon);
}

const Token& Parser::expect(Kind kind, const Text& wanted) {
    if (peek().kind == kind)
        return take();
    if (peek().kind == Kind::End)
        throw InputError(Text::tr("The line is incomplete. Add %1.").arg(wanted), peek().at);
    throw InputError(Text::tr("“%1” is out of place. Write %2 here.").arg(peek().text).arg(wanted),
                     peek().at);
}

void Parser::expectEnd() {
    if (peek().kind != Kind::End)
        throw InputError(Text::tr("“%1” is out of place. Remove it, or start a new line.").arg(peek().text),
                         peek().at);
}

bool Parser::atFactor() const {
    const Kind kind = peek().kind;
    if (inCondition_ && (isWord(Logic::And) || isWord(Logic::Or)))
        return false;
    return (kind == Kind::Name && peek().text != "in") || kind == Kind::Open || kind == Kind::Root ||
           kind == Kind::Number;
}

Syntax Parser::sum() {
    Syntax result = product();
    while (peek().kind == Kind::Plus || peek().kind == Kind::Minus) {
        const Op op = take().kind == Kind::Plus ? Op::Add : Op::Subtract;
        result = Syntax::binary(op, std::move(result), product());
    }
    return result;
}

void Parser::comparisons(std::vector<Syntax> subjects, std::vector<Inequality>& inequalities) {
    if (!peek().isComparison())
        expect(Kind::Less, Text::tr("“=” and a formula, or a comparison such as “>= 0”"));
    while (peek().isComparison()) {
        const Kind kind = take().kind;
        const Syntax right = sum();
        const bool ascending = kind == Kind::Less || kind == Kind::LessEqual;
        for (const Syntax& subject : subjects) {
            if (std::ssize(inequalities) == capacity::conditions)
                throw InputError(
                    Text::tr("A model can have at most %1 conditions.").arg(capacity::conditions),
                    subject.at);
            inequalities.push_back({ascending ? subject : right, ascending ? right : subject,
                                    kind == Kind::Less || kind == Kind::Greater, !ascending});
        }
        subjects = {right};
    }
}

Syntax Parser::product() {
    Syntax result = signedFactor();
    for (bool afterDivision = false;;) {
        if (peek().kind == Kind::Times || peek().kind == Kind::Divide) {
            afterDivision = take().kind == Kind::Divide;
            result =
                Syntax::binary(afterDivision ? Op::Divide : Op::Multiply, std::move(result), signedFactor());
        } else if (!atFactor()) {
            return result;
        } else if (peek().kind == Kind::Number && tokens_[next_ - 1].kind == Kind::Number) {
            throw InputError(
                Text::tr("Two numbers stand side by side. Write a number without spaces or thousands "
                         "marks, or put * between the two."),
                peek().at);
        } else if (afterDivision) {
            refuseTrailingFactor(result, power());
        } else {
            result = Syntax::binary(Op::Multiply, std::move(result), power());
        }
    }
}

Syntax Parser::signedFactor() {
    const NestingGuard guard(signDepth_, capacity::bracketDepth, peek().at);
    if (accept(Kind::Minus))
        return Syntax::unary(Op::Negate, signedFactor());
    return accept(Kind::Plus) ? signedFactor() : power();
}

Syntax Parser::power() {
    Syntax base = atom();
    if (peek().kind != Kind::Power)
        return base;
    const bool isSuperscript = take().at.length == 0;
    const bool exponential = base.name == "e" || peek().kind == Kind::Minus;
    Syntax result = Syntax::binary(Op::Power, std::move(base), signedFactor());
    // x^2y is always read as (x^2) y, but e^2t and x^-kt are ambiguous.
    const Token& last = tokens_[next_ - 1];
    if (exponential && !isSuperscript && last.kind != Kind::Close && last.touches(peek()) && atFactor())
        refuseTrailingFactor(result, atom());
    return result;
}

Syntax Parser::atom() {
    const NestingGuard guard(depth_, capacity::bracketDepth, peek().at);
    if (peek().kind == Kind::Number) {
        const Token& token = take();
        if (const auto value = parseNumber(token.text))
            return Syntax::number(*value, token.at);
        throw InputError(
            Text::tr("“%1” is not a valid number. Check its digits and its magnitude.").arg(token.text),
            token.at);
    }
    if (accept(Kind::Root))
        return Syntax::unary(Op::Sqrt, atom());
    if (accept(Kind::Open)) {
        Syntax inner = sum();
        expect(Kind::Close, Text::tr("a closing bracket"));
        return inner;
    }
    return afterName(expect(Kind::Name, Text::tr("a number, a name or a bracket")));
}

Syntax Parser::afterName(const Token& name) {
    const bool bracketFollows = peek().kind == Kind::Open;
    const bool ofTime = bracketFollows && peek(1).text == "t" && peek(2).kind == Kind::Close;
    const bool isVariable = vocabulary_.variables.contains(name.text.substr(0, name.text.find('\'')));
    const bool isValue = isVariable || vocabulary_.values.contains(name.text);
    const bool isConditional = vocabulary_.logicWord(name.text) == Logic::If;
    // Without a condition, se(1 - p) is a product, as with any other name.
    if (isConditional && bracketFollows && atBracketedCondition())
        return conditional(name);
    const std::optional<int> count = isConditional ? std::nullopt : vocabulary_.argumentCount(name.text);
    const bool isFunction = count || functionNamed(lowerCase(name.text));
    if (ofTime && (isValue || !isFunction) && name.touches(peek())) {
        next_ += 3;
    } else if (vocabulary_.delayable.contains(name.text) && name.touches(peek()) && atOtherTime()) {
        return Syntax::operation(Op::Delay, {Syntax::named(name.text, name.at), atom()}, name.at);
    } else if (count && (bracketFollows || !isValue)) {
        return functionCall(name, *count);
    } else if (bracketFollows && isVariable && name.touches(peek())) {
        refuseLookup(name);
    } else if (bracketFollows && !isValue && functionNamed(lowerCase(name.text))) {
        throw InputError(Text::tr("Function names are in lower case. Write %1.").arg(lowerCase(name.text)),
                         name.at);
    }
    return Syntax::named(name.text, name.at);
}

bool Parser::atOtherTime() const {
    return peek().kind == Kind::Open && peek(1).text == "t" &&
           (peek(2).kind == Kind::Minus || peek(2).kind == Kind::Plus);
}

/// I(t - 1) and S(0) would otherwise be taken silently for products.
void Parser::refuseLookup(const Token& variable) const {
    if (atOtherTime() || (peek(1).kind == Kind::Number && peek(2).kind == Kind::Close))
        throw InputError(
            Text::tr("A formula cannot use the value of %1 at another time. Use a parameter for that "
                     "value, or write %1*(…) for a product.")
                .arg(variable.text),
            variable.at);
}

Syntax Parser::functionCall(const Token& name, int argumentCount) {
    if (!accept(Kind::Open))
        throw InputError(Text::tr("%1 is a function. Put its argument in brackets: %1(x).").arg(name.text),
                         name.at);
    std::vector<Syntax> arguments;
    do
        arguments.push_back(sum());
    while (acceptSeparator());
    expect(Kind::Close, Text::tr("a closing bracket"));
    if (std::ssize(arguments) != argumentCount)
        throw InputError(
            Text::tr("%1 has the wrong number of arguments. Give it %2.").arg(name.text).arg(argumentCount),
            name.at);
    if (const auto op = functionNamed(name.text); op && !vocabulary_.functions.contains(name.text))
        return Syntax::operation(*op, std::move(arguments), name.at);
    return Syntax::call(name.text, std::move(arguments), name.at);
}

Syntax parseFormula(std::string_view text, const Vocabulary& vocabulary) {
    std::vector<Diagnostic> notices;
    const std::vector<Token> tokens = joinDecimalCommas(tokenise(text, 1), vocabulary, notices);
    Parser parser(tokens, vocabulary);
    Syntax formula = parser.sum();
    parser.expectEnd();
    return formula;
}

double constantValue(const Syntax& formula) {
    return valueOf(formula, {{"pi", std::numbers::pi}});
}

double parseValue(std::string_view text) {
    try {
        const Syntax formula = parseFormula(text);
        if (!formula.hasNames() && std::isfinite(constantValue(formula)))
            return constantValue(formula);
    } catch (const InputError&) {
        // One message serves every way in which a typed value can be wrong.
    }
    throw InputError(Text::tr("“%1” is not a number. Write it like “0.7”, “0,7”, “1/7” or “2e-3”.")
                         .arg(std::string(text)));
}

std::vector<double> parseValues(std::string_view text) {
    const bool commasSeparate = text.find(';') == std::string_view::npos;
    const bool allCommasSeparate = commasSeparate && text.find('.') != std::string_view::npos;
    std::vector<double> values;
    for (std::size_t start = 0, end = 0; end <= text.size(); ++end) {
        const bool atComma = text.substr(end).starts_with(allCommasSeparate ? "," : ", ");
        if (end < text.size() && !(commasSeparate ? atComma : text[end] == ';'))
            continue;
        if (const std::string_view item = text.substr(start, end - start);
            item.find_first_not_of(' ') != std::string_view::npos)
            values.push_back(parseValue(item));
        start = end + 1;
    }
    return values;
}

} // namespace epiphase

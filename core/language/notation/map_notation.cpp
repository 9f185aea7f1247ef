#include "core/language/notation/map_notation.h"

#include "core/base/capacity.h"
#include "core/base/numbers.h"

#include <algorithm>
#include <cmath>

namespace epiphase {
namespace {

using Kind = Token::Kind;

/// A name at some step, such as x(n-1), which takes `length` tokens.
struct ValueAtStep {
    std::string name{};
    std::string stepName{};
    int offset = 0;
    std::size_t length = 1;
};

/// The +1 or -2 that begins at that token.
std::optional<int> offsetAt(const Tokens& tokens, std::size_t at) {
    if ((tokens[at].kind != Kind::Plus && tokens[at].kind != Kind::Minus) ||
        tokens[at + 1].kind != Kind::Number)
        return std::nullopt;
    const double steps = parseNumber(tokens[at + 1].text).value_or(0.5);
    if (steps != std::round(steps) || steps > capacity::variables)
        return std::nullopt;
    return static_cast<int>(tokens[at].kind == Kind::Plus ? steps : -steps);
}

/// The tokens finish with an End token, which stops each look ahead.
std::optional<ValueAtStep> bracketedValueAt(const Tokens& tokens, std::size_t first) {
    if (tokens[first].kind != Kind::Name || tokens[first + 1].kind != Kind::Open)
        return std::nullopt;
    ValueAtStep value{tokens[first].text};
    std::size_t next = first + 2;
    if (tokens[first + 1].text == subscriptBrace && tokens[next].kind != Kind::End &&
        tokens[next + 1].kind == Kind::Comma) {
        value.name += "_" + tokens[next].text;
        next += 2;
    }
    if (tokens[next].kind != Kind::Name)
        return std::nullopt;
    value.stepName = tokens[next++].text;
    if (const std::optional<int> offset = offsetAt(tokens, next)) {
        value.offset = *offset;
        next += 2;
    }
    value.length = next + 1 - first;
    return tokens[next].kind == Kind::Close ? std::optional(value) : std::nullopt;
}

/// x_n, and S_hn, which is what LaTeX's S_{h,n} has become.
std::optional<ValueAtStep> subscriptedValue(const Token& token) {
    const std::string& text = token.text;
    if (token.kind != Kind::Name || text.size() < 3 || text.find('_', 1) >= text.size() - 1)
        return std::nullopt;
    const std::size_t stem = text.size() - (text[text.size() - 2] == '_' ? 2 : 1);
    return ValueAtStep{text.substr(0, stem), text.substr(text.size() - 1)};
}

std::optional<ValueAtStep> leftSideOf(const Tokens& statement) {
    std::optional<ValueAtStep> value = bracketedValueAt(statement, 0);
    if (!value) {
        value = subscriptedValue(statement[0]);
        // x_n+1, without its braces.
        if (const std::optional<int> offset = value ? offsetAt(statement, 1) : std::nullopt)
            value = {value->name, value->stepName, *offset, 3};
    }
    const bool isLeftSide =
        value && statement[value->length].kind == Kind::Equals && !value->name.ends_with('\'');
    return isLeftSide ? value : std::nullopt;
}

/// The first sign of continuous time: a derivative or a flow.
const Token* derivativeIn(const std::vector<Tokens>& statements) {
    for (const Tokens& statement : statements)
        for (const Token& token : statement)
            if (token.kind == Kind::Arrow || (token.kind == Kind::Name && token.text.ends_with('\'')))
                return &token;
    return nullptr;
}

/// The left sides of the equations, by name. x(n) = … is one only if x is also read at an earlier step.
std::map<std::string, ValueAtStep> findEquations(const std::vector<Tokens>& statements) {
    std::set<std::string> readEarlier;
    for (const Tokens& statement : statements)
        for (std::size_t i = 0; i < statement.size(); ++i)
            if (const auto value = bracketedValueAt(statement, i); value && value->offset < 0)
                readEarlier.insert(value->name);
    std::map<std::string, ValueAtStep> ahead;
    std::map<std::string, ValueAtStep> present;
    for (const Tokens& statement : statements) {
        const std::optional<ValueAtStep> left = leftSideOf(statement);
        if (left && left->offset > 0)
            ahead.emplace(left->name, *left);
        else if (left && left->offset == 0 && readEarlier.contains(left->name))
            present.emplace(left->name, *left);
    }
    return ahead.empty() && !derivativeIn(statements) ? present : ahead;
}

std::string nameOfEarlier(const std::string& variable, int lag) {
    if (lag == 0)
        return variable;
    return variable + (variable.find('_') == std::string::npos ? "_prev" : "prev") +
           (lag > 1 ? std::to_string(lag) : "");
}

class MapRewriter {
public:
    MapRewriter(const std::vector<Tokens>& statements, std::map<std::string, ValueAtStep> equations)
        : equations_(std::move(equations)), map_{equations_.begin()->second.stepName} {
        for (const Tokens& statement : statements) {
            if (const auto left = leftSideOf(statement); left && left->stepName == map_.stepName)
                definedByStep_.insert(left->name);
            else if (left && left->offset > 0)
                throw InputError(Text::tr("Count the steps with one letter, %1 or %2.")
                                     .arg(map_.stepName)
                                     .arg(left->stepName),
                                 statement[0].at);
            if (statement[0].text == map_.stepName && statement[1].kind == Kind::Equals)
                throw InputError(Text::tr("%1 counts the steps of this map. Give the parameter another name.")
                                     .arg(map_.stepName),
                                 statement[0].at);
        }
    }

    Tokens rewrite(const Tokens& statement) {
        const std::optional<ValueAtStep> left = leftSideOf(statement);
        const bool isEquation = left && left->stepName == map_.stepName && equations_.contains(left->name);
        // Steps are renumbered so that the left side is the next one.
        const int shift = isEquation ? 1 - left->offset : 0;
        Tokens result;
        for (std::size_t i = 0; i < statement.size(); ++i) {
            const Token& token = statement[i];
            if (const std::optional<ValueAtStep> value =
                    i == 0 && isEquation ? left : valueAt(statement, i)) {
                i += value->length - 1;
                const Position last = statement[i].at;
                const Position at{token.at.line, token.at.column,
                                  last.column + last.length - token.at.column};
                result.push_back({Kind::Name, nameFor(value->name, value->offset + shift, at), at});
            } else if (token.kind == Kind::Name && token.text == map_.stepName) {
                appendStep(result, shift, token.at);
            } else {
                result.push_back(token);
            }
        }
        return result;
    }

    [[nodiscard]] const MapNotation& notation() const { return map_; }

private:
    [[nodiscard]] std::optional<ValueAtStep> valueAt(const Tokens& statement, std::size_t at) const {
        for (const auto& value : {bracketedValueAt(statement, at), subscriptedValue(statement[at])})
            if (value &&
                (value->stepName == map_.stepName || (value->stepName == "t" && value->length > 1)) &&
                definedByStep_.contains(value->name))
                return value;
        return std::nullopt;
    }

    std::string nameFor(const std::string& name, int offset, Position at) {
        if (offset > 1 || (offset != 0 && !equations_.contains(name)))
            throw InputError(Text::tr("%1 is not known at that step. A map can use its variables up to the "
                                      "step that it computes, and other values at the present step.")
                                 .arg(name),
                             at);
        if (offset < 0)
            map_.lags[name] = std::max(map_.lags[name], -offset);
        return offset == 1 ? name + "'" : nameOfEarlier(name, -offset);
    }

    static void appendStep(Tokens& tokens, int shift, Position at) {
        if (shift == 0)
            return tokens.push_back({Kind::Name, "t", at});
        tokens.insert(tokens.end(), {{Kind::Open, "(", at},
                                     {Kind::Name, "t", at},
                                     {shift > 0 ? Kind::Plus : Kind::Minus, shift > 0 ? "+" : "-", at},
                                     {Kind::Number, std::to_string(std::abs(shift)), at},
                                     {Kind::Close, ")", at}});
    }

    std::map<std::string, ValueAtStep> equations_;
    std::set<std::string> definedByStep_;
    MapNotation map_;
};

/// The map starts at the latest step that has an initial value. Those before it belong to the further
/// variables.
void assignEarlierInitialValues(const MapNotation& map, std::vector<InitialValue>& initialValues) {
    const double start =
        initialValues.empty() ? 0 : std::ranges::max(initialValues, {}, &InitialValue::time).time;
    for (const auto& [variable, lags] : map.lags) {
        std::optional<InitialValue> later;
        for (int lag = 0; lag <= lags; ++lag) {
            const auto isWanted = [&, name = variable](const InitialValue& each) {
                return each.variable == name && each.time == start - lag;
            };
            const std::string name = nameOfEarlier(variable, lag);
            if (const auto given = std::ranges::find_if(initialValues, isWanted);
                given != initialValues.end())
                later = *given = {name, start, given->value, given->at};
            else if (later && std::ranges::count(initialValues, name, &InitialValue::variable) == 0)
                initialValues.push_back({name, start, later->value, later->at});
        }
    }
}

} // namespace

std::optional<MapNotation> rewriteMap(std::vector<Tokens>& statements) {
    std::map<std::string, ValueAtStep> equations = findEquations(statements);
    if (equations.empty())
        return std::nullopt;
    if (const Token* derivative = derivativeIn(statements))
        throw InputError(Text::tr("A map cannot be mixed with derivatives or flows. Write every equation as "
                                  "x(n+1) = …, or every one as x' = …"),
                         derivative->at);
    MapRewriter rewriter(statements, std::move(equations));
    for (Tokens& statement : statements)
        statement = rewriter.rewrite(statement);
    return rewriter.notation();
}

void completeMap(const MapNotation& map, Declarations& declarations) {
    declarations.stepName = map.stepName;
    for (const auto& [variable, lags] : map.lags) {
        const Position at = std::ranges::find(declarations.equations, variable, &Equation::variable)->at;
        for (int lag = 1; lag <= lags; ++lag) {
            const std::string name = nameOfEarlier(variable, lag);
            declarations.equations.push_back({name, 1, Syntax::named(name + "'", at),
                                              Syntax::named(nameOfEarlier(variable, lag - 1), at), at});
        }
    }
    assignEarlierInitialValues(map, declarations.initialValues);
}

Syntax withStepSubscripts(Syntax formula, const Declarations& declarations) {
    for (Syntax& operand : formula.operands)
        operand = withStepSubscripts(std::move(operand), declarations);
    if (!declarations.stepName || formula.kind != Syntax::Kind::Name)
        return formula;
    const std::string variable = formula.name.substr(0, formula.name.find('\''));
    const std::string separator = variable.find('_') == std::string::npos ? "_" : ",";
    if (formula.name == "t")
        formula.name = *declarations.stepName;
    else if (declarations.isVariable(variable))
        formula.name = variable + separator + *declarations.stepName + (variable == formula.name ? "" : "+1");
    return formula;
}

} // namespace epiphase

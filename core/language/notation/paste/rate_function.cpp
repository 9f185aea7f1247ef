#include "core/language/notation/paste/rate_function.h"

#include "core/base/unicode.h"
#include <algorithm>
#include <set>

namespace epiphase {
namespace {

bool isTime(const Pieces& argument) {
    return argument[0].isAnyOf({"t", "tt", "_", "_t", "t_", "~", "tempo"}) ||
           lowerCase(argument[0].text).find("time") != std::string::npos;
}

bool mentions(const Pieces& pieces, const Piece& name) {
    return std::ranges::any_of(pieces, [&](const Piece& piece) { return piece.is(name.text); });
}

std::vector<Pieces> argumentsOf(const CodeFunction& function) {
    const bool isMethod = !function.arguments.empty() && function.arguments[0][0].is("self");
    return {function.arguments.begin() + (isMethod ? 1 : 0), function.arguments.end()};
}

/// As in f = @(t, y) sir(t, y, beta).
bool onlyCallsAnother(const CodeFunction& function, const Code& code) {
    const Pieces result = resultOf(function, code.language);
    return isBracketed(result, 1) && code.functionNamed(result[0].text);
}

/// The higher, the surer that it gives the rates.
int rankOf(const CodeFunction& function, const Code& code, const std::optional<SolverCall>& call) {
    const std::vector<Pieces> arguments = argumentsOf(function);
    if (arguments.size() < 2 || (call && call->caller == &function) || onlyCallsAnother(function, code))
        return 0;
    if (call && mentions(call->function, function.name))
        return 3;
    const bool takesTime = code.language == CodeLanguage::Julia
                               ? arguments.size() > 2 && isTime(arguments.back())
                               : isTime(arguments[0]) || isTime(arguments[1]);
    if (!takesTime)
        return 0;
    return function.body.size() > 1 || listIn(resultOf(function, code.language)) ? 2 : 1;
}

/// The arguments of the first call of it that has them all.
List directCallOf(const CodeFunction& function, const Code& code) {
    Statements everywhere = code.outside;
    for (const CodeFunction& other : code.functions)
        everywhere.insert(everywhere.end(), other.body.begin(), other.body.end());
    for (const Statement& statement : everywhere)
        for (std::size_t i = 0; i < statement.pieces.size(); ++i)
            if (matches(statement.pieces, i, {function.name.text, "("}))
                if (List given = itemsIn(insideOf(statement.pieces, i + 1));
                    given.size() == argumentsOf(function).size())
                    return given;
    return {};
}

Text lineNumbers(const std::set<int>& lines) {
    std::vector<Text> runs;
    for (auto first = lines.begin(); first != lines.end();) {
        int last = *first;
        while (lines.contains(last + 1))
            ++last;
        runs.push_back(
            Text::literal(std::to_string(*first) + (last > *first ? "–" + std::to_string(last) : "")));
        first = lines.upper_bound(last);
    }
    return Text::join(runs, ", ");
}

} // namespace

Pieces resultOf(const CodeFunction& function, CodeLanguage language) {
    constexpr std::size_t argumentsInPlace = 4;
    if (language == CodeLanguage::Julia && function.arguments.size() == argumentsInPlace)
        return slice(function.arguments[0], 0, 1);
    if (!function.output.empty())
        return function.output;
    const auto last = std::find_if(function.body.rbegin(), function.body.rend(),
                                   [](const Statement& statement) { return !statement.pieces[0].closes(); });
    if (last == function.body.rend())
        return {};
    if (last->pieces[0].is("return"))
        return withoutWrapping(slice(last->pieces, 1));
    return slice(last->pieces, 0, findOutside(last->pieces, {"=", "<-"}));
}

RateFunction findRateFunction(const Code& code, const std::optional<SolverCall>& call) {
    const auto rank = [&](const CodeFunction& function) { return rankOf(function, code, call); };
    const auto best = std::ranges::max_element(code.functions, {}, rank);
    if (best == code.functions.end() || rank(*best) == 0)
        throw InputError(Text::tr("No function here takes a time and a state. Keep the lines that give the "
                                  "rates, such as dSdt = …, and the values."),
                         code.functions.empty() ? Position{1, 1, 1} : code.functions.front().name.at);
    const std::vector<Pieces> arguments = argumentsOf(*best);
    const bool stateFirst =
        !isTime(arguments[0]) &&
        (isTime(arguments[1]) || (call && call->stateFirst && code.language != CodeLanguage::R));
    const bool isJulia = code.language == CodeLanguage::Julia && arguments.size() > 2;
    const std::size_t state = isJulia ? arguments.size() - 3 : (stateFirst ? 0 : 1);
    const std::size_t time = isJulia ? arguments.size() - 1 : 1 - state;
    RateFunction function{&*best, arguments[time][0], arguments[state][0], resultOf(*best, code.language)};

    const List direct = directCallOf(*best, code);
    const std::size_t firstExtra = isJulia ? state + 1 : 2;
    for (std::size_t k = firstExtra; k < arguments.size() - (isJulia ? 1 : 0); ++k) {
        Pieces given = slice(arguments[k], findOutside(arguments[k], {"="}) + 1);
        if (call && k - firstExtra < call->extras.size())
            given = call->extras[k - firstExtra];
        else if (!direct.empty() && !direct[k].name)
            given = direct[k].value;
        if (!given.empty())
            function.passed[arguments[k][0].text] = given;
    }
    return function;
}

void refuseCode(const Piece& cause, const Statements& statements, CodeLanguage language) {
    std::set<int> lines;
    for (const Statement& statement : statements)
        if (!isControl(statement.pieces) && !assignmentsIn(statement, language).empty())
            for (const Piece& piece : statement.pieces)
                lines.insert(piece.at.line);
    lines.erase(cause.at.line);
    const Text advice =
        lines.empty()
            ? Text::tr("Write one line for each rate, such as dSdt = …")
            : Text::tr(
                  "Keep the lines that give one rate or value each (%1), and write the rest as formulas.")
                  .arg(lineNumbers(lines));
    throw InputError(Text::tr("“%1” cannot be read here, as code is never run. %2 For a change in time use "
                              "heav(t - 30) or an event.")
                         .arg(cause.text)
                         .arg(advice),
                     cause.at);
}

} // namespace epiphase

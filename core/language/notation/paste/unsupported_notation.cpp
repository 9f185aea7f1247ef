#include "core/language/notation/paste/unsupported_notation.h"

#include "core/base/unicode.h"
#include "core/language/notation/paste/statements.h"

#include <algorithm>

namespace epiphase {
namespace {

struct ForeignLanguage {
    std::string_view name;
    /// A line that holds one of these, without its spaces, is in the language.
    std::vector<std::string_view> clues;
    bool usesReactions = false;
};

const std::vector<ForeignLanguage>& foreignLanguages() {
    static const std::vector<ForeignLanguage> table{
        {"Catalyst", {"@reaction_network", "usingCatalyst"}, true},
        {"ModelingToolkit", {"ModelingToolkit", "@variables", "@mtkmodel", "=Differential("}},
        {"ParameterizedFunctions", {"@ode_def"}},
        {"Stan", {"functions{", "transformeddata{", "transformedparameters{", "integrate_ode_", "ode_rk45("}},
        {"Sage", {"desolve_", "=var('", "=var(\"", "ode_solver()"}},
        {"Maple",
         {"DEplot(", "restart;", "restart:", "with(plots)", ":=diff(", ":=dsolve(", ":={diff(", ":=[diff("}},
        {"Maxima", {"rk([", "plotdf(", "'diff(", "wxplot2d(", "kill(all)"}},
        {"Antimony", {"tellurium", "loada("}, true}};
    return table;
}

Text refusalOf(const ForeignLanguage& language) {
    const Text advice =
        language.usesReactions
            ? Text::tr("Paste its reactions as “S + I -> 2 I: beta S I”, or open the model as SBML.")
            : Text::tr("Paste its rates as “S' = -beta S I”, one on each line, and then the values.");
    return Text::tr("This looks like %1, which is not read. %2").arg(std::string(language.name)).arg(advice);
}

/// Antimony puts a semicolon where we put the colon before the rate.
bool isAntimonyReaction(const std::string& line) {
    const std::size_t arrow = std::min(line.find("->"), line.find("=>"));
    return arrow < line.find_first_of("([{\"'") &&
           line.find(';', arrow) < line.find_first_of(":=([", arrow + 2);
}

bool isFractional(const std::string& line) {
    return std::ranges::any_of(std::array{"Caputo", "D^\\alpha", "D^{\\alpha", "D^α", "D^alpha", "D_t^",
                                          "D_{t}^", "d^\\alpha", "d^{\\alpha", "d^α", "^{C}", "^CD", "^{c}D"},
                               [&](const char* clue) { return line.find(clue) < line.find('='); });
}

} // namespace

std::optional<Diagnostic> unsupportedNotationIn(std::string_view text) {
    std::vector<std::string> lines = splitLines(text);
    for (std::string& line : lines) {
        line.resize(std::min(line.find('#'), line.size()));
        std::erase_if(line, [](char c) { return c == ' ' || c == '\t'; });
    }
    const auto firstLine = [&](const std::function<bool(const std::string&)>& holds,
                               const Text& message) -> std::optional<Diagnostic> {
        const auto found = std::ranges::find_if(lines, holds);
        return found == lines.end()
                   ? std::nullopt
                   : std::optional(Diagnostic{message, {static_cast<int>(found - lines.begin()) + 1, 1, 1}});
    };
    for (const ForeignLanguage& language : foreignLanguages()) {
        const auto hasClue = [&](const std::string& line) {
            return std::ranges::any_of(
                       language.clues,
                       [&](std::string_view clue) { return line.find(clue) != std::string::npos; }) ||
                   (language.name == "Antimony" && isAntimonyReaction(line));
        };
        if (auto diagnostic = firstLine(hasClue, refusalOf(language)))
            return diagnostic;
    }
    if (auto diagnostic = firstLine([](const std::string& line) { return line.starts_with("<sbml"); },
                                    Text::tr("This is SBML. Save it as a file, and open that.")))
        return diagnostic;
    return firstLine(isFractional, Text::tr("This is a fractional differential equation, which is not "
                                            "supported. For the ordinary one, of order 1, write S' = …"));
}

std::optional<Diagnostic> stochasticTermIn(const Statements& statements) {
    const NamesInText names(statements);
    for (const Statement& statement : statements) {
        const Pieces right = slice(statement.pieces, findOutside(statement.pieces, {"="}));
        const auto isDifferential = [&](std::size_t i, std::string_view letters) {
            const std::string text =
                right[i].text + (right[i].is("d") && i + 1 < right.size() ? right[i + 1].text : "");
            return right[i].isWord() && text.size() > 1 && text[0] == 'd' &&
                   letters.find(text[1]) != std::string_view::npos &&
                   text.find_first_not_of("_0123456789tSEIR", 2) == std::string::npos &&
                   !names.declares(right[i].text) && !right[i - 1].is("/");
        };
        std::size_t step = 1;
        std::size_t noise = 1;
        while (step < right.size() && !isDifferential(step, "t"))
            ++step;
        while (noise < right.size() && !isDifferential(noise, "WB"))
            ++noise;
        if (step < right.size() && noise < right.size())
            return Diagnostic{Text::tr("This is a stochastic differential equation, whose noise term is not "
                                       "supported. Leave that term out. "
                                       "The flows of what remains can still be simulated stochastically."),
                              right[noise].at};
    }
    return std::nullopt;
}

} // namespace epiphase

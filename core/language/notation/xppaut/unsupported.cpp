#include "core/language/notation/xppaut/unsupported.h"

#include "core/base/unicode.h"

namespace epiphase {
namespace {

/// Whether the word occurs in a formula, other than as the end of a longer name.
bool usesWord(const std::string& compact, std::string_view word) {
    for (auto at = compact.find(word, 1); at != std::string::npos; at = compact.find(word, at + 1))
        if (!isXppautNameCharacter(compact[at - 1]))
            return true;
    return false;
}

} // namespace

void refuseOtherKindsOfSystem(const XppautLine& line) {
    static const std::vector<std::pair<std::string, std::string>> commands{
        {"w", "wiener"},   {"ma", "markov"}, {"t", "table"},  {"v", "volterra"},
        {"sp", "special"}, {"ex", "export"}, {"so", "solve"}, {"op", "options"}};
    if (const auto command = commandOf(line.text)) {
        for (const auto& [start, feature] : commands)
            if (command->starts_with(start))
                line.refuse(Text::literal("“" + (feature.starts_with(*command) ? feature : *command) + "”"));
        if (std::string_view("pnibsoag").find(command->front()) == std::string_view::npos)
            line.refuse(Text::literal("“" + *command + "”"));
    }
    const std::string compact = lowerCase(withoutSpaces(line.text.substr(0, line.text.find('#'))));
    if (compact.starts_with("0="))
        line.refuse(Text::tr("An algebraic equation (0=)"));

    if (usesWord(compact, "int{") || usesWord(compact, "int["))
        line.refuse(Text::tr("A Volterra integral (int)"));
}

} // namespace epiphase

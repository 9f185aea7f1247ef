#include "core/language/notation/keywords.h"

#include "core/base/unicode.h"

#include <algorithm>

namespace epiphase {
namespace {

const std::map<std::string, Keyword>& keywordsByWords() {
    using enum Keyword;
    static const std::map<std::string, Keyword> table{{"infected", Infected},
                                                      {"infectados", Infected},
                                                      {"infectadas", Infected},
                                                      {"infetados", Infected},
                                                      {"new infections", NewInfections},
                                                      {"novas infecções", NewInfections},
                                                      {"novas infeccoes", NewInfections},
                                                      {"novas infeções", NewInfections},
                                                      {"lyapunov", Lyapunov},
                                                      {"dulac", Dulac},
                                                      {"compound", Compound},
                                                      {"composto", Compound},
                                                      {"history", History},
                                                      {"histórico", History},
                                                      {"historico", History},
                                                      {"história", History},
                                                      {"control", Control},
                                                      {"controle", Control},
                                                      {"controlo", Control},
                                                      {"minimize", RunningCost},
                                                      {"minimise", RunningCost},
                                                      {"minimizar", RunningCost},
                                                      {"minimize at end", TerminalCost},
                                                      {"minimise at end", TerminalCost},
                                                      {"minimizar no fim", TerminalCost},
                                                      {"minimizar no final", TerminalCost}};
    return table;
}

/// Whether two values in brackets begin here.
bool isRangeAt(const std::vector<Token>& line, std::size_t open) {
    int depth = 0;
    for (std::size_t i = open; i < line.size() && (depth > 0 || (i == open && line[i].text == "[")); ++i) {
        depth += (line[i].kind == Token::Kind::Open ? 1 : 0) - (line[i].kind == Token::Kind::Close ? 1 : 0);
        if (depth == 1 && (line[i].kind == Token::Kind::Comma || line[i].kind == Token::Kind::Semicolon))
            return true;
    }
    return false;
}

} // namespace

std::optional<Keyword> keywordNamed(const std::string& words) {
    const auto found = keywordsByWords().find(lowerCase(words));
    return found == keywordsByWords().end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string> keywordSpellings() {
    return {"infected", "new infections", "lyapunov",        "dulac",      "compound",       "history",
            "control",  "minimize",       "minimize at end", "infectados", "novas infecções"};
}

std::optional<Trigger> triggerNamed(const std::string& first, const std::string& second) {
    const std::string word = lowerCase(first);
    // In "at = 1; infected: I" and "em -> I: b" the word is a name.
    if (second == "=" || second == "->" || second == "→")
        return std::nullopt;
    if (word == "at" || (word == "em" && second == "t"))
        return Trigger::At;
    if (word == "every" || word == "cada" || (word == "a" && second == "cada"))
        return Trigger::Every;
    return word == "when" || word == "quando" ? std::optional(Trigger::When) : std::nullopt;
}

std::vector<Token> withEnglishPrepositions(std::vector<Token> line) {
    const auto says = [&](std::size_t at, const std::vector<std::string>& words) {
        return at + words.size() < line.size() &&
               std::equal(
                   words.begin(), words.end(), line.begin() + static_cast<std::ptrdiff_t>(at),
                   [](const std::string& word, const Token& token) { return word == lowerCase(token.text); });
    };
    if (says(0, {"a", "cada"}))
        line.erase(line.begin());
    for (std::size_t i = 1; i < line.size(); ++i) {
        const auto here = line.begin() + static_cast<std::ptrdiff_t>(i);
        if (line[i].text == "em" && isRangeAt(line, i + 1))
            line[i].text = "in";
        else if (says(0, {"cada"}) && says(i, {"desde"}))
            line[i].text = "from";
        else if (says(0, {"cada"}) && says(i, {"a", "partir", "de"}))
            line.erase(here, here + 2)->text = "from";
    }
    return line;
}

} // namespace epiphase

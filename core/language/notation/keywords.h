#pragma once

#include "core/language/expression/lexer.h"

// The words of the equation language, in English and in Portuguese.
namespace epiphase {

/// What stands before the colon of a statement.
enum class Keyword {
    Infected,
    NewInfections,
    Lyapunov,
    Dulac,
    Compound,
    History,
    Control,
    RunningCost,
    TerminalCost
};
/// What begins an event.
enum class Trigger { At, Every, When };

/// The words are separated by single spaces, and may be in any case.
std::optional<Keyword> keywordNamed(const std::string& words);
std::vector<std::string> keywordSpellings();
/// The trigger that a line with these first two words begins with.
std::optional<Trigger> triggerNamed(const std::string& first, const std::string& second);

/// Replaces "em" before a range by "in", and "desde" or "a partir de" in an event by "from". "a cada" becomes
/// one word. Anywhere else these are ordinary names.
std::vector<Token> withEnglishPrepositions(std::vector<Token> line);

} // namespace epiphase

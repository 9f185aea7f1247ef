#pragma once

#include "core/language/notation/paste/pieces.h"
#include <set>

namespace epiphase {

/// Splits the lines that hold several statements. An event takes its whole line.
Statements splitStatements(const Statements& lines);
/// Joins the lines of a statement that is continued by an operator, an equals sign or an open bracket.
Statements joinContinuations(const Statements& lines);
bool isEventLine(const Pieces& pieces);
/// Whether it begins with "infected:" or another keyword.
bool isKeywordLine(const Pieces& pieces);

/// The names in a text, by role, in their canonical spelling.
struct NamesInText {
    explicit NamesInText(const Statements& statements);

    [[nodiscard]] bool declares(const std::string& typed) const;
    [[nodiscard]] bool mentions(const std::string& typed) const;

    std::set<std::string> variables;
    std::set<std::string> defined;
    std::set<std::string> functions; ///< A subset of `defined`.
    std::set<std::string> used;
};

} // namespace epiphase

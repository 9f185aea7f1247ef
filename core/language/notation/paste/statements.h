#pragma once

#include "core/language/notation/paste/pieces.h"
#include <set>

namespace epiphase {

/// Splits the lines that hold several statements. An event takes its whole line.
Statements splitStatements(const Statements& lines);
/// Joins what an operator, an equals sign or an open bracket shows to be one statement.
Statements joinContinuations(const Statements& lines);
bool isEventLine(const Pieces& pieces);

/// The names of a text by their part in it, in the one spelling under which names are stored.
struct NamesInText {
    explicit NamesInText(const Statements& statements);

    [[nodiscard]] bool declares(const std::string& typed) const;
    [[nodiscard]] bool mentions(const std::string& typed) const;

    std::set<std::string> variables;
    std::set<std::string> defined;
    std::set<std::string> functions; ///< They are among the defined too.
    std::set<std::string> used;
};

} // namespace epiphase

#pragma once

#include "core/language/notation/paste/statements.h"

namespace epiphase {

/// The end of a line, a row or a cell.
Piece rowBreak(Position at);
bool isLatexRelation(const Piece& piece);

/// Translates LaTeX into the equation language, cell by cell. Names that are declared in plain notation are
/// not split.
std::vector<Pieces> latexCells(const Pieces& latex, const NamesInText& names);

} // namespace epiphase

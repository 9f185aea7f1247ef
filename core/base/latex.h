#pragma once

#include "core/base/markup.h"

namespace epiphase {

// Both give what pdflatex can read, whatever the markup holds. A character that it lacks becomes its number.

/// For a paragraph or a table cell.
std::string latexText(const Markup& markup);
/// For use between dollar signs.
std::string latexMathematics(const Markup& markup);

} // namespace epiphase

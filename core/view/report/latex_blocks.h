#pragma once

#include "core/view/picture/picture.h"

namespace epiphase {

/// A formula that can be copied.
struct LatexFormula {
    Text name{};
    std::string latex{}; ///< For use between dollar signs.
};

// The wording must be one that typesets.

/// The formulas and matrices among the blocks.
std::vector<LatexFormula> latexFormulas(const std::vector<Block>& blocks, const Wording& wording);
/// One under another, lined up at their equals signs. For use between dollar signs.
std::string latexEquations(const std::vector<Text>& equations, const Wording& wording);
/// The blocks as part of a document that has amsmath, array, booktabs and graphicx.
std::string latexBlocks(const std::vector<Block>& blocks, const Wording& wording);
/// Display mathematics, scaled down if it looks too long for one line.
std::string latexDisplay(const std::string& mathematics);
std::string latexText(const Text& text, const Wording& wording);
std::string latexMathematics(const Text& text, const Wording& wording);

} // namespace epiphase

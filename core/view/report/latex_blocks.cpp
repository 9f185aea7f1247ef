#include "core/view/report/latex_blocks.h"

#include "core/base/latex.h"
#include "core/base/unicode.h"

namespace epiphase {
namespace {

using Writer = std::string (*)(const Text&, const Wording&);

std::string rowOf(const std::vector<Cell>& cells, Writer write, const Wording& wording) {
    std::string row;
    // The braces keep a star from being read as part of the line break before it.
    for (const Cell& cell : cells)
        row += (&cell == cells.data() ? "  " : " & ") + write(cell.text, wording);
    return (row.starts_with("  *") ? "{}" + row : row) + " \\\\\n";
}

std::string matrixOf(const Block& block, const Wording& wording) {
    std::string latex = latexMathematics(block.text, wording) + " \\begin{bmatrix}\n";
    for (const std::vector<Cell>& cells : block.rows)
        latex += rowOf(cells, latexMathematics, wording);
    return latex + "\\end{bmatrix}";
}

std::string shrunkToFit(const std::string& content) {
    return "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{" + content + "}";
}

std::string tableOf(const Block& block, const Wording& wording) {
    std::string latex =
        "%\n\\begin{tabular}{" + std::string(block.rows.front().size(), 'l') + "}\n\\toprule\n";
    for (const std::vector<Cell>& cells : block.rows)
        latex += rowOf(cells, latexText, wording) + (&cells == block.rows.data() ? "\\midrule\n" : "");
    return "\\begin{center}\n" + shrunkToFit(latex + "\\bottomrule\n\\end{tabular}") + "\n\\end{center}\n";
}

bool isMathematics(const Block& block) {
    return block.kind == Block::Kind::Formula || block.kind == Block::Kind::Matrix;
}

} // namespace

std::string latexText(const Text& text, const Wording& wording) {
    return latexText(readMarkup(text.render(wording)));
}

std::string latexMathematics(const Text& text, const Wording& wording) {
    return latexMathematics(readMarkup(text.render(wording)));
}

std::vector<LatexFormula> latexFormulas(const std::vector<Block>& blocks, const Wording& wording) {
    std::vector<LatexFormula> formulas;
    for (const Block& block : blocks) {
        if (block.kind == Block::Kind::Formula)
            formulas.push_back({block.text, latexMathematics(block.text, wording)});
        else if (block.continuesEquation && !formulas.empty())
            formulas.back().latex += " " + matrixOf(block, wording);
        else if (block.kind == Block::Kind::Matrix)
            formulas.push_back({Text::pattern("%1 [⋯]").arg(block.text), matrixOf(block, wording)});
    }
    return formulas;
}

std::string latexEquations(const std::vector<Text>& equations, const Wording& wording) {
    std::string latex = "\\begin{aligned}\n";
    for (const Text& equation : equations) {
        std::string line = latexMathematics(equation, wording);
        line.insert(std::min(line.find('='), line.size()), "&");
        latex += "  " + line + (&equation == &equations.back() ? "\n" : " \\\\\n");
    }
    return latex + "\\end{aligned}";
}

std::string latexDisplay(const std::string& mathematics) {
    constexpr std::size_t maxRows = 4;
    // Each matrix may have its values beside it.
    const bool hasMatrix = mathematics.find("bmatrix") != std::string::npos;
    const std::size_t surelyFits = hasMatrix ? 60 : 130;
    const std::vector<std::string> lines = splitLines(mathematics);
    const bool isLong = (hasMatrix && lines.size() > 2 * maxRows + 1) ||
                        std::ranges::max(lines, {}, &std::string::size).size() > surelyFits;
    return "\\[\n" + (isLong ? shrunkToFit("$\\displaystyle\n" + mathematics + "$") : mathematics) +
           "\n\\]\n";
}

std::string latexBlocks(const std::vector<Block>& blocks, const Wording& wording) {
    std::string latex;
    for (auto block = blocks.begin(); block != blocks.end();) {
        const auto words = std::find_if_not(block, blocks.end(), isMathematics);
        for (const LatexFormula& formula : latexFormulas({block, words}, wording))
            latex += latexDisplay(formula.latex);
        if (words == blocks.end())
            break;
        if (words->need != Block::Need::StandIn)
            latex += words->rows.empty() ? "\n" + latexText(words->text, wording) + "\n"
                                         : tableOf(*words, wording);
        block = words + 1;
    }
    return latex;
}

} // namespace epiphase

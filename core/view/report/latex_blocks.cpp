#include "core/view/report/latex_blocks.h"

#include "core/base/latex.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"

#include <numeric>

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

using Rows = std::vector<std::vector<Cell>>;

/// The characters that fit across the page, and those that the space between two columns takes.
constexpr int pageCharacters = 88;
constexpr int columnGap = 2;

std::vector<int> columnWidthsOf(const Rows& rows, Wording wording) {
    wording.typeset = false;
    std::vector<int> widths(rows.front().size());
    for (const std::vector<Cell>& cells : rows)
        for (std::size_t k = 0; k < cells.size(); ++k)
            widths[k] =
                std::max(widths[k], static_cast<int>(toCodePoints(cells[k].text.render(wording)).size()));
    return widths;
}

int totalOf(const std::vector<int>& widths, int cap = std::numeric_limits<int>::max()) {
    return std::accumulate(widths.begin(), widths.end(), 0,
                           [cap](int sum, int width) { return sum + std::min(width, cap) + columnGap; });
}

Rows transposed(const Rows& rows) {
    Rows result(rows.front().size());
    for (const std::vector<Cell>& cells : rows)
        for (std::size_t k = 0; k < cells.size(); ++k)
            result[k].push_back(cells[k]);
    return result;
}

/// The widest columns wrap, so that the type keeps its size.
std::string columnTypesOf(const std::vector<int>& widths) {
    constexpr int minWrappedWidth = 14;
    int cap = std::ranges::max(widths);
    while (cap > minWrappedWidth && totalOf(widths, cap) > pageCharacters)
        --cap;
    const std::string wrapped =
        ">{\\raggedright\\arraybackslash}p{" + formatNumber(1.0 * cap / pageCharacters, 2) + "\\linewidth}";
    std::string types;
    for (const int width : widths)
        types += width > cap ? wrapped : "l";
    return types;
}

/// A table that is too wide and has few rows, such as the equilibria of many variables, is transposed.
std::string tableOf(const Block& block, const Wording& wording) {
    const bool turns = totalOf(columnWidthsOf(block.rows, wording)) > pageCharacters &&
                       block.rows.size() + 3 < block.rows.front().size();
    const Rows rows = turns ? transposed(block.rows) : block.rows;
    std::string latex =
        "%\n\\begin{tabular}{" + columnTypesOf(columnWidthsOf(rows, wording)) + "}\n\\toprule\n";
    for (const std::vector<Cell>& cells : rows)
        latex += rowOf(cells, latexText, wording) + (&cells == rows.data() ? "\\midrule\n" : "");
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
    // A larger matrix and its values would have to shrink too far to share a line.
    constexpr std::size_t maxRowsSideBySide = 4;
    std::vector<LatexFormula> formulas;
    for (const Block& block : blocks) {
        if (block.kind == Block::Kind::Formula)
            formulas.push_back({block.text, latexMathematics(block.text, wording)});
        else if (block.continuesEquation && !formulas.empty() && block.rows.size() <= maxRowsSideBySide)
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

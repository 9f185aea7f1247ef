#include "core/language/notation/paste/latex_lines.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/notation/paste/latex_formula.h"
#include "core/language/notation/paste/statements.h"
#include <algorithm>

namespace epiphase {
namespace {

using Kind = Piece::Kind;

/// Restores LaTeX commands whose backslashes were removed, as in frac{a}{b}.
void restoreBackslashes(Pieces& pieces, const NamesInText& names) {
    const auto isLost = [&](const Piece& piece) {
        return piece.isWord() &&
               piece.isAnyOf({"frac", "dfrac", "tfrac", "dot", "cdot", "times", "left", "right", "mathrm",
                              "begin", "end"}) &&
               !names.declares(piece.text);
    };
    bool any = false;
    for (std::size_t i = 0; i < pieces.size(); ++i)
        any = any || (isLost(pieces[i]) && matches(pieces, i + 1, {"{"}));
    for (Piece& piece : pieces)
        if (any && isLost(piece))
            piece = {Kind::Command, "\\" + piece.text, piece.at, piece.gap};
}

/// Wikis mark formulas with <math> or [math].
void readMathTags(Pieces& pieces) {
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const std::size_t word = i + (matches(pieces, i + 1, {"/"}) ? 2 : 1);
        if (pieces[i].isAnyOf({"<", "["}) && matches(pieces, word, {"math", pieces[i].is("<") ? ">" : "]"}))
            replace(pieces, i, word + 2, {Piece::sign("$", pieces[i].at)});
    }
}

/// Words between displayed equations, such as "where:".
bool isProse(const Pieces& pieces, const NamesInText& names) {
    const auto isWordOrStop = [](const Piece& piece) {
        return piece.isWord() || piece.isAnyOf({",", ".", ":"});
    };
    const auto isOrdinaryWord = [&](const Piece& piece) {
        return !names.declares(piece.text) && !isGreekName(canonicalName(piece.text)) &&
               toCodePoints(piece.text).size() > 2;
    };
    return !pieces.empty() && std::ranges::all_of(pieces, isWordOrStop) &&
           findOutside(pieces, {":"}) + 1 >= pieces.size() && !isKeywordLine(pieces) &&
           (isOrdinaryWord(pieces[0]) || std::ranges::count_if(pieces, isOrdinaryWord) > 1);
}

/// A stray symbol is not LaTeX, nor are R's p$beta and a & b.
bool hasLatex(const Pieces& pieces) {
    const bool dollarsPair = std::ranges::count(pieces, "$", &Piece::text) % 2 == 0;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const bool followsValue = i > 0 && pieces[i - 1].endsOperand();
        const bool opensFormula = pieces[i].is("$") && dollarsPair && (!followsValue || pieces[i].gap > 0);
        const bool aligns = pieces[i].is("&") && (!followsValue || matches(pieces, i + 1, {"="}));
        if (pieces[i].kind == Kind::Command || pieces[i].is("$$") || opensFormula || aligns)
            return true;
    }
    return false;
}

void moveComment(Statement& line) {
    const auto sign = std::ranges::find_if(line.pieces, [](const Piece& piece) { return piece.is("%"); });
    for (auto piece = sign; piece != line.pieces.end() && piece + 1 != line.pieces.end(); ++piece)
        line.comment += std::string(piece[1].gap > 0 ? 1 : 0, ' ') + piece[1].text;
    line.pieces.erase(sign, line.pieces.end());
}

/// In a sentence such as "where $a = 1$ and $b$ is a rate", keeps only the statements.
Pieces withoutProse(const Pieces& pieces) {
    const auto isDelimiter = [](const Piece& piece) { return piece.isAnyOf({"$", "$$", "\\(", "\\)"}); };
    const auto delimiters = std::ranges::count_if(pieces, isDelimiter);
    std::vector<Pieces> parts(1);
    for (const Piece& piece : pieces) {
        if (isDelimiter(piece))
            parts.emplace_back();
        else
            parts.back().push_back(piece);
    }
    if (delimiters % 2 == 1 && std::ranges::count(pieces, "$", &Piece::text) == 0)
        return pieces;
    bool isSentence = delimiters > 0 && delimiters % 2 == 0;
    for (std::size_t k = 0; k < parts.size(); k += 2)
        isSentence = isSentence && std::ranges::none_of(parts[k], [](const Piece& piece) {
                         return piece.isAnyOf({"=", "&"});
                     });
    Pieces kept;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const bool states = std::ranges::any_of(parts[k], [](const Piece& piece) {
            return piece.isRelation() || isLatexRelation(piece) || piece.is("\\begin");
        });
        if (!isSentence || (k % 2 == 1 && states))
            append(kept, parts[k], 1);
        if (isSentence && !kept.empty())
            kept.push_back(rowBreak(kept.back().at));
    }
    return kept;
}

/// Tracks the open groups and environments, to find where a run of LaTeX ends.
class Nesting {
public:
    void pass(const Pieces& pieces) {
        for (const Piece& piece : pieces) {
            depth_ += (piece.isAnyOf({"{", "\\begin", "\\["}) ? 1 : 0) -
                      (piece.isAnyOf({"}", "\\end", "\\]"}) ? 1 : 0);
            depth_ = std::max(depth_, 0);
            inDollars_ = inDollars_ != piece.is("$$");
        }
    }
    [[nodiscard]] bool isOpen() const { return depth_ > 0 || inDollars_; }

private:
    int depth_ = 0;
    bool inDollars_ = false;
};

void dropClosingMarks(Pieces& pieces) {
    while (!pieces.empty() && pieces.back().isAnyOf({",", ".", ";"}))
        pieces.pop_back();
}

/// Rows and cells that have no relation of their own belong to the statement before them.
Statements statementsOf(const std::vector<Pieces>& cells) {
    constexpr int wideGap = 4;
    Statements parts;
    for (const Pieces& cell : cells) {
        const bool joins =
            !parts.empty() && (cell.front().isRelation() || parts.back().pieces.back().isRelation());
        if (joins)
            append(parts.back().pieces, cell, 1);
        else
            parts.push_back({cell});
    }
    Statements statements;
    for (const Statement& part : parts) {
        if (statements.empty() || hasRelation(part.pieces))
            statements.push_back(part);
        else
            append(statements.back().pieces, part.pieces, part.pieces.front().opens() ? wideGap : 1);
    }
    for (Statement& statement : statements)
        dropClosingMarks(statement.pieces);
    return statements;
}

} // namespace

Statements withoutLatex(Statements lines) {
    for (Statement& line : lines) {
        readMathTags(line.pieces);
        // A trailing backslash is Python's line continuation.
        if (!line.pieces.empty() && line.pieces.back().is("\\"))
            line.pieces.pop_back();
    }
    Statements plainLines = lines;
    std::erase_if(plainLines, [](const Statement& line) { return hasLatex(line.pieces); });
    const NamesInText names(splitStatements(plainLines));

    Statements result;
    Pieces run;
    Nesting nesting;
    const auto endRun = [&] {
        for (Statement& statement : statementsOf(latexCells(std::exchange(run, {}), names)))
            result.push_back(std::move(statement));
    };
    for (Statement line : lines) {
        const bool typeset = nesting.isOpen() || hasLatex(line.pieces);
        restoreBackslashes(line.pieces, names);
        if (!typeset && !hasLatex(line.pieces)) {
            endRun();
            const bool amongLatex = plainLines.size() < lines.size();
            result.push_back(amongLatex && isProse(line.pieces, names)
                                 ? Statement{.comment = " " + spacedText(line.pieces)}
                                 : line);
            continue;
        }
        moveComment(line);
        if (!line.comment.empty())
            result.push_back({.comment = line.comment});
        nesting.pass(line.pieces);
        for (Piece& piece : line.pieces)
            piece.typeset = piece.typeset || (typeset && piece.isWord());
        append(run, withoutProse(line.pieces), 1);
        if (!run.empty())
            run.push_back(rowBreak(run.back().at));
    }
    endRun();
    return result;
}

} // namespace epiphase

#include "core/language/notation/paste/plain_notation.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/language/expression/characters.h"
#include "core/language/notation/paste/ambiguous_numbers.h"
#include "core/language/notation/paste/code_lines.h"
#include "core/language/notation/paste/latex_lines.h"
#include "core/language/notation/paste/listings.h"
#include "core/language/notation/paste/renamed_symbols.h"
#include "core/language/notation/paste/statements.h"
#include "core/language/notation/paste/typography.h"
#include "core/language/notation/paste/unsupported_notation.h"
#include "core/language/notation/script/grammar.h"
#include "core/language/notation/script/script_reader.h"
#include <algorithm>
#include <numeric>

namespace epiphase {
namespace {

std::size_t countPieces(const Statements& statements) {
    std::size_t count = 0;
    for (const Statement& statement : statements)
        count += statement.pieces.size();
    return count;
}

std::vector<std::string> wordingOf(const Statements& statements) {
    std::vector<std::string> wording;
    for (const Statement& statement : statements)
        if (!statement.pieces.empty())
            wording.push_back(spacedText(statement.pieces));
    return wording;
}

/// Throws the diagnostic, or in a saved file makes it a warning.
void refuse(const Diagnostic& diagnostic, Strictness strictness, std::vector<Diagnostic>& notices) {
    if (strictness == Strictness::Strict)
        throw InputError(diagnostic);
    notices.push_back(diagnostic);
}

/// A saved script from which no equations can be had gets one that does nothing, so that its scene still
/// opens.
Statements scriptOrPlaceholder(std::string_view source, CodeLanguage language, Strictness strictness,
                               std::vector<Diagnostic>& notices) {
    try {
        return readScript(source, language, strictness, notices);
    } catch (const InputError& error) {
        notices.clear();
        refuse(error.diagnostic(), strictness, notices);
        const Position at = error.diagnostic().at;
        notices.push_back({Text::tr("The plots are not those of this script until that is corrected."), at});
        return {assignment(derivativeOf(Piece::word("x", at)), {Piece::number("0", at)})};
    }
}

Statements withoutOtherNotations(Statements lines, std::vector<Diagnostic>& notices) {
    readMathematica(lines);
    readBerkeleyMadonna(lines);
    readOdin(lines, notices);
    keepGreekVariantsApart(lines, notices);
    return withoutLatex(std::move(lines));
}

Statements inEquationLanguage(const Statements& lines, Strictness strictness,
                              std::vector<Diagnostic>& notices) {
    Statements statements = joinContinuations(splitStatements(lines));
    if (const std::optional<Diagnostic> noise = stochasticTermIn(statements))
        refuse(*noise, strictness, notices);
    renameIndependentVariable(statements, notices);
    readTypesetDerivatives(statements, notices);
    dropEquationMarks(statements, notices);
    readCodeLines(statements);
    splitProducts(statements, notices);
    checkNumbers(statements, notices);
    return statements;
}

int lengthOf(const std::string& text) {
    return static_cast<int>(toCodePoints(text).size());
}

/// Adjacent pieces need a space if they would otherwise merge into one token.
int gapBefore(const Piece& piece, const Piece& before) {
    const bool wouldJoin =
        (before.isWord() && (piece.isWord() || piece.isNumber())) || (before.isNumber() && piece.isNumber());
    return std::max(piece.gap, wouldJoin ? 1 : 0);
}

bool hasPairedBrackets(const std::u32string& text) {
    int depth = 0;
    for (const char32_t c : text) {
        depth += (isOneOf(c, U"([{") ? 1 : 0) - (isOneOf(c, U")]}") ? 1 : 0);
        if (depth < 0)
            return false;
    }
    return depth == 0;
}

} // namespace

PlainNotation::PlainNotation(std::string_view source, Strictness strictness)
    : sourceLines_(splitLines(source)), text_(source) {
    const Statements lines = readPieces(source, CodeLanguage::Equations);
    if (countPieces(lines) > capacity::pastedPieces) {
        isTooLongToConvert_ =
            languageOf(lines) != CodeLanguage::Equations || source.find("\\frac") != std::string_view::npos;
        return;
    }
    const CodeLanguage language = languageOf(lines);
    const bool isProgram = language != CodeLanguage::Equations;
    Statements statements = isProgram ? scriptOrPlaceholder(source, language, strictness, notices_)
                                      : withoutOtherNotations(lines, notices_);
    wholeNames_ = wordingOf(statements) != wordingOf(lines);
    if (!isProgram)
        statements = inEquationLanguage(statements, strictness, notices_);
    if (wordingOf(statements) != wordingOf(splitStatements(lines)) ||
        std::ranges::any_of(lines, &Statement::hasForeignComment))
        write(statements);
}

void PlainNotation::write(const Statements& statements) {
    text_.clear();
    Position next{1, 1, 0};
    const auto put = [&](const std::string& text) {
        text_ += text;
        next.column += lengthOf(text);
    };
    for (std::size_t k = 0; k < statements.size(); ++k) {
        const Pieces& pieces = statements[k].pieces;
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            put(std::string(i == 0 ? 0 : static_cast<std::size_t>(gapBefore(pieces[i], pieces[i - 1])), ' '));
            origins_.push_back({{next.line, next.column, lengthOf(pieces[i].text)}, pieces[i].at});
            put(pieces[i].text);
        }
        const std::string& comment = statements[k].comment;
        const bool lineGoesOn =
            k + 1 < statements.size() && statements[k + 1].sharesLine && !statements[k + 1].pieces.empty();
        if (lineGoesOn && !pieces.empty() && comment.empty()) {
            put("; ");
            continue;
        }
        if (!comment.empty())
            put((pieces.empty() ? "#" : "  #") + comment);
        if (next.column == 1 && (text_.empty() || text_.ends_with("\n\n") || k + 1 == statements.size()))
            continue;
        text_ += '\n';
        next = {next.line + 1, 1, 0};
    }
}

std::vector<Position> PlainNotation::originsOf(Position at) const {
    std::vector<Position> found;
    for (const auto& [plain, source] : origins_)
        if (plain.line == at.line && plain.column < at.column + std::max(at.length, 1) &&
            at.column < plain.column + plain.length)
            found.push_back(source);
    return found;
}

Position PlainNotation::inSource(Position at) const {
    if (!isRewritten() || at.line == 0)
        return at;
    if (const std::vector<Position> parts = originsOf(at); !parts.empty())
        return std::accumulate(parts.begin(), parts.end(), parts.front(), spanOf);
    // It is past the end of a statement.
    Position before = origins_.front().source;
    for (const auto& [plain, source] : origins_)
        if (plain.line == at.line && plain.column < at.column)
            before = {source.line, source.column + source.length, 1};
    return before;
}

Diagnostic PlainNotation::inSource(Diagnostic diagnostic) const {
    diagnostic.at = inSource(diagnostic.at);
    return diagnostic;
}

Position PlainNotation::valueInSource(Position at) const {
    const Position whole = inSource(at);
    if (!isRewritten() || whole.line == 0)
        return whole;
    const bool onOneLine =
        std::ranges::all_of(originsOf(at), [&](Position part) { return part.line == whole.line; });
    const std::u32string line = toCodePoints(sourceLines_[static_cast<std::size_t>(whole.line - 1)]);
    const std::size_t first = std::min(static_cast<std::size_t>(whole.column - 1), line.size());
    return onOneLine && hasPairedBrackets(line.substr(first, static_cast<std::size_t>(whole.length)))
               ? whole
               : Position{};
}

} // namespace epiphase

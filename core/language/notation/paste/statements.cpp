#include "core/language/notation/paste/statements.h"

#include "core/base/names.h"
#include "core/language/notation/keywords.h"
#include <algorithm>

namespace epiphase {
namespace {

bool isOpen(const Pieces& pieces) {
    return std::ranges::count_if(pieces, &Piece::opens) > std::ranges::count_if(pieces, &Piece::closes);
}

bool isOpenList(const Pieces& pieces) {
    const std::size_t open = findOutside(pieces, {"="}) + 1;
    return matches(pieces, open, {"["}) && closerOf(pieces, open) == pieces.size() &&
           (open + 1 == pieces.size() || pieces[open + 1].isNumber() ||
            matches(pieces, open + 1, {"[", anyNumber}));
}

bool continues(const Pieces& before, const Pieces& line) {
    // The rows of a list may stay on their own lines.
    if (before.empty() || line.empty() || isOpenList(before))
        return false;
    if (hasRelation(line))
        return line.front().is("=") && !hasRelation(before);
    return before.back().isOperator() || before.back().is("=") || isOpen(before) ||
           (line.front().isOperator() && hasRelation(before));
}

/// The S of dS/dt, dS(t)/dt, d(S)/dt and d²S/dt², given the index of the slash.
std::optional<std::string> differentiated(const Pieces& pieces, std::size_t slash) {
    const bool hasIndex = matches(pieces, 1, {"["}) && !pieces[0].is("d");
    for (std::size_t i = hasIndex ? 1 : slash; i-- > 0;) {
        if (!pieces[i].isWord() || pieces[i].is("t"))
            continue;
        const bool carriesTheD = pieces[i].text.starts_with('d') && (i == 0 || !pieces[0].is("d"));
        return pieces[i].text.substr(carriesTheD ? 1 : 0);
    }
    return std::nullopt;
}

/// Splits a line at its semicolons, and at a comma between two equations.
std::vector<Pieces> partsOf(const Pieces& line) {
    std::vector<Pieces> parts;
    for (const Pieces& run : splitOutside(line, {";"})) {
        std::size_t from = 0;
        for (std::size_t comma = findOutside(run, {","}); comma < run.size();
             comma = findOutside(run, {","}, comma + 1)) {
            const bool isBetween = findOutside(run, {"="}, from) < comma &&
                                   findOutside(run, {"="}, comma) < findOutside(run, {","}, comma + 1);
            if (isBetween && !run[comma + 1].isNumber())
                parts.push_back(slice(run, std::exchange(from, comma + 1), comma));
        }
        parts.push_back(slice(run, from));
    }
    return parts;
}

} // namespace

bool isEventLine(const Pieces& pieces) {
    return pieces.size() > 1 && triggerNamed(pieces[0].text, pieces[1].text) &&
           findOutside(pieces, {":"}) < findOutside(pieces, {";"});
}

bool isKeywordLine(const Pieces& pieces) {
    const std::size_t colon = findOutside(pieces, {":"});
    return colon < pieces.size() && keywordNamed(spacedText(slice(pieces, 0, colon)));
}

Statements splitStatements(const Statements& lines) {
    Statements statements;
    for (const Statement& line : lines) {
        const std::size_t first = statements.size();
        for (Pieces& part :
             isEventLine(line.pieces) ? std::vector<Pieces>{line.pieces} : partsOf(line.pieces))
            statements.push_back({std::move(part), {}, statements.size() > first});
        if (statements.size() == first)
            statements.emplace_back();
        statements.back().comment = line.comment;
    }
    return statements;
}

Statements joinContinuations(const Statements& lines) {
    Statements joined;
    for (const Statement& line : lines) {
        if (joined.empty() || !continues(joined.back().pieces, line.pieces)) {
            joined.push_back(line);
            continue;
        }
        append(joined.back().pieces, line.pieces, 1);
        joined.back().comment += line.comment;
    }
    return joined;
}

NamesInText::NamesInText(const Statements& statements) {
    for (const Statement& statement : statements) {
        const Pieces& pieces = statement.pieces;
        const std::size_t equals = findOutside(pieces, {"=", ":=", ":"});
        const bool isFlow = findOutside(pieces, {"->", "→", "⟶"}) < equals;
        const bool isFunction = matches(pieces, 0, {anyWord, "(", anyWord}) &&
                                closerOf(pieces, 1) + 1 == equals && equals < pieces.size();
        if (isFunction && matches(pieces, 3, {"+", anyNumber}))
            variables.insert(canonicalName(pieces[0].text));
        else if (isFunction)
            functions.insert(canonicalName(pieces[0].text));
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            if (const auto name =
                    i < equals && matches(pieces, i, {"/", "dt"}) ? differentiated(pieces, i) : std::nullopt;
                name && !name->empty())
                variables.insert(canonicalName(*name));
            if (!pieces[i].isWord())
                continue;
            const std::size_t after =
                matches(pieces, i + 1, {"["}) && i < equals ? closerOf(pieces, i + 1) + 1 : i + 1;
            const bool primed = after < pieces.size() && pieces[after].isAnyOf({"'", "\""});
            const bool assigned = (matches(pieces, i + 1, {"="}) || matches(pieces, i + 1, {":="})) &&
                                  (i == 0 || pieces[i - 1].is(","));
            if (i < equals && (primed || isFlow))
                variables.insert(canonicalName(pieces[i].text));
            else
                (assigned || (isFunction && i == 0) ? defined : used).insert(canonicalName(pieces[i].text));
        }
    }
}

bool NamesInText::declares(const std::string& typed) const {
    return variables.contains(canonicalName(typed)) || defined.contains(canonicalName(typed));
}

bool NamesInText::mentions(const std::string& typed) const {
    return declares(typed) || used.contains(canonicalName(typed));
}

} // namespace epiphase

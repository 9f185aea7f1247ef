#include "core/language/notation/paste/pieces.h"

#include <algorithm>

namespace epiphase {

bool Piece::isAnyOf(std::initializer_list<std::string_view> wanted) const {
    return kind != Kind::Quoted && std::ranges::find(wanted, text) != wanted.end();
}

bool Piece::isRelation() const {
    return isAnyOf(
        {"=", "==", ":=", "<-", "->", "→", "⟶", ":", "<", ">", "<=", ">=", "≤", "≥", "⩽", "⩾", "∈", "in"});
}

bool matches(const Pieces& pieces, std::size_t at, std::initializer_list<std::string_view> pattern) {
    if (at > pieces.size() || pattern.size() > pieces.size() - at)
        return false;
    return std::ranges::all_of(pattern, [&](std::string_view wanted) {
        const Piece& piece = pieces[at++];
        if (wanted == anyWord)
            return piece.isWord();
        return wanted == anyNumber ? piece.isNumber() : piece.is(wanted);
    });
}

std::size_t closerOf(const Pieces& pieces, std::size_t open) {
    int depth = 0;
    for (std::size_t i = open; i < pieces.size(); ++i) {
        depth += (pieces[i].opens() ? 1 : 0) - (pieces[i].closes() ? 1 : 0);
        if (depth == 0)
            return i;
    }
    return pieces.size();
}

std::size_t findOutside(const Pieces& pieces, std::initializer_list<std::string_view> signs,
                        std::size_t from) {
    for (std::size_t i = from; i < pieces.size(); ++i) {
        if (pieces[i].isAnyOf(signs))
            return i;
        if (pieces[i].opens())
            i = closerOf(pieces, i);
    }
    return pieces.size();
}

std::vector<Pieces> splitOutside(const Pieces& pieces, std::initializer_list<std::string_view> signs) {
    std::vector<Pieces> parts;
    for (std::size_t from = 0, end = 0; from < pieces.size(); from = end + 1) {
        end = findOutside(pieces, signs, from);
        if (end > from)
            parts.push_back(slice(pieces, from, end));
    }
    return parts;
}

bool hasRelation(const Pieces& pieces) {
    return std::ranges::any_of(pieces, &Piece::isRelation);
}

bool isBracketed(const Pieces& pieces, std::size_t open) {
    return open < pieces.size() && pieces[open].opens() && closerOf(pieces, open) + 1 == pieces.size();
}

Pieces slice(const Pieces& pieces, std::size_t from, std::size_t to) {
    const auto end = static_cast<std::ptrdiff_t>(std::min(to, pieces.size()));
    return {pieces.begin() + std::min(static_cast<std::ptrdiff_t>(from), end), pieces.begin() + end};
}

void replace(Pieces& pieces, std::size_t from, std::size_t to, const Pieces& replacement) {
    const int gap = from < pieces.size() ? pieces[from].gap : 0;
    const auto first = pieces.begin() + static_cast<std::ptrdiff_t>(from);
    const auto last = pieces.begin() + static_cast<std::ptrdiff_t>(std::min(to, pieces.size()));
    pieces.insert(pieces.erase(first, last), replacement.begin(), replacement.end());
    if (from < pieces.size() && to > from)
        pieces[from].gap = replacement.empty() ? std::max(gap, pieces[from].gap) : gap;
}

void append(Pieces& pieces, const Pieces& more, int gap) {
    const std::size_t first = pieces.size();
    pieces.insert(pieces.end(), more.begin(), more.end());
    if (!more.empty())
        pieces[first].gap = gap;
}

Pieces insideOf(const Pieces& pieces, std::size_t open) {
    return slice(pieces, open + 1, closerOf(pieces, open));
}

Pieces bracketed(Pieces pieces, Position at) {
    if (!pieces.empty())
        pieces.front().gap = 0;
    pieces.insert(pieces.begin(), Piece::sign("(", at));
    pieces.push_back(Piece::sign(")", at));
    return pieces;
}

std::string textOf(const Pieces& pieces) {
    std::string text;
    for (const Piece& piece : pieces)
        text += piece.text;
    return text;
}

std::string spacedText(const Pieces& pieces) {
    std::string text;
    for (const Piece& piece : pieces)
        text.append(text.empty() ? 0 : static_cast<std::size_t>(piece.gap), ' ').append(piece.text);
    return text;
}

Position spanOf(Position first, Position last) {
    if (first.line != last.line)
        return first;
    const int start = std::min(first.column, last.column);
    return {first.line, start, std::max(first.column + first.length, last.column + last.length) - start};
}

Pieces derivativeOf(const Piece& variable, int order) {
    Pieces left{Piece::word(variable.text, variable.at, variable.gap)};
    left.insert(left.end(), static_cast<std::size_t>(order), Piece::sign("'", variable.at));
    return left;
}

Pieces startOf(const Piece& variable) {
    const Position at = variable.at;
    return {Piece::word(variable.text, at), Piece::sign("(", at), Piece::number("0", at),
            Piece::sign(")", at)};
}

Statement assignment(Pieces left, const Pieces& right) {
    left.push_back(Piece::sign("=", left.back().at, 1));
    append(left, right, 1);
    return {std::move(left)};
}

} // namespace epiphase

#include "core/language/notation/paste/code_lists.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/language/expression/characters.h"
#include "core/language/expression/operation.h"
#include <algorithm>

namespace epiphase {
namespace {

std::optional<Piece> asName(const Piece& piece) {
    const std::u32string letters = toCodePoints(piece.text);
    const auto belongs = [](char32_t c) { return continuesName(c) || c == U'.'; };
    if (piece.kind == Piece::Kind::Command || letters.empty() || !isLetter(letters[0]) ||
        !std::ranges::all_of(letters, belongs))
        return std::nullopt;
    Piece name = Piece::word(piece.text, piece.at);
    std::ranges::replace(name.text, '.', '_');
    return name;
}

ListItem itemOf(const Pieces& pieces) {
    if (matches(pieces, 0, {":", anyWord, "=", ">"}))
        return {pieces[1], slice(pieces, 4)};
    const bool isKey = pieces[0].kind == Piece::Kind::Quoted && matches(pieces, 1, {":"});
    if (const auto name = asName(pieces[0]); name && (isKey || matches(pieces, 1, {"="})))
        return {name, slice(pieces, 2)};
    return {std::nullopt, pieces};
}

/// MATLAB and Julia let spaces part the items of a row.
List itemsBetweenSpaces(const Pieces& row) {
    List items;
    for (std::size_t i = 0, depth = 0; i < row.size(); ++i) {
        const bool isSigned = row[i].is("-") && i + 1 < row.size() && row[i + 1].gap == 0;
        if (i == 0 || (depth == 0 && row[i].gap > 0 && row[i - 1].endsOperand() &&
                       (row[i].startsOperand() || isSigned)))
            items.emplace_back();
        items.back().value.push_back(row[i]);
        depth += row[i].opens() ? 1 : 0;
        depth -= row[i].closes() && depth > 0 ? 1 : 0;
    }
    return items;
}

bool hasSeparator(const Pieces& pieces) {
    return findOutside(pieces, {",", ";"}) < pieces.size();
}

/// Takes off one layer that changes a list's type or shape but not its items. Returns whether there was one.
bool unwrap(Pieces& pieces) {
    if (pieces.empty() || hasSeparator(pieces))
        return false;
    const bool converts = pieces[0].isAnyOf({"array", "asarray", "tuple", "unlist", "as_list", "as_vector",
                                             "as_numeric", "transpose"}) &&
                          isBracketed(pieces, 1);
    if (converts) {
        const Pieces inside = insideOf(pieces, 1);
        pieces = slice(inside, 0, findOutside(inside, {","}));
    } else if (pieces.back().is("'")) {
        pieces.pop_back();
    } else if (pieces[0].is("(") && isBracketed(pieces)) {
        pieces = insideOf(pieces, 0);
    } else {
        return false;
    }
    return true;
}

std::optional<std::size_t> indexIn(const Pieces& inside, CodeLanguage language) {
    const bool isColumn = textOf(slice(inside, 1)) == ",1" || textOf(slice(inside, 1)) == ",:";
    constexpr std::size_t maxDigits = 3;
    if (!matches(inside, 0, {anyNumber}) || (inside.size() > 1 && !isColumn) ||
        inside[0].text.size() > maxDigits ||
        inside[0].text.find_first_not_of("0123456789") != std::string::npos)
        return std::nullopt;
    const int index = std::stoi(inside[0].text) - (language == CodeLanguage::Python ? 0 : 1);
    return index >= 0 ? std::optional(static_cast<std::size_t>(index)) : std::nullopt;
}

} // namespace

List itemsIn(const Pieces& pieces) {
    List items;
    for (const Pieces& item : splitOutside(pieces, {",", ";"}))
        items.push_back(itemOf(item));
    return items;
}

Pieces withoutWrapping(Pieces pieces) {
    for (int layers = 0; layers < capacity::bracketDepth && unwrap(pieces);)
        ++layers;
    return pieces;
}

std::optional<List> listIn(const Pieces& formula) {
    const Pieces pieces = withoutWrapping(formula);
    if (pieces.empty())
        return std::nullopt;
    if (hasSeparator(pieces))
        return itemsIn(pieces);
    if (pieces[0].isAnyOf({"c", "list", "dict", "deal", "vcat", "SVector", "LVector", "ComponentArray"}) &&
        matches(pieces, 1, {"("}) && isBracketed(pieces, 1))
        return itemsIn(insideOf(pieces, 1));
    if (!isBracketed(pieces))
        return std::nullopt;
    const Pieces inside = insideOf(pieces, 0);
    return hasSeparator(inside) || pieces[0].is("{") ? itemsIn(inside) : itemsBetweenSpaces(inside);
}

std::optional<Part> partAfter(const Pieces& pieces, std::size_t name, CodeLanguage language) {
    const std::size_t open = name + 1;
    if (!pieces[name].isWord() || open >= pieces.size())
        return std::nullopt;
    if (pieces[open].isAnyOf({".", "$"}) && matches(pieces, open + 1, {anyWord}))
        return Part{std::nullopt, pieces[open + 1], open + 2};
    const bool picks = pieces[open].is("[") || (language == CodeLanguage::Matlab && pieces[open].opens() &&
                                                !functionNamed(pieces[name].text));
    if (!picks || closerOf(pieces, open) == pieces.size())
        return std::nullopt;
    const std::size_t end = closerOf(pieces, open) + 1;
    Pieces inside = insideOf(pieces, open);
    if (isBracketed(inside))
        inside = insideOf(inside, 0);
    if (const auto index = indexIn(inside, language))
        return Part{index, {}, end};
    const bool isKey = (inside.size() == 1 && inside[0].kind == Piece::Kind::Quoted) ||
                       (inside.size() == 2 && inside[0].is(":"));
    const auto field = isKey ? asName(inside.back()) : std::nullopt;
    return field ? std::optional(Part{std::nullopt, *field, end}) : std::nullopt;
}

std::optional<List> sliceOf(const List& list, const Pieces& formula, CodeLanguage language) {
    const Pieces inside = isBracketed(formula, 1) ? insideOf(formula, 1) : Pieces{};
    const std::size_t colon = findOutside(inside, {":"});
    if (colon == inside.size())
        return std::nullopt;
    const Pieces high = slice(inside, colon + 1);
    const std::optional<std::size_t> first = colon == 0 ? 0 : indexIn(slice(inside, 0, colon), language);
    std::optional<std::size_t> end =
        high.empty() || textOf(high) == "end" ? list.size() : indexIn(high, language);
    // Python leaves the last one out.
    if (end && language != CodeLanguage::Python && !high.empty() && high[0].isNumber())
        ++*end;
    if (!first || !end || *first >= *end || *end > list.size())
        return std::nullopt;
    return List(list.begin() + static_cast<std::ptrdiff_t>(*first),
                list.begin() + static_cast<std::ptrdiff_t>(*end));
}

std::string indexText(std::size_t index, CodeLanguage language) {
    return std::to_string(index + (language == CodeLanguage::Python ? 0 : 1));
}

} // namespace epiphase

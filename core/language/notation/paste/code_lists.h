#pragma once

#include "core/language/notation/paste/piece_reader.h"

namespace epiphase {

struct ListItem {
    std::optional<Piece> name{};
    Pieces value{};
    std::string comment{};
};

using List = std::vector<ListItem>;

/// The items of [a, b], (a, b), a, b, c(a = 1), {"a": 1}, np.array([a, b]) and their like.
std::optional<List> listIn(const Pieces& formula);
/// Strips enclosing parentheses, a transposition, or a conversion such as np.array(…).
Pieces withoutWrapping(Pieces pieces);
/// The comma-separated items, such as the arguments of a call.
List itemsIn(const Pieces& pieces);

/// An index or a field access that follows a name.
struct Part {
    std::optional<std::size_t> index{}; ///< Counted from 0, for y[0], y[[1]] and y(1).
    Piece field{};                      ///< For p.beta, p$beta and p["beta"].
    std::size_t end = 0;
};

std::optional<Part> partAfter(const Pieces& pieces, std::size_t name, CodeLanguage language);
/// The items that y[0:3] or y(1:3) picks from a list, if that is all of the formula.
std::optional<List> sliceOf(const List& list, const Pieces& formula, CodeLanguage language);
/// The index as text, counted from 0 or 1 as the language does.
std::string indexText(std::size_t index, CodeLanguage language);

} // namespace epiphase

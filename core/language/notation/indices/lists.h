#pragma once

#include "core/language/notation/indices/indices.h"

namespace epiphase {

/// What the uses of a name say about one of its indices.
struct ListExtent {
    int first = 1;
    std::optional<int> last{}; ///< Known if some use has an index with a declared range there.
    bool mayGoFurther = false; ///< Some use has another formula there, such as k + 1.
};

/// For each name with indices, an extent for each index.
std::map<std::string, std::vector<ListExtent>> findListExtents(const std::vector<Tokens>& statements,
                                                               const Indices& indices);

struct ListEntry {
    std::vector<int> indices{};
    TokenSpan value{};
};

/// Reads a vector, or a matrix as [[1, 2], [3, 4]], as [1 2; 3 4] or row after row. `list` includes its
/// brackets. Whether a comma between digits is a decimal comma is decided by the number of values that are
/// needed.
std::vector<ListEntry> readList(const Token& name, TokenSpan list, const std::vector<ListExtent>& extents);

} // namespace epiphase

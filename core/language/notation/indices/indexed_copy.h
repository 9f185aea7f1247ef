#pragma once

#include "core/language/notation/indices/indices.h"

namespace epiphase {

/// A text with its indices kept as letters, for display. S[i] is the name S_i, and a sum is a call of a
/// function such as ∑_j.
struct IndexedCopy {
    std::vector<Tokens> statements{};
    std::set<std::string> sums{};
};

/// The statements must have been through markIndexedNames(). Lists are left out.
IndexedCopy indexedCopyOf(const std::vector<Tokens>& statements, const Indices& indices,
                          const std::set<std::string>& indexedNames);

} // namespace epiphase

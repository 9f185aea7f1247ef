#pragma once

#include "core/language/notation/declarations.h"
#include "core/language/notation/indices/indices.h"

namespace epiphase {

/// The statements of a text with indices, each repeated for every value of its indices, and with its sums
/// written out.
struct IndexExpansion {
    std::vector<Tokens> statements{};
    /// The entries whose value is written once for several of them.
    std::set<std::string> sharedValues{};
    /// The names that are defined with indices, by each of their entries that a formula uses.
    std::map<std::string, std::string> stemsOfUsedEntries{};

    /// Throws InputError if the declarations read from the statements use an entry beyond those that are
    /// defined.
    void checkEntries(const Declarations& declarations) const;
};

/// The statements must have been through markIndexedNames(), which gives `indexedNames`.
IndexExpansion expandIndices(const std::vector<Tokens>& statements, const Indices& indices,
                             const std::set<std::string>& indexedNames);

} // namespace epiphase

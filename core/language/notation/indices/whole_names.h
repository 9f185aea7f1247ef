#pragma once

#include "core/language/notation/indices/indices.h"

namespace epiphase {

using EntriesByName = std::map<std::string, std::set<std::vector<int>>>;

/// Writes out a name that stands for all its entries: in "infected: I", before a comparison or a range as in
/// "S, I >= 0", and in sum(I). Anywhere else its index has been forgotten, and that throws InputError.
void expandWholeNames(std::vector<Tokens>& statements, const Indices& indices, EntriesByName entries);

} // namespace epiphase

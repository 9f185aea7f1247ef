#pragma once

#include "core/base/text.h"

#include <functional>
#include <optional>

namespace epiphase {

/// "beta" for β; empty for any other character.
std::string_view spelledGreek(char32_t letter);
bool isGreekName(std::string_view name);

/// The one spelling under which a name is stored: Greek letters spelled out, subscript digits after "_".
std::string canonicalName(std::string_view typed);
/// Label markup: "beta_H" gives "β_{H}".
std::string typesetName(std::string_view name);

/// The name under which an entry of a vector or a matrix is stored: "C_1_2" for C[1,2].
std::string entryName(std::string stem, const std::vector<int>& indices);
/// Rewrites each C[1,2] in a formula as C_1_2, if `isKnown` accepts that name.
std::string withEntryNames(std::string_view formula, const std::function<bool(const std::string&)>& isKnown);

/// The name under which X^* is stored: "S_star" for S, and "I_Hstar" for I_H.
std::string starredName(const std::string& name);

std::optional<int> indexOf(const std::vector<std::string>& names, std::string_view name);
/// The Levenshtein distance: how many letters must be inserted, deleted or replaced.
int editDistance(const std::string& a, const std::string& b);
/// "Did you mean …?" with the nearest name, or the list of all when none is near.
Text suggestion(std::string_view mistyped, const std::vector<std::string>& names);

} // namespace epiphase

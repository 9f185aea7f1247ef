#pragma once

#include "core/language/notation/indices/indices.h"

namespace epiphase {

/// The text of the Open token that follows a name with indices, whichever way it was written.
constexpr std::string_view indexBracket = "_[";

/// Finds the names that have indices, and gives them one spelling: S[i]', dS[i]/dt and S_i' all become the
/// name S' and an index bracket. Square brackets after any other name are left to multiply.
std::set<std::string> markIndexedNames(std::vector<Tokens>& statements, const Indices& indices,
                                       std::vector<Diagnostic>& notices);

/// Whether a name with its indices begins here.
bool isEntryAt(TokenSpan tokens, std::size_t at);
/// The name without its primes.
std::string stemOf(const Token& name);
/// The position of the bracket that opens the value, if that is a bracket and no more, as a list is.
std::optional<std::size_t> bracketedValueOf(TokenSpan statement);
/// The position of the first token that is not part of what the statement defines: its equals sign, or a
/// flow's colon.
std::size_t endOfTargets(TokenSpan statement);

} // namespace epiphase

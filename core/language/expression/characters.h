#pragma once

#include <string_view>

namespace epiphase {

bool isOneOf(char32_t c, std::u32string_view set);
bool isDigit(char32_t c);
/// Whether it can begin a name.
bool isLetter(char32_t c);
bool continuesName(char32_t c);
/// The plain form of a typographic symbol, space or letter. One character maps to one, so column numbers are
/// preserved.
char32_t plainCharacter(char32_t c);

} // namespace epiphase

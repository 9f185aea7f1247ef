#include "core/language/expression/characters.h"

#include "core/base/names.h"

namespace epiphase {
namespace {

/// Equation editors paste bold and italic letters from Unicode's mathematical block.
char32_t plainLetter(char32_t c) {
    if (c >= 0x1d400 && c < 0x1d6a4) {
        const char32_t index = (c - 0x1d400) % 52;
        return index < 26 ? U'A' + index : U'a' + index - 26;
    }
    if (c >= 0x1d6a8 && c < 0x1d7ca) {
        const char32_t index = (c - 0x1d6a8) % 58;
        if (index < 26)
            return U'Α' + index;
        return index < 51 ? U'α' + index - 26 : U"∂εθκφρπ"[index - 51];
    }
    return c == U'ℎ' ? U'h' : c;
}

} // namespace

bool isOneOf(char32_t c, std::u32string_view set) {
    return set.find(c) != std::u32string_view::npos;
}
bool isDigit(char32_t c) {
    return c >= U'0' && c <= U'9';
}

bool isLetter(char32_t c) {
    const bool latin = (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z') || (c >= 0xc0 && c <= 0x24f);
    return latin || c == U'_' || (c > 0x7f && !spelledGreek(c).empty());
}

bool continuesName(char32_t c) {
    const bool combiningAccent = c >= 0x300 && c <= 0x36f;
    return isLetter(c) || isDigit(c) || (c >= U'₀' && c <= U'₉') || combiningAccent;
}

char32_t plainCharacter(char32_t c) {
    if (isOneOf(c, U"\t\r\u00a0\u00ad\u202f\u205f\u3000\ufeff") || (c >= 0x2000 && c <= 0x200f) ||
        (c >= 0x2060 && c <= 0x2064))
        return U' ';
    if (isOneOf(c, U"−–—‐‑‒―"))
        return U'-';
    if (isOneOf(c, U"’‘′´`ʹʼ"))
        return U'\'';
    if (isOneOf(c, U"″“”"))
        return U'"';
    if (isOneOf(c, U"·×⋅∙•∗"))
        return U'*';
    return isOneOf(c, U"÷⁄∕") ? U'/' : plainLetter(c);
}

} // namespace epiphase

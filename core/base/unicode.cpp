#include "core/base/unicode.h"

#include "core/base/input_error.h"

#include <algorithm>
#include <array>
#include <bit>

namespace epiphase {
namespace {

char32_t fromWindows1252(unsigned char byte) {
    static constexpr std::u32string_view block = U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    return byte >= 0x80 && byte < 0xa0 ? block[byte - 0x80] : byte;
}

bool isSurrogate(char32_t c) {
    return c >= 0xd800 && c < 0xe000;
}

std::u32string fromUtf16(std::string_view bytes, bool bigEndian) {
    std::u32string text;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const auto first = static_cast<unsigned char>(bytes[i]);
        const auto second = static_cast<unsigned char>(bytes[i + 1]);
        const auto unit = static_cast<char32_t>(bigEndian ? first << 8 | second : second << 8 | first);
        if (isSurrogate(unit) && unit >= 0xdc00 && !text.empty() && isSurrogate(text.back()))
            text.back() = 0x10000 + ((text.back() & 0x3ff) << 10) + (unit & 0x3ff);
        else
            text += unit;
    }
    std::replace_if(text.begin(), text.end(), isSurrogate, U'\ufffd');
    return text;
}

/// The text in UTF-8, if it is UTF-16.
std::optional<std::string> convertedFromUtf16(std::string_view bytes) {
    if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff"))
        return toUtf8(fromUtf16(bytes, bytes[0] == '\xfe'));
    // Without a byte-order mark, UTF-16 shows in the zero byte of each ASCII character.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = bytes.find('\0'); i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    const auto [evenZeros, oddZeros] = zeros;
    if (4 * std::max(evenZeros, oddZeros) > bytes.size())
        return toUtf8(fromUtf16(bytes, evenZeros > oddZeros));
    return std::nullopt;
}

/// Decodes a part of a line, which may still hold the line ends of other systems.
std::string decodedPart(std::string_view bytes) {
    std::u32string text;
    for (const char32_t c : toCodePoints(bytes)) {
        if (c == 0)
            throw InputError(Text::tr("This is not a text file."));
        if (c == U'\r' || c == U'\v' || c == U'\f' || c == 0x85 || c == 0x2028 || c == 0x2029)
            text += U'\n';
        else if (c != 0xfeff && c != 0x1a)
            text += c;
    }
    return toUtf8(text);
}

} // namespace

std::u32string toCodePoints(std::string_view utf8) {
    std::u32string text;
    for (std::size_t i = 0; i < utf8.size();) {
        const auto lead = static_cast<unsigned char>(utf8[i]);
        const bool leads = lead >= 0xc2 && lead < 0xf5;
        const std::size_t extra = leads ? std::countl_one(lead) - 1 : 0;
        char32_t c = lead & (0x3fU >> extra);
        bool valid = extra > 0 && i + extra < utf8.size();
        for (std::size_t k = 1; valid && k <= extra; ++k) {
            const auto byte = static_cast<unsigned char>(utf8[i + k]);
            valid = (byte & 0xc0) == 0x80;
            c = c << 6 | (byte & 0x3fU);
        }
        valid = valid && c >= 0x80 && c <= 0x10ffff && !isSurrogate(c);
        text += valid ? c : fromWindows1252(lead);
        i += valid ? extra + 1 : 1;
    }
    return text;
}

std::string toUtf8(std::u32string_view text) {
    std::string bytes;
    for (const char32_t c : text) {
        constexpr std::array<char32_t, 3> needOneMoreByte{0x80, 0x800, 0x10000};
        const auto extra =
            static_cast<int>(std::ranges::upper_bound(needOneMoreByte, c) - needOneMoreByte.begin());
        bytes += static_cast<char>(extra == 0 ? c : (0xff80U >> extra) | (c >> (6 * extra)));
        for (int k = extra - 1; k >= 0; --k)
            bytes += static_cast<char>(0x80 | ((c >> (6 * k)) & 0x3f));
    }
    return bytes;
}

std::string decodeFile(std::string_view bytes) {
    const std::optional<std::string> converted = convertedFromUtf16(bytes);
    std::string_view rest = converted ? *converted : bytes;
    std::string text;
    text.reserve(rest.size());
    // Plain ASCII is copied as it is, so a large table needs no second copy at four bytes a character.
    const auto isPlain = [](char c) { return (c >= ' ' && c <= '~') || c == '\t' || c == '\n'; };
    while (!rest.empty()) {
        const auto plain = static_cast<std::size_t>(std::ranges::find_if_not(rest, isPlain) - rest.begin());
        text += rest.substr(0, plain);
        rest.remove_prefix(plain);
        std::string_view other =
            rest.substr(0, static_cast<std::size_t>(std::ranges::find_if(rest, isPlain) - rest.begin()));
        rest.remove_prefix(other.size());
        for (int returns = 0; returns < 2 && rest.starts_with('\n') && other.ends_with('\r'); ++returns)
            other.remove_suffix(1);
        text += decodedPart(other);
    }
    return text;
}

std::vector<std::string> splitLines(std::string_view text) {
    std::vector<std::string> lines;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        lines.emplace_back(text.substr(start, end - start));
        start = end + 1;
    }
    return lines;
}

std::string lowerCase(std::string ascii) {
    for (char& c : ascii)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return ascii;
}

std::string trimmed(std::string_view text) {
    const auto first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos)
        return {};
    return std::string(text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1));
}

std::string shortened(std::string_view text, std::size_t maxLetters) {
    const std::u32string letters = toCodePoints(text);
    return toUtf8(std::u32string_view(letters).substr(0, maxLetters)) +
           (letters.size() > maxLetters ? "…" : "");
}

} // namespace epiphase

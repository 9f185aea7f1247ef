#include "core/text/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace epiphase {
namespace {

template <typename... Format>
std::string toChars(double value, Format... format) {
    std::array<char, 40> buffer{};
    const double withoutNegativeZero = value == 0 ? 0.0 : value;
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), withoutNegativeZero, format...).ptr};
}

} // namespace

std::string formatNumber(double value, int digits) {
    if (std::abs(value) >= 1 && std::abs(value) < 1e9)
        digits = std::max(digits, static_cast<int>(std::log10(std::abs(value) + 0.5)) + 1);
    return toChars(value, std::chars_format::general, digits);
}

std::string exactNumber(double value) {
    return toChars(value);
}

std::string withDecimalMark(std::string number, char decimalMark) {
    std::replace(number.begin(), number.end(), '.', decimalMark);
    return number;
}

std::string superscript(int exponent) {
    static constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string result;
    for (const char c : std::to_string(exponent))
        result += c == '-' ? "⁻" : digits[c - '0'];
    return result;
}

std::string typesetNumber(double value, int digits, char decimalMark) {
    if (std::isnan(value))
        return "?";
    const std::string sign = value < 0 ? "−" : "";
    if (std::isinf(value))
        return sign + "∞";
    std::string text = formatNumber(std::abs(value), digits);
    if (const auto e = text.find('e'); e != std::string::npos) {
        const std::string mantissa = withDecimalMark(text.substr(0, e), decimalMark);
        return sign + (mantissa == "1" ? "" : mantissa + "×") + "10" +
               superscript(std::stoi(text.substr(e + 1)));
    }
    const auto whole = static_cast<int>(std::min(text.find('.'), text.size()));
    for (int at = whole - 3; whole > 4 && at > 0; at -= 3)
        text.insert(at, "\u202f");
    return sign + withDecimalMark(text, decimalMark);
}

std::optional<double> parseNumber(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

double roundToDigits(double value, int digits) {
    return parseNumber(toChars(value, std::chars_format::general, digits)).value_or(value);
}

} // namespace epiphase

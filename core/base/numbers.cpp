#include "core/base/numbers.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace epiphase {
namespace {

/// Below this, the power of ten that scales a number to its digits would overflow.
constexpr double smallestQuickNumber = 1e-290;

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

void appendNumber(std::string& text, double value, int digits) {
    static const auto powersOfTen = [] {
        std::array<double, 308> powers{};
        for (std::size_t k = 0; k < powers.size(); ++k)
            powers[k] = std::pow(10.0, k);
        return powers;
    }();
    const double size = std::abs(value);
    if (!(size > smallestQuickNumber && size < 1e9)) {
        text += toChars(value, std::chars_format::general, digits);
        return;
    }
    // The binary exponent is read from the bits, and 78913/2¹⁸ is log₁₀ 2.
    const int binaryExponent = static_cast<int>(std::bit_cast<std::uint64_t>(size) >> 52) - 1023;
    int decimals = digits - 2 - (binaryExponent * 78913 >> 18);
    while (size * powersOfTen[decimals] < powersOfTen[digits - 1] - 0.05)
        ++decimals;
    std::array<char, 48> buffer{};
    buffer.fill('0');
    char* first = buffer.data() + 8;
    char* end =
        std::to_chars(first, first + 20, static_cast<std::int64_t>(std::rint(size * powersOfTen[decimals])))
            .ptr;
    const int exponent = static_cast<int>(end - first) - 1 - decimals;
    char* point = first + 1 + (exponent < -4 ? 0 : exponent);
    first = std::min(first, point - 1);
    while (end > point && end[-1] == '0')
        --end;
    // The digits before the point move left to make room for it.
    char carried = '.';
    for (char* place = point - 1; place >= first - 1; --place)
        std::swap(carried, *place);
    first[-2] = '-';
    first -= value < 0 ? 2 : 1;
    end = end == point ? point - 1 : end;
    if (exponent < -4) {
        std::copy_n("e-0", 3, end);
        end = std::to_chars(end + (exponent > -10 ? 3 : 2), end + 8, -exponent).ptr;
    }
    text.append(first, static_cast<std::size_t>(end - first));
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

#pragma once

#include <optional>
#include <string>
#include <string_view>

// None of these depends on the C locale, which Qt changes at start-up.
namespace epiphase {

/// Like %g, but with whole numbers up to a billion written out.
std::string formatNumber(double value, int digits);
/// Like %g for 10 to 14 digits, several times as fast, for long tables. The last digit may be off by one in a
/// near tie.
void appendNumber(std::string& text, double value, int digits);
/// The shortest text that reads back as the same double.
std::string exactNumber(double value);
/// With a true minus sign, grouped thousands and a power of ten in place of "e".
std::string typesetNumber(double value, int digits, char decimalMark);
std::string withDecimalMark(std::string number, char decimalMark);
std::string superscript(int exponent);

std::optional<double> parseNumber(std::string_view text);
double roundToDigits(double value, int digits);

} // namespace epiphase

#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace epiphase {

/// Bytes that are not UTF-8 are read as Windows-1252.
std::u32string toCodePoints(std::string_view utf8);
std::string toUtf8(std::u32string_view text);

/// Reads UTF-8, UTF-16 or Windows-1252 with any line ends, and gives UTF-8 with "\n". Refuses binary data.
std::string decodeFile(std::string_view bytes);

std::vector<std::string> splitLines(std::string_view text);
std::string lowerCase(std::string ascii);
std::string trimmed(std::string_view text);

/// The text, or its first letters and an ellipsis.
std::string shortened(std::string_view text, std::size_t maxLetters);

} // namespace epiphase

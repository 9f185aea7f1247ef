#pragma once

#include "core/base/dates.h"

// The words that tables use, in English and Portuguese.
namespace epiphase {

/// Trims Unicode spaces, and removes the quoting that spreadsheets add to keep a cell as text.
std::string cleanedCell(std::string_view text);
/// The text in lower case and without accents.
std::string folded(std::string_view text);
/// The runs of letters, in lower case and without accents.
std::vector<std::string> wordsIn(std::string_view text);
/// The text, truncated for quoting in a message.
std::string excerpt(std::string_view text);

bool meansMissing(std::string_view cell);
bool isDash(std::string_view cell);
bool meansTotal(std::string_view cell);

/// Whether a heading says that its column is the time.
bool namesTime(std::string_view heading);
bool namesDate(std::string_view heading);
std::optional<TimeUnit> unitNamedIn(std::string_view heading);
/// Whether a heading mentions cases, which makes its column the likely one to import.
bool namesCases(std::string_view heading);
bool namesNewCases(std::string_view heading);
bool namesPrevalence(std::string_view heading);

} // namespace epiphase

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
/// Whether a heading says that its column holds a number of people.
bool namesCount(std::string_view heading);
/// Whether it is an attribute of one person, such as the age.
bool namesPatientDetail(std::string_view heading);
/// Whether its numbers identify or describe a place, as a code or a latitude does.
bool namesPlaceDetail(std::string_view heading);
/// For a heading that names a kind of place, its level: 0 for a country, and higher for each finer division.
std::optional<int> placeLevelOf(std::string_view heading);
bool namesOnset(std::string_view heading);
bool namesBirth(std::string_view heading);
bool namesIsoWeek(std::string_view heading);

} // namespace epiphase

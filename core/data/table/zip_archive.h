#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace epiphase {

/// Extracts one file from a zip archive in memory, or returns nothing if there is none of that name. Throws
/// InputError for a damaged archive, or a file that unpacks to more than the limit.
std::optional<std::string> unzipped(std::string_view archive, const std::string& name);
[[noreturn]] void refuseDamagedWorkbook();

} // namespace epiphase

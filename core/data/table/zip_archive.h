#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace epiphase {

/// One file of a zip archive that is in memory, or nothing if it has none of that name. Refuses a damaged
/// archive, and a file that unpacks to more than the limit.
std::optional<std::string> unzipped(std::string_view archive, const std::string& name);
[[noreturn]] void refuseDamagedWorkbook();

} // namespace epiphase

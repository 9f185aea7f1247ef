#pragma once

#include "core/data/table/sheet.h"

namespace epiphase {

/// Splits CSV, TSV or pasted cells, in any common encoding. A space as the separator matches any run of
/// spaces. By default the separator is the one that gives the most rows of times and numbers.
Sheet readDelimited(std::string_view bytes, std::optional<char> separator = {});

} // namespace epiphase

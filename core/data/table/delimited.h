#pragma once

#include "core/data/table/sheet.h"

namespace epiphase {

/// Splits CSV, TSV or pasted cells, in any usual encoding. A space as the separator stands for any run of
/// them. Without one given, it is the one that gives the most rows of times and numbers.
Sheet readDelimited(std::string_view bytes, std::optional<char> separator = {});

} // namespace epiphase

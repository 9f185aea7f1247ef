#pragma once

#include "core/data/table/row_source.h"

namespace epiphase {

/// Reads CSV (RFC 4180) and its relatives in any common encoding. The separator is inferred unless it is
/// given. Cells are made only when they are asked for.
RowSource readDelimited(std::string_view bytes, std::optional<char> separator, const ReadingControl& control);

} // namespace epiphase

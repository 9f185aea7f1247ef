#pragma once

#include "core/base/range.h"
#include "core/data/table/table.h"

#include <span>

namespace epiphase {

/// The rows of a file, which may be too many to hold as a Sheet.
struct RowSource {
    int rows = 0;
    std::optional<char> separator{};
    /// The row's cells in these columns, which are in rising order.
    std::function<std::vector<SheetCell>(int row, std::span<const int> columns)> cells{};
    /// The first rows. Throws InputError if they exceed the limits of a Sheet.
    std::function<Sheet(int rows)> head{};
};

/// The sheet must outlive the result.
RowSource rowsOf(const Sheet& sheet);
/// Call it for each row of a long pass, which is that part of the whole reading. Throws InputError once
/// reading is cancelled.
void reportRow(const ReadingControl& control, int row, double fractionOfPass, Range part);

} // namespace epiphase

#pragma once

#include "core/data/table/table.h"

namespace epiphase {

/// Rows that should come by time, evenly spaced, get a note where they do not.
enum class RowOrder { ByTime, Any };

/// Finds the table in a sheet, reads its times and numbers, and puts its rows in order.
Table interpretSheet(const Sheet& sheet, const TableChoices& choices, RowOrder order = RowOrder::ByTime);

} // namespace epiphase

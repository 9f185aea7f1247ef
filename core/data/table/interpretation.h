#pragma once

#include "core/data/table/table.h"

namespace epiphase {

/// Finds the table in a sheet, reads its times and numbers, and puts its rows in order.
Table interpretSheet(const Sheet& sheet, const TableChoices& choices);

} // namespace epiphase

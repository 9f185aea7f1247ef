#pragma once

#include "core/data/table/records.h"

// A line list has one row for each patient.
namespace epiphase {

/// Whether the records have dates and describe people, and no column counts them.
bool isLineList(const Records& records);
/// The epidemic curve: a column "count", with 0 for a period without patients. Weeks start on Sunday.
Table countPatients(const RowSource& source, const Records& records, const TableChoices& choices);

} // namespace epiphase

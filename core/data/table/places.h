#pragma once

#include "core/data/table/records.h"

namespace epiphase {

/// Reads a file of several places, in long form or with a row for each, so that no place is mixed with
/// another. Nothing if it is an ordinary table. Throws PlaceNeeded if the user must choose among them.
std::optional<Table> readPlaces(const RowSource& source, const Records& records, const TableChoices& choices);

} // namespace epiphase

#pragma once

#include "core/base/dates.h"

#include <span>

namespace epiphase {

/// The commonest gap between ascending times. The shortest wins a tie, and 1 is returned if there is no gap.
double commonestSpacing(std::span<const double> times);
/// Whether the days, counted from 1970, are all firsts of months, and mostly of consecutive months.
bool areMonths(std::span<const double> days);

} // namespace epiphase

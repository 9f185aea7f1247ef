#pragma once

#include "core/base/dates.h"

#include <span>

namespace epiphase {

/// The commonest gap between times that are in order; the shortest, of several as common. 1 if there is none.
double commonestSpacing(std::span<const double> times);
/// Whether days since 1970 are all firsts of months, and mostly of one month after another.
bool areMonths(std::span<const double> days);

} // namespace epiphase

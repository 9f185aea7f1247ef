#pragma once

#include "core/view/picture/axis.h"

namespace epiphase {

bool canShowDates(const Calendar& calendar, Range times);
/// Ticks at days, at the first days of months, or at the first days of years: at most about `maxCount` of
/// them.
std::vector<Axis::Tick> dateTicks(const Calendar& calendar, Range times, double maxCount);
/// The axis label, which gives the years, since the ticks may leave them out.
Text dateLabel(const Calendar& calendar, Range times);

} // namespace epiphase

#pragma once

#include "core/view/picture/axis.h"

namespace epiphase {

bool canShowDates(const Calendar& calendar, Range times);
/// At days, firsts of months or New Years: no more than about `room` of them.
std::vector<Axis::Tick> dateTicks(const Calendar& calendar, Range times, double room);
/// It names the years, which the ticks may leave out.
Text dateLabel(const Calendar& calendar, Range times);

} // namespace epiphase

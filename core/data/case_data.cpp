#include "core/data/case_data.h"

#include "core/base/range.h"
#include "core/data/spacing.h"

namespace epiphase {

Periods::Periods(const CaseData& data) : usual_(data.period ? *data.period : commonestSpacing(data.times)) {
    if (data.period || !data.calendar)
        return;
    std::vector<double> days;
    for (const double time : data.times)
        days.push_back(data.calendar->dayAt(time));
    if (areMonths(days))
        months_ = data.calendar;
}

double Periods::endOf(double start) const {
    if (!months_ || !isInCalendar(months_->dayAt(start)))
        return start + usual_;
    const double day = months_->dayAt(start);
    const auto monthAfter = [date = static_cast<Date>(std::floor(day))](int months) {
        return Range{static_cast<double>(monthStart(date, months)),
                     static_cast<double>(monthStart(date, months + 1))};
    };
    return months_->timeOf(monthAfter(1).at(monthAfter(0).fractionOf(day)));
}

double endOfData(const CaseData& data) {
    const bool hasIncidence = std::ranges::count(data.columns, ColumnKind::Incidence, &Observed::kind) > 0;
    return hasIncidence ? Periods(data).endOf(data.times.back()) : data.times.back();
}

} // namespace epiphase

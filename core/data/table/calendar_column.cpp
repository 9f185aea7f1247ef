#include "core/data/table/calendar_column.h"

#include "core/base/range.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/time_stamp.h"

#include <set>

namespace epiphase {
namespace {

using Kind = TimeStamp::Kind;
using Stamps = std::vector<std::optional<TimeStamp>>;

bool isWeekly(const TimeStamp& stamp) {
    return stamp.kind == Kind::Week || stamp.kind == Kind::IsoWeek;
}

TimeStamp inOrder(TimeStamp stamp, DateOrder order) {
    if (stamp.kind != Kind::DayInAnyOrder)
        return stamp;
    stamp.kind = Kind::Day;
    if (order == DateOrder::DayFirst)
        std::swap(stamp.day, stamp.month);
    if (order == DateOrder::YearFirst)
        return {.year = fullYear(stamp.month),
                .month = stamp.day,
                .day = stamp.hasShortYear ? *stamp.year % 100 : 0};
    return stamp;
}

std::optional<Date> dateIn(const TimeStamp& stamp, int year) {
    if (isWeekly(stamp))
        return firstDayOfWeek(year, stamp.week,
                              stamp.kind == Kind::IsoWeek ? WeekStart::Monday : WeekStart::Sunday);
    return stamp.kind == Kind::DayNumber ? stamp.day : dateOf({year, stamp.month, stamp.day});
}

/// For rows that give no year: the number of year boundaries between the oldest row and each row.
std::vector<int> yearsPassed(const Stamps& stamps) {
    constexpr double halfAYear = 6;
    std::vector<double> steps(stamps.size());
    std::optional<double> before;
    int rises = 0;
    for (std::size_t k = 0; k < stamps.size(); ++k) {
        if (!stamps[k])
            continue;
        const TimeStamp& stamp = *stamps[k];
        const double month =
            isWeekly(stamp) ? stamp.week * 7 / daysIn(TimeUnit::Month) : stamp.month + stamp.day / 31.0;
        steps[k] = month - before.value_or(month);
        rises += (steps[k] > 0 ? 1 : 0) - (steps[k] < 0 ? 1 : 0);
        before = month;
    }
    const int direction = rises < 0 ? -1 : 1;
    std::vector<int> years;
    int passed = 0;
    for (const double step : steps) {
        const bool crossesNewYear = direction * step < -halfAYear;
        passed += crossesNewYear ? direction : 0;
        years.push_back(passed);
    }
    for (int& year : years)
        year -= std::min(passed, 0);
    return years;
}

std::vector<double> daysOf(Stamps stamps, DateOrder order, int firstYear) {
    for (std::optional<TimeStamp>& stamp : stamps)
        if (stamp)
            stamp = inOrder(*stamp, order);
    const std::vector<int> passed = yearsPassed(stamps);
    std::vector<double> days;
    for (std::size_t k = 0; k < stamps.size(); ++k) {
        const auto date =
            stamps[k] ? dateIn(*stamps[k], stamps[k]->year.value_or(firstYear + passed[k])) : std::nullopt;
        days.push_back(date ? *date : notANumber);
    }
    return days;
}

/// A heuristic score for one interpretation of the dates; lower is likelier. It compares invalid dates first,
/// then reversals of the order, then the time from first to last.
std::tuple<std::size_t, int, double> implausibilityOf(std::vector<double> days) {
    const std::size_t impossible = std::erase_if(days, [](double day) { return std::isnan(day); });
    int rises = 0;
    int falls = 0;
    Range span = Range::nothing();
    for (std::size_t k = 0; k < days.size(); ++k) {
        rises += k > 0 && days[k] > days[k - 1] ? 1 : 0;
        falls += k > 0 && days[k] < days[k - 1] ? 1 : 0;
        span.include(days[k]);
    }
    return {impossible, std::min(rises, falls), span.width()};
}

std::optional<int> onlyYearIn(std::string_view text) {
    std::set<int> years;
    for (std::size_t start = 0; start < text.size(); ++start) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789", start), text.size());
        const int number = end - start == 4 ? std::stoi(std::string(text.substr(start, 4))) : 0;
        if (isLikelyYear(number))
            years.insert(number);
        start = end;
    }
    return years.size() == 1 ? std::optional(*years.begin()) : std::nullopt;
}

class CalendarReader {
public:
    CalendarReader(const Layout& layout, const TableChoices& choices, TableNotes& notes)
        : layout_(layout), choices_(choices), notes_(notes), heading_(layout.heading(layout.timeColumn)),
          unit_(unitNamedIn(heading_)) {}

    std::optional<CalendarColumn> read() && {
        for (const int row : layout_.rows)
            stamps_.push_back(layout_.hasStamps ? timeStampIn(timeAt(row).text) : stampOfNumber(row));
        const auto readable =
            std::ranges::count_if(stamps_, [](const auto& stamp) { return stamp.has_value(); });
        if (2 * readable < std::ssize(stamps_) && !layout_.hasStamps)
            return std::nullopt;
        takeYearsFromTheirColumn();
        tellWeeksFromMonths();
        const int year = firstYear();
        result_.days = daysOf(stamps_, chooseOrder(year), year);
        result_.hasDayNumbers = firstOfKind(Kind::DayNumber).has_value();
        result_.isDated = result_.isDated && !result_.hasDayNumbers;
        addTimesOfDay();
        return std::move(result_);
    }

private:
    [[nodiscard]] const SheetCell& timeAt(int row) const { return layout_.grid.at(row, layout_.timeColumn); }

    [[nodiscard]] std::optional<int> columnOf(TimeUnit unit) const {
        for (int column = 0; column < layout_.columns; ++column)
            if (column != layout_.timeColumn && namesTime(layout_.heading(column)) &&
                unitNamedIn(layout_.heading(column)) == unit)
                return column;
        return std::nullopt;
    }

    /// The first row with a stamp of this kind, as an index into the layout's rows.
    [[nodiscard]] std::optional<std::size_t> firstOfKind(Kind kind) const {
        for (std::size_t k = 0; k < stamps_.size(); ++k)
            if (stamps_[k] && stamps_[k]->kind == kind)
                return k;
        return std::nullopt;
    }

    void noteGuess(std::size_t index, Text message) {
        const int row = layout_.rows[index];
        notes_.add(TableNotes::Kind::Guess, row, layout_.timeColumn,
                   std::move(message).arg(excerpt(timeAt(row).text)));
    }

    /// Reads a plain number as a day, week or month beside a column of years, or as a spreadsheet's serial
    /// date.
    [[nodiscard]] std::optional<TimeStamp> stampOfNumber(int row) const {

        const std::optional<int> number = wholeNumberIn(timeAt(row));
        if (number && namesDate(heading_) && serialDates.contains(*number)) {
            const auto [year, month, day] = calendarDateOf(*dateOf(spreadsheetDayZero) + *number);
            return TimeStamp{.year = year, .month = month, .day = day};
        }
        if (!number || !yearColumn_ || !Range{1, 53}.contains(*number))
            return std::nullopt;
        if (unit_ == TimeUnit::Week || unit_ == TimeUnit::Month)
            return TimeStamp{.kind = Kind::WeekOrMonth, .week = *number};
        if (unit_ != TimeUnit::Day || !monthColumn_)
            return std::nullopt;
        return TimeStamp{.month = wholeNumberIn(layout_.grid.at(row, *monthColumn_)).value_or(0),
                         .day = *number};
    }

    void takeYearsFromTheirColumn() {
        std::optional<int> year;
        for (std::size_t k = 0; k < stamps_.size() && yearColumn_; ++k) {
            // A year is often written only where it changes.
            if (const SheetCell& cell = layout_.grid.at(layout_.rows[k], *yearColumn_); !cell.text.empty())
                year = wholeNumberIn(cell);
            if (stamps_[k] && !stamps_[k]->year && year && isLikelyYear(*year)) {
                stamps_[k]->year = year;
                result_.auxiliaryColumns = {*yearColumn_,
                                            unit_ == TimeUnit::Day ? monthColumn_.value_or(-1) : -1};
            }
        }
    }

    void tellWeeksFromMonths() {
        const std::optional<std::size_t> first = firstOfKind(Kind::WeekOrMonth);
        if (!first)
            return;
        const bool passesTwelve =
            std::ranges::any_of(stamps_, [](const auto& stamp) { return stamp && stamp->week > 12; });
        const bool passesNewYear = std::ranges::any_of(
            stamps_, [&](const auto& stamp) { return stamp && stamp->year != stamps_[*first]->year; });
        const bool isNamed = unit_ == TimeUnit::Week || unit_ == TimeUnit::Month;
        const bool looksLikeWeeks =
            passesTwelve || (!passesNewYear && isNumber(timeAt(layout_.rows[*first])));
        const bool areWeeks = isNamed ? unit_ == TimeUnit::Week : looksLikeWeeks;
        if (!isNamed && !passesTwelve && !passesNewYear)
            noteGuess(*first,
                      areWeeks
                          ? Text::tr("“%1” is read as a week. If it is a month, head the column “month”.")
                          : Text::tr("“%1” is read as a month. If it is a week, head the column “week”."));
        const bool isIso =
            namesIsoWeek(heading_) || (yearColumn_ && namesIsoWeek(layout_.heading(*yearColumn_)));
        const Kind weekKind = isIso ? Kind::IsoWeek : Kind::Week;
        for (std::optional<TimeStamp>& stamp : stamps_) {
            if (stamp && stamp->kind == Kind::WeekOrMonth) {
                stamp->kind = areWeeks ? weekKind : Kind::Month;
                stamp->month = areWeeks ? 1 : stamp->week;
            }
        }
    }

    /// The first year, for rows that give none. If it is unknown, returns a year in which all their weeks and
    /// days exist.
    int firstYear() {
        constexpr int ordinaryYear = 2001;
        constexpr int calendarCycleYears = 28;
        const auto lacking = std::ranges::find_if(stamps_, [](const auto& stamp) {
            return stamp && !stamp->year && stamp->kind != Kind::DayNumber;
        });
        if (lacking == stamps_.end())
            return ordinaryYear;
        result_.lacksYears = true;
        result_.year = choices_.year ? choices_.year : onlyYearIn(layout_.title());
        if (result_.year)
            return *result_.year;
        result_.isDated = false;
        noteGuess(lacking - stamps_.begin(),
                  Text::tr("“%1” names no year, so only the time between rows is known."));
        const auto impossibleIn = [&](int year) {
            return std::min(std::get<0>(implausibilityOf(daysOf(stamps_, DateOrder::DayFirst, year))),
                            std::get<0>(implausibilityOf(daysOf(stamps_, DateOrder::MonthFirst, year))));
        };
        std::pair best(impossibleIn(ordinaryYear), ordinaryYear);
        for (int year = ordinaryYear + 1; year < ordinaryYear + calendarCycleYears && best.first > 0; ++year)
            best = std::min(best, {impossibleIn(year), year});
        return best.second;
    }

    DateOrder chooseOrder(int year) {
        using enum DateOrder;
        if (!firstOfKind(Kind::DayInAnyOrder))
            return DayFirst;
        if (choices_.dateOrder)
            return *(result_.order = choices_.dateOrder);
        const auto implausibility = [&](DateOrder order) {
            return implausibilityOf(daysOf(stamps_, order, year));
        };
        const std::size_t dayImpossible = std::get<0>(implausibility(DayFirst));
        const auto [monthImpossible, monthReversals, monthSpan] = implausibility(MonthFirst);
        // Locales that separate cells with semicolons write the day first.
        const double monthFirstPenalty = layout_.grid.sheet.separator == ';' ? infinity : 0;
        const bool monthIsLikelier = std::tuple(monthImpossible, monthReversals,
                                                monthSpan + monthFirstPenalty) < implausibility(DayFirst);
        result_.order = monthIsLikelier ? MonthFirst : DayFirst;
        if (implausibility(YearFirst) < implausibility(*result_.order)) {
            result_.order = YearFirst;
            noteGuess(*firstOfKind(Kind::DayInAnyOrder),
                      Text::tr("“%1” is read as year, month, day. The year could also come last."));
        } else if (dayImpossible == monthImpossible) {
            noteAmbiguousOrder();
        }
        return *result_.order;
    }

    void noteAmbiguousOrder() {
        const auto ambiguous = std::ranges::find_if(stamps_, [](const auto& stamp) {
            return stamp && stamp->kind == Kind::DayInAnyOrder && stamp->day != stamp->month;
        });
        if (ambiguous != stamps_.end())
            noteGuess(ambiguous - stamps_.begin(),
                      result_.order == DateOrder::DayFirst
                          ? Text::tr("“%1” is read with the day first. The month could also come first.")
                          : Text::tr("“%1” is read with the month first. The day could also come first."));
    }

    /// Times of day are used only if some day has rows at different times. Otherwise they merely record when
    /// the day's count was entered.
    void addTimesOfDay() {
        std::map<double, double> firstOfDay;
        bool timesDiffer = false;
        for (std::size_t k = 0; k < stamps_.size(); ++k)
            if (!std::isnan(result_.days[k]))
                timesDiffer = firstOfDay.emplace(result_.days[k], stamps_[k]->timeOfDay).first->second !=
                                  stamps_[k]->timeOfDay ||
                              timesDiffer;
        for (std::size_t k = 0; k < stamps_.size() && timesDiffer; ++k)
            result_.days[k] += stamps_[k] ? stamps_[k]->timeOfDay : 0;
    }

    const Layout& layout_;
    const TableChoices& choices_;
    TableNotes& notes_;
    const std::string& heading_;
    std::optional<TimeUnit> unit_;
    std::optional<int> yearColumn_ = columnOf(TimeUnit::Year);
    std::optional<int> monthColumn_ = columnOf(TimeUnit::Month);
    Stamps stamps_;
    CalendarColumn result_;
};

} // namespace

std::optional<CalendarColumn> readCalendar(const Layout& layout, const TableChoices& choices,
                                           TableNotes& notes) {
    return layout.timeColumn < 0 ? std::nullopt : CalendarReader(layout, choices, notes).read();
}

} // namespace epiphase

#include "core/data/table/interpretation.h"

#include "core/base/input_error.h"
#include "core/base/range.h"
#include "core/data/spacing.h"
#include "core/data/table/calendar_column.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/value_columns.h"

#include <set>

namespace epiphase {
namespace {

class TableBuilder {
public:
    TableBuilder(const Sheet& sheet, const TableChoices& choices, RowOrder order)
        : choices_(choices), rowOrder_(order), layout_(findLayout(sheet, choices)), notes_(layout_.grid) {}

    Table build() && {
        dropLongRows();
        ValueReader values(layout_, choices_, notes_);
        const std::optional<CalendarColumn> calendar = readCalendar(layout_, choices_, notes_);
        sortByTime(calendar ? calendar->days : plainTimes(values));
        readColumns(values, calendar ? calendar->auxiliaryColumns : std::vector<int>{});
        if (rowOrder_ == RowOrder::ByTime)
            noteSpacing(calendar && !calendar->hasDayNumbers && areMonths(table_.times));
        table_.unit = unitNamedIn(layout_.heading(layout_.timeColumn));
        if (calendar)
            countFromFirstRow(*calendar);
        table_.reading = {.separator = layout_.grid.sheet.separator,
                          .transposed = layout_.grid.transposed,
                          .headingRow = layout_.headingRow,
                          .timeColumn = layout_.timeColumn,
                          .decimalMark = values.markUsed,
                          .dateOrder = calendar ? calendar->order : std::nullopt,
                          .dash = values.dashUsed,
                          .year = calendar ? calendar->year : std::nullopt};
        table_.notes = std::move(notes_).finish();
        return std::move(table_);
    }

private:
    [[nodiscard]] const std::string& timeText(int row) const {
        return layout_.grid.at(row, layout_.timeColumn).text;
    }

    /// In a comma-separated file, an unquoted 1,250 is two cells and shifts the rest of its row. Drops such
    /// rows.
    void dropLongRows() {
        int headedColumns = layout_.columns;
        while (headedColumns > 0 && layout_.heading(headedColumns - 1).empty())
            --headedColumns;
        const auto isLong = [&](int row) { return isNumber(layout_.grid.at(row, headedColumns)); };
        if (layout_.grid.sheet.separator != ',' || layout_.grid.transposed || headedColumns == 0)
            return;
        for (const int row : layout_.rows)
            if (isLong(row))
                notes_.add(TableNotes::Kind::LongRow, row, headedColumns,
                           Text::tr("The row has more cells than there are headings, and is left out. A "
                                    "number with a comma needs quotation marks."));
        if (std::ranges::all_of(layout_.rows, isLong))
            throw InputError(Text::tr("The rows have more cells than there are headings. A number with a "
                                      "comma needs quotation marks, or semicolons between the cells."));
        std::erase_if(layout_.rows, isLong);
    }

    std::vector<double> plainTimes(ValueReader& values) {
        if (layout_.timeColumn >= 0)
            return values.plainNumbersOf(layout_.timeColumn);
        if (!choices_.timeColumn)
            notes_.add(Text::tr("No column of times was found, so the rows are counted from 0."));
        // An empty row is a time without a value.
        std::vector<double> times;
        for (const int row : layout_.rows)
            times.push_back(row - layout_.rows.front());
        return times;
    }

    void sortByTime(const std::vector<double>& times) {
        for (std::size_t k = 0; k < times.size(); ++k) {
            const int row = layout_.rows[k];
            if (std::isfinite(times[k]))
                order_.push_back(k);
            else if (timeText(row).empty())
                notes_.add(TableNotes::Kind::BadTime, row, layout_.timeColumn,
                           Text::tr("The row has no time, and is left out."));
            else
                notes_.add(TableNotes::Kind::BadTime, row, layout_.timeColumn,
                           Text::tr("“%1” is not a time or date, and its row is left out.")
                               .arg(excerpt(timeText(row))));
        }
        if (order_.empty())
            throw InputError(layout_.grid.about(
                layout_.rows.front(), layout_.timeColumn,
                Text::tr("“%1” is not a time or date.").arg(excerpt(timeText(layout_.rows.front())))));
        const auto timeOf = [&](std::size_t k) { return times[k]; };
        if (timeOf(order_.front()) > timeOf(order_.back()) &&
            std::ranges::is_sorted(order_, std::greater(), timeOf))
            std::ranges::reverse(order_);
        // Places that begin on different days leave the rows of a joined sheet in no order.
        const bool isAsInFile = layout_.grid.sheet.sourceRows.empty();
        if (const auto stray = std::ranges::is_sorted_until(order_, {}, timeOf);
            stray != order_.end() && isAsInFile)
            notes_.add(TableNotes::Kind::Guess, layout_.rows[*stray], layout_.timeColumn,
                       Text::tr("“%1” is out of order. The rows are sorted by time.")
                           .arg(excerpt(timeText(layout_.rows[*stray]))));
        std::ranges::stable_sort(order_, {}, timeOf);
        for (const std::size_t k : order_) {
            table_.times.push_back(times[k]);
            table_.rowNames.push_back(layout_.grid.rowName(layout_.rows[k]));
        }
    }

    /// Whether the column is the unnamed row index that R and pandas write first.
    [[nodiscard]] bool isRowNumbers(int column) const {
        const auto numberAt = [&](int row) { return wholeNumberIn(layout_.grid.at(row, column)); };
        const auto skips = [&](int row, int next) {
            return !numberAt(row) || !numberAt(next) || std::abs(*numberAt(next) - *numberAt(row)) != 1;
        };
        return column < layout_.timeColumn && layout_.headingRow >= 0 && layout_.heading(column).empty() &&
               std::ranges::adjacent_find(layout_.rows, skips) == layout_.rows.end();
    }

    void readColumns(ValueReader& reader, const std::vector<int>& calendarColumns) {
        std::set<std::string> taken{"t"};
        for (int column = 0; column < layout_.columns; ++column) {
            std::string name = layout_.heading(column);
            std::ranges::replace_if(
                name, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
            table_.headings.push_back(name.empty() ? layout_.grid.columnName(column) : name);
            if (column == layout_.timeColumn || std::ranges::count(calendarColumns, column) > 0 ||
                !reader.isNumeric(column) || isRowNumbers(column))
                continue;
            name = table_.headings.back();
            while (!taken.insert(name).second)
                name.append("_").append(layout_.grid.columnName(column));
            const std::vector<double> values = reader.valuesOf(column);
            TableColumn& kept = table_.columns.emplace_back(TableColumn{name});
            for (const std::size_t k : order_)
                kept.values.push_back(values[k]);
        }
        if (table_.columns.empty())
            throw InputError(Text::tr(
                "No table was found. It needs a column of times or dates, and a column of numbers."));
    }

    void noteSpacing(bool areMonthly) {
        constexpr double spacingTolerance = 0.01;
        const std::vector<double>& times = table_.times;
        const double usual = commonestSpacing(times);
        double gapBefore = usual;
        for (std::size_t k = 1; k < times.size(); ++k) {
            const int row = layout_.rows[order_[k]];
            const double gap = times[k] - times[k - 1];
            const bool isEven = areMonthly ? monthStart(static_cast<Date>(times[k - 1]), 1) == times[k]
                                           : std::abs(gap - usual) <= spacingTolerance * usual;
            if (gap == 0)
                notes_.add(TableNotes::Kind::Repeat, row, layout_.timeColumn,
                           Text::tr("“%1” appears more than once. Each row counts as a separate observation.")
                               .arg(excerpt(timeText(row))));
            else if (!isEven && gap != gapBefore && layout_.timeColumn >= 0)
                notes_.add(TableNotes::Kind::Spacing, row, layout_.timeColumn,
                           Text::tr("The rows are unevenly spaced: “%1” comes %2 after the one before, and "
                                    "the usual spacing is %3. A missing row is not taken as 0.")
                               .arg(excerpt(timeText(row)))
                               .arg(gap, 6)
                               .arg(usual, 6));
            gapBefore = gap;
        }
    }

    void countFromFirstRow(const CalendarColumn& calendar) {
        table_.unit = TimeUnit::Day;
        table_.lacksYears = calendar.lacksYears;
        const double first = calendar.hasDayNumbers ? 0 : std::floor(table_.times.front());
        for (double& time : table_.times)
            time -= first;
        if (calendar.isDated && isInCalendar(first))
            table_.dayZero = static_cast<Date>(first);
    }

    const TableChoices& choices_;
    RowOrder rowOrder_;
    Layout layout_;
    TableNotes notes_;
    std::vector<std::size_t> order_; ///< Indices into the layout's rows, oldest first.
    Table table_;
};

} // namespace

Table interpretSheet(const Sheet& sheet, const TableChoices& choices, RowOrder order) {
    return TableBuilder(sheet, choices, order).build();
}

} // namespace epiphase

#include "core/data/table/layout.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/time_stamp.h"

#include <algorithm>
#include <set>

namespace epiphase {
namespace {

/// How much of a sheet is searched for the time and the headings.
constexpr int sampleRows = 400;
constexpr int sampleColumns = 80;

/// A candidate for the time column, with the strength of the evidence for it.
struct Candidate {
    enum class Evidence { None, Ordered, Named, Stamped };

    Evidence evidence = Evidence::None;
    int count = 0;
    int column = -1;
    int coarseness = 0; ///< Among named columns the finest unit wins: day, then month, then year.
};

using Evidence = Candidate::Evidence;

bool isTime(const SheetCell& cell, bool hasStamps) {
    return hasStamps ? timeStampIn(cell.text).has_value() : isNumber(cell);
}

bool isStrictlyOrdered(const std::vector<double>& values) {
    return std::ranges::adjacent_find(values, std::greater_equal()) == values.end();
}

Candidate assessTimeColumn(const OrientedSheet& grid, int column) {
    std::vector<double> numbers;
    std::set<std::string_view> stamps;
    int stampCount = 0;
    int plainNumbers = 0;
    std::string_view heading;
    for (int row = 0; row < std::min(grid.rows(), sampleRows); ++row) {
        const SheetCell& cell = grid.at(row, column);
        const bool isStamp = timeStampIn(cell.text).has_value();
        const auto number = numberIn(cell, DecimalMark::Point) ? numberIn(cell, DecimalMark::Point)
                                                               : numberIn(cell, DecimalMark::Comma);
        if (isStamp)
            stamps.insert(cell.text);
        if (number)
            numbers.push_back(*number);
        stampCount += isStamp ? 1 : 0;
        plainNumbers += number && !isStamp ? 1 : 0;
        if (namesTime(cell.text) && !isStamp)
            heading = cell.text;
    }
    const auto count = static_cast<int>(numbers.size());
    if (stampCount > 4 * plainNumbers && (stamps.size() > 1 || !heading.empty()))
        return {Evidence::Stamped, static_cast<int>(stamps.size()), column};
    if (count > 0 && !heading.empty())
        return {Evidence::Named, count, column,
                static_cast<int>(unitNamedIn(heading).value_or(TimeUnit::Day))};
    const bool isOrdered =
        isStrictlyOrdered(numbers) || isStrictlyOrdered({numbers.rbegin(), numbers.rend()});
    return {count > 1 && isOrdered ? Evidence::Ordered : Evidence::None, count, column};
}

Candidate likeliestTime(const OrientedSheet& grid) {
    Candidate best;
    int numberColumns = 0;
    for (int column = 0; column < std::min(grid.columns(), sampleColumns); ++column) {
        const Candidate next = assessTimeColumn(grid, column);
        // Without a heading or dates, only the first numeric column can be the time.
        const bool isEligible =
            next.evidence != Evidence::None && (next.evidence != Evidence::Ordered || numberColumns == 0);
        const bool isFiner = next.coarseness < best.coarseness || next.count > 2 * best.count;
        const bool isFewStamps = next.evidence == Evidence::Stamped && best.evidence == Evidence::Named &&
                                 4 * next.count < best.count;
        if (isEligible && !isFewStamps &&
            (next.evidence > best.evidence || (next.evidence == best.evidence && isFiner)))
            best = next;
        numberColumns += next.count > 1 ? 1 : 0;
    }
    return best.evidence == Evidence::Ordered && numberColumns < 2 ? Candidate{} : best;
}

bool timeRunsAcross(const Sheet& sheet) {
    const Candidate down = likeliestTime({sheet, false});
    const Candidate across = likeliestTime({sheet, true});
    // Without any heading, only a sheet far wider than it is tall has its times along a row.
    const bool isWide = across.count > 2 * sheet.rows();
    if (across.evidence == Evidence::Ordered)
        return down.evidence <= Evidence::Ordered && across.count > down.count &&
               (isWide || !isNumber(sheet.at(across.column, 0)));
    if (across.evidence == Evidence::None || across.evidence < down.evidence)
        return false;
    return across.count > down.count || (down.evidence <= Evidence::Ordered && across.count > 1);
}

/// A summary of a row's cells other than its time.
struct Contents {
    int numbers = 0;
    int words = 0;
    int width = 0;
    bool isTotal = false;
};

class LayoutFinder {
public:
    explicit LayoutFinder(Layout& layout) : layout_(layout), grid_(layout.grid) {}

    void find(std::optional<int> headingRow) {
        int first = headingRow.value_or(-1) + 1;
        while (first < grid_.rows() && !(hasTime(first) && contentsOf(first).numbers > 0))
            ++first;
        if (first >= grid_.rows())
            return;
        layout_.headingRow = headingRow.value_or(headingAbove(first));
        layout_.columns = std::max(contentsOf(layout_.headingRow).width, layout_.timeColumn + 1);
        int end = grid_.rows();
        while (!isDataRow(end - 1) && end > first + 1)
            --end;
        for (int row = layout_.headingRow + 1; row < end; ++row) {
            if (!isDataRow(row) && !(hasTime(row) && row > first))
                continue;
            layout_.rows.push_back(row);
            layout_.columns = std::max(layout_.columns, contentsOf(row).width);
        }
    }

private:
    [[nodiscard]] const SheetCell& timeAt(int row) const { return grid_.at(row, layout_.timeColumn); }
    [[nodiscard]] bool hasTime(int row) const {
        return layout_.timeColumn < 0 || isTime(timeAt(row), layout_.hasStamps);
    }

    [[nodiscard]] Contents contentsOf(int row) const {
        Contents contents;
        for (int column = 0; column < grid_.columns(); ++column) {
            const SheetCell& cell = grid_.at(row, column);
            if (cell.text.empty())
                continue;
            contents.width = column + 1;
            const bool isValue = isNumber(cell) || isDash(cell.text);
            contents.isTotal = contents.isTotal || (!isValue && meansTotal(cell.text));
            if (column != layout_.timeColumn && (isValue || !meansMissing(cell.text)))
                ++(isValue ? contents.numbers : contents.words);
        }
        return contents;
    }

    [[nodiscard]] bool isComment(int row) const { return grid_.at(row, 0).text.starts_with('#'); }

    /// A row with a number but no time is included, so that it is reported rather than silently dropped.
    [[nodiscard]] bool isDataRow(int row) const {
        const Contents contents = contentsOf(row);
        if (layout_.timeColumn < 0)
            return contents.numbers > 0 && !contents.isTotal;
        if (hasTime(row))
            return contents.numbers > 0 ||
                   (layout_.headingRow >= 0 && (contents.words == 0 || hasTime(row - 1)));
        const bool repeatsHeading = layout_.headingRow >= 0 && !timeAt(row).text.empty() &&
                                    timeAt(row).text == layout_.heading(layout_.timeColumn);
        return contents.numbers > 0 && !contents.isTotal && !isComment(row) && !repeatsHeading;
    }

    /// The nearest row above `first` that names the time, or else one with text above the numbers. Numbers
    /// such as years can also be headings.
    [[nodiscard]] int headingAbove(int first) const {
        const int filled = contentsOf(first).numbers;
        std::optional<int> textRow;
        std::optional<int> numericRow;
        for (int row = first - 1; row >= std::max(0, first - sampleRows); --row) {
            const Contents contents = contentsOf(row);
            const int names = contents.words + contents.numbers;
            if (names == 0 || (hasTime(row) && layout_.timeColumn >= 0) || isRuleOrUnits(row))
                continue;
            if (namesTime(timeAt(row).text) && (!textRow || *textRow == row + 1))
                return row;
            if (!textRow && contents.words > 0 && 2 * names >= filled)
                textRow = row;
            if (!numericRow && contents.words == 0 && !contents.isTotal)
                numericRow = row;
        }
        return textRow.value_or(numericRow.value_or(-1));
    }

    [[nodiscard]] bool isRuleOrUnits(int row) const {
        const std::string& text = timeAt(row).text;
        return text.starts_with('(') || text.starts_with('[') ||
               (!text.empty() && text.find_first_not_of("-=:") == std::string::npos);
    }

    Layout& layout_;
    const OrientedSheet& grid_;
};

} // namespace

std::string Layout::title() const {
    std::string text;
    for (int row = 0; row < std::min(grid.sheet.rows(), (grid.transposed ? timeColumn : headingRow) + 1);
         ++row) {
        for (int column = 0; column < std::min(grid.sheet.columns(), 2); ++column) {
            text += grid.sheet.at(row, column).text;
            text += '\n';
        }
    }
    return text;
}

int likeliestTimeColumn(const Sheet& sheet) {
    return likeliestTime({sheet, false}).column;
}

Layout findLayout(const Sheet& sheet, const TableChoices& choices) {
    // Every cell of the bounding rectangle is scanned, and a ragged sheet may fill little of it.
    constexpr std::size_t emptyPerFilled = 10;
    if (static_cast<std::size_t>(sheet.rows()) * sheet.columns() > emptyPerFilled * capacity::tableCells)
        refuseLargeTable();
    Layout layout{{sheet, choices.transposed ? *choices.transposed : timeRunsAcross(sheet)}};
    layout.timeColumn = choices.timeColumn ? *choices.timeColumn : likeliestTime(layout.grid).column;
    layout.hasStamps = assessTimeColumn(layout.grid, layout.timeColumn).evidence == Evidence::Stamped;
    LayoutFinder(layout).find(choices.headingRow);
    if (layout.rows.empty())
        throw InputError(
            Text::tr("No table was found. It needs a column of times or dates, and a column of numbers."));
    if (layout.rows.size() * layout.columns > capacity::tableCells)
        refuseLargeTable();
    return layout;
}

} // namespace epiphase

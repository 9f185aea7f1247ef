#pragma once

#include "core/data/table/table.h"

namespace epiphase {

/// Where the table lies among titles, totals and footnotes.
struct Layout {
    TurnedSheet grid;
    int timeColumn = -1;    ///< Without one, the rows are counted.
    bool hasStamps = false; ///< Its times are dates, weeks or months, and not plain numbers.
    int headingRow = -1;
    std::vector<int> rows{}; ///< Those that have a time, or a number that lacks one.
    int columns = 0;

    [[nodiscard]] const std::string& heading(int column) const { return grid.at(headingRow, column).text; }
    /// What stands above the rows, the headings included.
    [[nodiscard]] std::string title() const;
};

/// Throws InputError if the sheet has no rows of numbers.
Layout findLayout(const Sheet& sheet, const TableChoices& choices);

} // namespace epiphase

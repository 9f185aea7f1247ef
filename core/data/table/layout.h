#pragma once

#include "core/data/table/table.h"

namespace epiphase {

/// Where the table lies among titles, totals and footnotes.
struct Layout {
    OrientedSheet grid;
    int timeColumn = -1;    ///< -1 if there is none, and the row number serves as the time.
    bool hasStamps = false; ///< The times are dates, weeks or months rather than plain numbers.
    int headingRow = -1;
    std::vector<int> rows{}; ///< The data rows, including any that has numbers but no time.
    int columns = 0;

    [[nodiscard]] const std::string& heading(int column) const { return grid.at(headingRow, column).text; }
    /// The text above the data rows, including the headings.
    [[nodiscard]] std::string title() const;
};

/// The column that most looks like the time, or -1.
int likeliestTimeColumn(const Sheet& sheet);

/// Locates the time column, the headings and the data rows, by heuristics of our own. Throws InputError if
/// the sheet has no rows of numbers.
Layout findLayout(const Sheet& sheet, const TableChoices& choices);

} // namespace epiphase

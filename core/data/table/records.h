#pragma once

#include "core/data/table/row_source.h"

namespace epiphase {

/// A file seen as records under one row of headings, as databases export them. The columns that can tell
/// records apart are read for every row, and the others only on demand.
struct Records {
    /// The cells of one column, as indices into its distinct texts.
    struct Category {
        std::vector<std::string> values{};
        std::vector<int> ofRecord{};

        [[nodiscard]] const std::string& textOf(std::size_t record) const { return values[ofRecord[record]]; }
    };

    std::vector<std::string> headings{};
    int headingRow = 0;
    /// The time's column comes first, then any that give its year or month. Empty if the headings are the
    /// times.
    std::vector<int> timeColumns{};
    std::vector<int> valueColumns{};
    bool hasDates = false;
    std::map<int, Category> categories{}; ///< By column: the times, the texts, and the columns of filters.
    std::vector<int> rows{};              ///< Each record's row in the file.

    /// The records that pass the filters. Throws InputError if a filter names no column, or no value of it.
    [[nodiscard]] std::vector<std::size_t> matching(const std::vector<RowFilter>& where) const;
    [[nodiscard]] int columnNamed(const std::string& heading) const;
};

/// Nothing if the file has no headings, or no time.
std::optional<Records> readRecords(const RowSource& source, const TableChoices& choices,
                                   const ReadingControl& control);

/// The records' groups by their cells in these columns, numbered from 0 in the order in which they first
/// appear.
std::vector<int> groupsBy(const Records& records, const std::vector<std::size_t>& chosen,
                          const std::vector<int>& columns);
int countOf(const std::vector<int>& groups);

} // namespace epiphase

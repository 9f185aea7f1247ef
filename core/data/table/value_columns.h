#pragma once

#include "core/data/table/layout.h"
#include "core/data/table/table_notes.h"

namespace epiphase {

/// Reads the numbers of a table's columns. The decimal mark is inferred from the column, or else from the
/// whole table.
class ValueReader {
public:
    ValueReader(const Layout& layout, const TableChoices& choices, TableNotes& notes);

    /// Whether numbers make up at least half of the column's non-missing cells.
    [[nodiscard]] bool isNumeric(int column) const;
    /// One value for each row of the layout, NaN if missing. Adds a note for each unreadable cell.
    std::vector<double> valuesOf(int column);
    /// Like valuesOf(), but dashes and unreadable cells become NaN without a note.
    std::vector<double> plainNumbersOf(int column);

    std::optional<DecimalMark> markUsed;
    std::optional<DashMeaning> dashUsed;

private:
    DecimalMark markOf(int column);
    double valueOfDash(int row, int column);

    const Layout& layout_;
    const TableChoices& choices_;
    TableNotes& notes_;
    MarkEvidence tableEvidence_;
    std::vector<MarkEvidence> columnEvidence_;
    bool hasZeros_ = false;
};

} // namespace epiphase

#pragma once

#include "core/data/table/layout.h"
#include "core/data/table/table_notes.h"

namespace epiphase {

/// Reads the numbers of a table's columns, with the marks that each column or else the whole table shows.
class ValueReader {
public:
    ValueReader(const Layout& layout, const TableChoices& choices, TableNotes& notes);

    /// Whether numbers fill the greater part of it.
    [[nodiscard]] bool isNumeric(int column) const;
    /// By row of the layout, with NaN where there is none.
    std::vector<double> valuesOf(int column);
    /// The same, and silent about what it cannot read.
    std::vector<double> plainNumbersOf(int column);

    std::optional<DecimalMark> markUsed;
    std::optional<DashMeaning> dashUsed;

private:
    DecimalMark markOf(int column);
    double valueOfDash(int row, int column);

    const Layout& layout_;
    const TableChoices& choices_;
    TableNotes& notes_;
    MarkEvidence ofTable_;
    std::vector<MarkEvidence> ofColumns_;
    bool hasZeros_ = false;
};

} // namespace epiphase

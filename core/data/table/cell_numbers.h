#pragma once

#include "core/base/spellings.h"
#include "core/data/table/sheet.h"

namespace epiphase {

enum class DecimalMark { Point, Comma };
constexpr Spellings<DecimalMark, 2> decimalMarks{{"point", "comma"}};

/// The other mark, a space or an apostrophe may group the thousands. "12 %" is 0.12.
std::optional<double> numberIn(const SheetCell& cell, DecimalMark mark);
/// With either mark.
bool isNumber(const SheetCell& cell);
std::optional<int> wholeNumberIn(const SheetCell& cell);

/// What the numbers of a column, or of a table, say about their decimal mark.
class MarkEvidence {
public:
    void take(const SheetCell& cell, int row);

    /// If some number can be read in only one way.
    [[nodiscard]] std::optional<DecimalMark> proven() const;
    /// For numbers such as 1.250, when nothing is proven.
    [[nodiscard]] DecimalMark likelier(std::optional<char> separator) const;
    /// The first that reads both ways, unless it is written as any program writes a CSV file.
    [[nodiscard]] std::optional<int> doubtfulRow(std::optional<char> separator) const;

private:
    int forPoint_ = 0;
    int forComma_ = 0;
    std::optional<int> ambiguousRow_;
    bool ambiguousHasPoint_ = false;
    bool ambiguousEndsInZero_ = false;
    bool hasWholeNumbers_ = false;
    bool hasUngroupedThousands_ = false;
};

} // namespace epiphase

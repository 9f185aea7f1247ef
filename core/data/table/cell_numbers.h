#pragma once

#include "core/base/spellings.h"
#include "core/data/table/sheet.h"

namespace epiphase {

enum class DecimalMark { Point, Comma };
constexpr Spellings<DecimalMark, 2> decimalMarks{{"point", "comma"}};

/// Parses the cell with this decimal mark. The other mark, a space or an apostrophe may separate thousands.
/// "12 %" is 0.12.
std::optional<double> numberIn(const SheetCell& cell, DecimalMark mark);
/// Whether the cell is a number with either decimal mark.
bool isNumber(const SheetCell& cell);
std::optional<int> wholeNumberIn(const SheetCell& cell);

/// Infers the decimal mark from the numbers of a column or of a whole table, by a heuristic of our own.
class MarkEvidence {
public:
    void take(const SheetCell& cell, int row);

    /// The mark, if some number can be read in only one way.
    [[nodiscard]] std::optional<DecimalMark> proven() const;
    /// The likelier mark for numbers such as 1.250, when neither is proven.
    [[nodiscard]] DecimalMark likelier(std::optional<char> separator) const;
    /// The first row whose number can be read with either mark. None if the file follows the usual CSV
    /// convention.
    [[nodiscard]] std::optional<int> doubtfulRow(std::optional<char> separator) const;

private:
    int forPoint_ = 0;
    int forComma_ = 0;
    std::optional<int> ambiguousRow_;
    bool ambiguousHasPoint_ = false;
    bool ambiguousEndsInZero_ = false;
    bool hasWholeNumbers_ = false;
    double largestWhole_ = 0;
    double largestAmbiguous_ = 0; ///< If its mark is a decimal mark.
};

} // namespace epiphase

#pragma once

#include "core/base/text.h"

#include <optional>

namespace epiphase {

struct SheetCell {
    std::string text{};             ///< Trimmed. A workbook's dates are in ISO form.
    std::optional<double> number{}; ///< Where a workbook says that it is one.

    /// Long texts are cut, since a workbook can repeat one in every cell.
    static SheetCell ofText(std::string_view text);
    static SheetCell ofNumber(std::string_view text);
};

/// Cells as the file has them, before they mean anything.
class Sheet {
public:
    /// Counted from 0. Refuses a sheet that outgrows the limits.
    void set(int row, int column, SheetCell cell);

    /// An empty one outside the sheet.
    [[nodiscard]] const SheetCell& at(int row, int column) const;
    [[nodiscard]] int rows() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] int columns() const { return columns_; }

    std::optional<char> separator; ///< Of a text file.

private:
    std::vector<std::vector<SheetCell>> rows_;
    int columns_ = 0;
    std::size_t cells_ = 0;
};

/// A sheet, turned if need be so that time runs down.
struct TurnedSheet {
    const Sheet& sheet;
    bool turned = false;

    [[nodiscard]] int rows() const { return turned ? sheet.columns() : sheet.rows(); }
    [[nodiscard]] int columns() const { return turned ? sheet.rows() : sheet.columns(); }
    [[nodiscard]] const SheetCell& at(int row, int column) const {
        return turned ? sheet.at(column, row) : sheet.at(row, column);
    }
    /// As a spreadsheet shows them: "4" and "B", or the other way round if turned.
    [[nodiscard]] std::string rowName(int row) const;
    [[nodiscard]] std::string columnName(int column) const;
    /// The message after the cell's row and column.
    [[nodiscard]] Text about(int row, int column, Text message) const;
};

[[noreturn]] void refuseLargeTable();

} // namespace epiphase

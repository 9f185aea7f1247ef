#pragma once

#include "core/base/text.h"

#include <optional>

namespace epiphase {

struct SheetCell {
    std::string text{};             ///< Trimmed. A workbook's dates are in ISO form.
    std::optional<double> number{}; ///< Set if a workbook types the cell as a number.

    /// Long texts are truncated, since a workbook can repeat one in every cell.
    static SheetCell ofText(std::string_view text);
    static SheetCell ofNumber(std::string_view text);
};

/// The raw cells of a file, before interpretation.
class Sheet {
public:
    /// Indices start at 0. Throws InputError if the sheet would exceed the size limits.
    void set(int row, int column, SheetCell cell);

    /// Returns an empty cell outside the sheet.
    [[nodiscard]] const SheetCell& at(int row, int column) const;
    [[nodiscard]] int rows() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] int columns() const { return columns_; }

    std::optional<char> separator; ///< Set for a delimited text file.
    /// If the sheet was put together from another, where its rows and columns are in that.
    std::vector<int> sourceRows;
    std::vector<int> sourceColumns;

private:
    std::vector<std::vector<SheetCell>> rows_;
    int columns_ = 0;
    std::size_t cells_ = 0;
};

/// A view of a sheet, transposed if necessary so that time runs down the rows.
struct OrientedSheet {
    const Sheet& sheet;
    bool transposed = false;

    [[nodiscard]] int rows() const { return transposed ? sheet.columns() : sheet.rows(); }
    [[nodiscard]] int columns() const { return transposed ? sheet.rows() : sheet.columns(); }
    [[nodiscard]] const SheetCell& at(int row, int column) const {
        return transposed ? sheet.at(column, row) : sheet.at(row, column);
    }
    /// The names that a spreadsheet shows, such as "4" and "B". They are swapped if the view is transposed.
    [[nodiscard]] std::string rowName(int row) const;
    [[nodiscard]] std::string columnName(int column) const;
    /// Prefixes the message with the cell's row and column.
    [[nodiscard]] Text about(int row, int column, Text message) const;
};

[[noreturn]] void refuseLargeTable();

} // namespace epiphase

#include "core/data/table/sheet.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/data/table/cell_words.h"

namespace epiphase {
namespace {

int inSource(const std::vector<int>& places, int index) {
    return index >= 0 && index < std::ssize(places) ? places[index] : index;
}

std::string lettersOf(int column) {
    constexpr int alphabet = 26;
    std::string letters;
    for (int left = column + 1; left > 0; left = (left - 1) / alphabet)
        letters.insert(letters.begin(), static_cast<char>('A' + (left - 1) % alphabet));
    return letters;
}

} // namespace

SheetCell SheetCell::ofText(std::string_view text) {
    constexpr std::size_t maxLength = 300;
    return {cleanedCell(text.substr(0, maxLength))};
}

SheetCell SheetCell::ofNumber(std::string_view text) {
    const std::optional<double> number = parseNumber(text);
    return number ? SheetCell{formatNumber(*number, 15), number} : ofText(text);
}

void Sheet::set(int row, int column, SheetCell cell) {
    if (cell.text.empty())
        return;
    if (row >= capacity::tableRows || column >= capacity::tableRows)
        refuseLargeTable();
    rows_.resize(std::max(rows(), row + 1));
    std::vector<SheetCell>& cells = rows_[row];
    const std::size_t width = std::max<std::size_t>(cells.size(), column + 1);
    cells_ += width - cells.size();
    if (cells_ > capacity::tableCells)
        refuseLargeTable();
    cells.resize(width);
    cells[column] = std::move(cell);
    columns_ = std::max(columns_, column + 1);
}

const SheetCell& Sheet::at(int row, int column) const {
    static const SheetCell empty;
    const bool exists = row >= 0 && row < rows() && column >= 0 && column < std::ssize(rows_[row]);
    return exists ? rows_[row][column] : empty;
}

std::string OrientedSheet::rowName(int row) const {
    return transposed ? lettersOf(inSource(sheet.sourceColumns, row))
                      : std::to_string(inSource(sheet.sourceRows, row) + 1);
}

std::string OrientedSheet::columnName(int column) const {
    return transposed ? std::to_string(inSource(sheet.sourceRows, column) + 1)
                      : lettersOf(inSource(sheet.sourceColumns, column));
}

Text OrientedSheet::about(int row, int column, Text message) const {
    return Text::tr("row %1, column %2: %3")
        .arg(transposed ? columnName(column) : rowName(row))
        .arg(transposed ? rowName(row) : columnName(column))
        .arg(std::move(message));
}

void refuseLargeTable() {
    throw InputError(
        Text::tr("A table can have at most %1 rows and %2 cells. Keep only the part that you need.")
            .arg(capacity::tableRows)
            .arg(static_cast<int>(capacity::tableCells)));
}

} // namespace epiphase

#include "core/data/table/matrix.h"

#include "core/data/table/cell_numbers.h"
#include "core/data/table/delimited.h"
#include "core/data/table/workbook.h"
#include "core/data/table/zip_archive.h"

namespace epiphase {
namespace {

Sheet firstSheetOf(std::string_view bytes) {
    if (!bytes.starts_with("PK\3\4")) {
        const RowSource source = readDelimited(bytes, std::nullopt, {});
        return source.head(source.rows);
    }
    const std::unique_ptr<Workbook> book = openWorkbook(bytes);
    if (book->sheetNames().empty())
        refuseDamagedWorkbook();
    return book->sheet(0);
}

/// Whether any cell of the row, from that column on, is not a number.
bool holdsText(const OrientedSheet& cells, int row, int firstColumn) {
    for (int column = firstColumn; column < cells.columns(); ++column)
        if (!isNumber(cells.at(row, column)))
            return true;
    return false;
}

/// The first row and column of the numbers. Headings may be numbers themselves, such as ages, and then the
/// size tells.
std::pair<int, int> cornerOf(const Sheet& sheet, int rows, int columns) {
    const bool hasHeadingRow = sheet.rows() > 1 && (holdsText({sheet}, 0, std::min(1, sheet.columns() - 1)) ||
                                                    (sheet.rows() == rows + 1 && sheet.columns() == columns));
    const bool hasHeadingColumn =
        sheet.columns() > 1 && holdsText({sheet, true}, 0, std::min(1, sheet.rows() - 1));
    if (!isNumber(sheet.at(0, 0)) && sheet.rows() > 1 && sheet.columns() > 1 &&
        hasHeadingRow == hasHeadingColumn)
        return {1, 1};
    const bool numbersItsRows = hasHeadingRow && sheet.at(0, 0).text.empty();
    return {hasHeadingRow || (hasHeadingColumn && sheet.at(0, 0).text.empty()) ? 1 : 0,
            hasHeadingColumn || numbersItsRows ? 1 : 0};
}

} // namespace

std::vector<double> readMatrix(std::string_view bytes, int rows, int columns) {
    const Sheet sheet = firstSheetOf(bytes);
    const auto [top, left] = cornerOf(sheet, rows, columns);
    const std::pair size(sheet.rows() - top, sheet.columns() - left);
    if (size != std::pair(rows, columns) && (rows > 1 || size != std::pair(columns, 1)))
        throw InputError(Text::tr("The table has %1 × %2 values, and %3 × %4 are needed.")
                             .arg(size.first)
                             .arg(size.second)
                             .arg(rows)
                             .arg(columns));
    MarkEvidence evidence;
    for (int row = top; row < sheet.rows(); ++row)
        for (int column = left; column < sheet.columns(); ++column)
            evidence.take(sheet.at(row, column), row);
    const DecimalMark mark = evidence.proven().value_or(evidence.likelier(sheet.separator));
    std::vector<double> values;
    for (int row = top; row < sheet.rows(); ++row) {
        for (int column = left; column < sheet.columns(); ++column) {
            const std::optional<double> value = numberIn(sheet.at(row, column), mark);
            if (!value)
                throw InputError(OrientedSheet{sheet}.about(
                    row, column, Text::tr("“%1” is not a number.").arg(sheet.at(row, column).text)));
            values.push_back(*value);
        }
    }
    return values;
}

} // namespace epiphase

#include "core/data/table/row_source.h"

namespace epiphase {

RowSource rowsOf(const Sheet& sheet) {
    const auto cells = [&sheet](int row, std::span<const int> columns) {
        std::vector<SheetCell> found;
        for (const int column : columns)
            found.push_back(sheet.at(row, column));
        return found;
    };
    const auto head = [&sheet](int rows) {
        if (rows >= sheet.rows())
            return sheet;
        Sheet first;
        for (int row = 0; row < std::min(rows, sheet.rows()); ++row)
            for (int column = 0; column < sheet.columns(); ++column)
                first.set(row, column, sheet.at(row, column));
        return first;
    };
    return {sheet.rows(), sheet.separator, cells, head};
}

void reportRow(const ReadingControl& control, int row, double fractionOfPass, Range part) {
    constexpr int rowsBetweenReports = 8192;
    if (row % rowsBetweenReports != rowsBetweenReports - 1)
        return;
    if (control.stop.stop_requested())
        throw InputError(Text::tr("Reading was cancelled."));
    if (control.onProgress)
        control.onProgress(part.at(fractionOfPass));
}

} // namespace epiphase

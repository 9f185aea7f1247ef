#include "core/data/table/value_columns.h"

#include "core/base/range.h"
#include "core/data/table/cell_words.h"

namespace epiphase {
namespace {

/// TabNet, the Brazilian health ministry's tabulator, writes a dash for zero.
bool isFromTabNet(const Layout& layout) {
    return folded(layout.title()).find("\nperiodo:") != std::string::npos;
}

} // namespace

ValueReader::ValueReader(const Layout& layout, const TableChoices& choices, TableNotes& notes)
    : layout_(layout), choices_(choices), notes_(notes), columnEvidence_(layout.columns) {
    for (const int row : layout.rows) {
        for (int column = 0; column < layout.columns; ++column) {
            const SheetCell& cell = layout.grid.at(row, column);
            columnEvidence_[column].take(cell, row);
            tableEvidence_.take(cell, row);
            hasZeros_ = hasZeros_ || (column != layout.timeColumn && cell.text == "0");
        }
    }
}

bool ValueReader::isNumeric(int column) const {
    int numbers = 0;
    int words = 0;
    for (const int row : layout_.rows) {
        const SheetCell& cell = layout_.grid.at(row, column);
        if (isNumber(cell) || isDash(cell.text))
            ++numbers;
        else if (!meansMissing(cell.text))
            ++words;
    }
    return numbers > 0 && numbers >= words;
}

DecimalMark ValueReader::markOf(int column) {
    const MarkEvidence& evidence = columnEvidence_[column];
    const std::optional<char> separator = layout_.grid.sheet.separator;
    for (const auto known : {choices_.decimalMark, evidence.proven(), tableEvidence_.proven()})
        if (known)
            return *(markUsed = known);
    const DecimalMark mark = evidence.likelier(separator);
    if (const std::optional<int> row = evidence.doubtfulRow(separator)) {
        const SheetCell& cell = layout_.grid.at(*row, column);
        const DecimalMark other = mark == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point;
        const bool isThousandsMark = std::abs(*numberIn(cell, mark)) > std::abs(*numberIn(cell, other));
        notes_.add(
            TableNotes::Kind::Guess, *row, column,
            (isThousandsMark
                 ? Text::tr("The mark in “%1” is read as a thousands mark. It could also be a decimal mark.")
                 : Text::tr("The mark in “%1” is read as a decimal mark. It could also be a thousands mark."))
                .arg(cell.text));
        markUsed = mark;
    }
    return mark;
}

double ValueReader::valueOfDash(int row, int column) {
    if (!dashUsed && (choices_.dash || isFromTabNet(layout_))) {
        dashUsed = choices_.dash.value_or(DashMeaning::Zero);
    } else if (!dashUsed) {
        dashUsed = hasZeros_ ? DashMeaning::Missing : DashMeaning::Zero;
        notes_.add(TableNotes::Kind::Guess, row, column,
                   hasZeros_
                       ? Text::tr("A dash is read as a missing value, since the table writes its zeros as 0.")
                       : Text::tr("A dash is read as 0. It could also mean a missing value."));
    }
    return dashUsed == DashMeaning::Zero ? 0 : notANumber;
}

std::vector<double> ValueReader::plainNumbersOf(int column) {
    const DecimalMark mark = markOf(column);
    std::vector<double> values;
    for (const int row : layout_.rows)
        values.push_back(numberIn(layout_.grid.at(row, column), mark).value_or(notANumber));
    return values;
}

std::vector<double> ValueReader::valuesOf(int column) {
    std::vector<double> values = plainNumbersOf(column);
    for (std::size_t k = 0; k < values.size(); ++k) {
        const int row = layout_.rows[k];
        const std::string& text = layout_.grid.at(row, column).text;
        if (!std::isnan(values[k]) || meansMissing(text))
            continue;
        if (isDash(text))
            values[k] = valueOfDash(row, column);
        else
            notes_.add(TableNotes::Kind::BadNumber, row, column,
                       Text::tr("“%1” is not a number, and is left out.").arg(excerpt(text)));
    }
    return values;
}

} // namespace epiphase

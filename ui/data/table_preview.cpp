#include "ui/data/table_preview.h"

#include "ui/support/language.h"

#include <QAbstractTableModel>
#include <QHeaderView>

namespace epiphase {
namespace {

class PreviewTableModel : public QAbstractTableModel {
public:
    PreviewTableModel(Table table, QObject* parent)
        : QAbstractTableModel(parent), table_(std::move(table)), timeColumns_(table_.dayZero ? 2 : 1) {}

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table_.times.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return table_.times.empty() ? 0 : timeColumns_ + static_cast<int>(table_.columns.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
        return role == Qt::DisplayRole ? textAt(index.row(), index.column()) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Vertical)
            return section < std::ssize(table_.rowNames) ? QString::fromStdString(table_.rowNames[section])
                                                         : QString();
        if (section >= timeColumns_)
            return QString::fromStdString(table_.columns[section - timeColumns_].name);
        return section == timeColumns_ - 1 ? QString("t") : Tr::tr("date");
    }

private:
    [[nodiscard]] QString textAt(int row, int column) const {
        constexpr int digits = 10;
        if (column < timeColumns_ - 1) {
            // A month's name shows which way a date was read.
            const CalendarDate date =
                calendarDateOf(*table_.dayZero + static_cast<int>(std::floor(table_.times[row])));
            return plain(Text::pattern("%1 %2 %3")
                             .arg(date.day)
                             .arg(shortMonthName(date.month))
                             .arg(std::to_string(date.year)));
        }
        const double value =
            column < timeColumns_ ? table_.times[row] : table_.columns[column - timeColumns_].values[row];
        return std::isnan(value) ? QString() : plain(Text::number(value, digits));
    }

    Table table_;
    int timeColumns_; ///< The number of columns before the values: t, and the date if there is one.
};

} // namespace

TablePreview::TablePreview() {
    constexpr int cellsMeasured = 30;
    setAccessibleName(Tr::tr("The table as interpreted"));
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    horizontalHeader()->setResizeContentsPrecision(cellsMeasured);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
}

void TablePreview::showTable(Table table) {
    constexpr int columnsFitted = 60;
    QObject* old = model();
    setModel(new PreviewTableModel(std::move(table), this));
    delete old;
    for (int column = 0; column < std::min(model()->columnCount(), columnsFitted); ++column)
        resizeColumnToContents(column);
}

} // namespace epiphase

#include "ui/data/reading_form.h"

#include "ui/controls/card.h"
#include "ui/support/language.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace epiphase {
namespace {

constexpr std::string_view separators = ",;\t| ";

QStringList listOf(const std::vector<std::string>& names, std::size_t most) {
    QStringList list;
    for (std::size_t k = 0; k < std::min(names.size(), most); ++k)
        list << QString::fromStdString(names[k]);
    return list;
}

} // namespace

ReadingForm::ReadingForm() : form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
    form_->setVerticalSpacing(2);
}

void ReadingForm::showReading(const Table& table) {
    const QString focused =
        isAncestorOf(window()->focusWidget()) ? window()->focusWidget()->objectName() : QString();
    while (form_->rowCount() > 0) {
        const QFormLayout::TakeRowResult row = form_->takeRow(0);
        for (QLayoutItem* item : {row.labelItem, row.fieldItem}) {
            discard(item->widget());
            delete item;
        }
    }
    addLayoutChoices(table);
    addCellChoices(table);
    if (auto* again = focused.isEmpty() ? nullptr : findChild<QWidget*>(focused))
        again->setFocus();
}

/// A change of sheet, delimiter or orientation yields a different table, so it resets the choices after it.
void ReadingForm::addLayoutChoices(const Table& table) {
    constexpr std::size_t maxListed = 200;
    const TableChoices& reading = table.reading;
    if (table.sheetNames.size() > 1)
        addChoice("sheet", Tr::tr("Sheet"), listOf(table.sheetNames, maxListed), reading.sheet.value_or(0),
                  [this](int index) { choices_ = {.sheet = index}; });
    if (reading.separator)
        addChoice(
            "separator", Tr::tr("Delimiter"),
            {Tr::tr("comma"), Tr::tr("semicolon"), Tr::tr("tab"), Tr::tr("vertical bar"), Tr::tr("spaces")},
            static_cast<int>(separators.find(*reading.separator)),
            [this](int index) { choices_ = {.separator = separators[index]}; });
    addChoice("direction", Tr::tr("Time runs"), {Tr::tr("down the rows"), Tr::tr("across the columns")},
              reading.transposed == true ? 1 : 0, [this](int index) {
                  choices_ = {
                      .sheet = choices_.sheet, .separator = choices_.separator, .transposed = index == 1};
              });
    // A row for each place leaves no choice of the names or the times.
    if (table.headings.empty())
        return;
    addNumber("headings",
              reading.transposed == true ? Tr::tr("Names are in column") : Tr::tr("Names are in row"),
              {0, maxListed}, reading.headingRow.value_or(-1) + 1,
              [this](int row) { choices_.headingRow = row - 1; });
    addChoice("time column", Tr::tr("Time"),
              QStringList{Tr::tr("row number")} + listOf(table.headings, maxListed),
              reading.timeColumn.value_or(-1) + 1, [this, transposed = reading.transposed](int index) {
                  choices_.transposed = transposed;
                  choices_.timeColumn = index - 1;
              });
}

void ReadingForm::addCellChoices(const Table& table) {
    constexpr std::pair years{1899, 2199};
    const TableChoices& reading = table.reading;
    if (reading.countBy)
        addChoice("count by", Tr::tr("Count patients by"), {Tr::tr("day"), Tr::tr("week"), Tr::tr("month")},
                  static_cast<int>(*reading.countBy),
                  [this](int index) { choices_.countBy = static_cast<TimeUnit>(index); });
    if (reading.dateOrder)
        addChoice("date order", Tr::tr("Dates"),
                  {Tr::tr("day first"), Tr::tr("month first"), Tr::tr("year first")},
                  static_cast<int>(*reading.dateOrder),
                  [this](int index) { choices_.dateOrder = static_cast<DateOrder>(index); });
    if (table.lacksYears)
        addNumber("year", Tr::tr("Year"), years, reading.year.value_or(years.first),
                  [this, none = years.first](int year) {
                      choices_.year = year == none ? std::nullopt : std::optional(year);
                  });
    if (reading.decimalMark)
        addChoice("decimal mark", Tr::tr("Decimal mark"),
                  {Tr::tr("point, as in 1,234.5"), Tr::tr("comma, as in 1.234,5")},
                  static_cast<int>(*reading.decimalMark),
                  [this](int index) { choices_.decimalMark = static_cast<DecimalMark>(index); });
    if (reading.dash)
        addChoice("dash", Tr::tr("A dash is"), {Tr::tr("zero"), Tr::tr("a missing value")},
                  static_cast<int>(*reading.dash),
                  [this](int index) { choices_.dash = static_cast<DashMeaning>(index); });
}

void ReadingForm::addChoice(const char* name, const QString& label, const QStringList& options, int current,
                            const Setter& set) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->addItems(options);
    choice->setCurrentIndex(current);
    connect(choice, &QComboBox::activated, this, [this, set](int index) {
        set(index);
        emit corrected();
    });
    form_->addRow(label, choice);
}

/// The minimum of the range is shown as "none".
void ReadingForm::addNumber(const char* name, const QString& label, std::pair<int, int> range, int current,
                            const Setter& set) {
    auto* field = new QSpinBox;
    field->setObjectName(name);
    field->setRange(range.first, range.second);
    field->setSpecialValueText(Tr::tr("none"));
    field->setKeyboardTracking(false);
    field->setValue(current);
    connect(field, &QSpinBox::valueChanged, this, [this, set](int value) {
        set(value);
        emit corrected();
    });
    form_->addRow(label, field);
}

} // namespace epiphase

#include "ui/data/column_chooser.h"

#include "core/model/observed_formula.h"
#include "core/scene/data_setup.h"
#include "ui/support/language.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>
#include <QToolButton>

namespace epiphase {
namespace {

QLabel* makeHint(const QString& text) {
    auto* hint = new QLabel(text);
    hint->setTextFormat(Qt::PlainText);
    hint->setWordWrap(true);
    hint->setForegroundRole(QPalette::PlaceholderText);
    return hint;
}

} // namespace

ColumnChooser::ColumnChooser(ModelPointer model)
    : model_(std::move(model)), column_(new QComboBox), remove_(new QToolButton),
      prevalence_(new QRadioButton(Tr::tr("Prevalence: current cases"))),
      incidence_(new QRadioButton(Tr::tr("Incidence: new cases"))), formula_(new QLineEdit),
      hint_(makeHint({})) {
    column_->setObjectName("column");
    column_->setAccessibleName(Tr::tr("Column"));
    column_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    remove_->setText(Tr::tr("Remove"));
    prevalence_->setObjectName("level");
    incidence_->setObjectName("count");
    formula_->setObjectName("formula");
    formula_->setAccessibleName(Tr::tr("In the model"));
    auto* grid = new QGridLayout(this);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    grid->addWidget(new QLabel(column_->accessibleName()), 0, 0);
    grid->addWidget(column_, 0, 1);
    grid->addWidget(remove_, 0, 2);
    for (QWidget* line : std::initializer_list<QWidget*>{
             prevalence_, makeHint(Tr::tr("At that time, such as people in bed or in hospital.")), incidence_,
             makeHint(Tr::tr("In each period, such as the cases notified in a week."))}) {
        line->setContentsMargins(qobject_cast<QLabel*>(line) ? 22 : 0, 0, 0, 0);
        grid->addWidget(line, grid->rowCount(), 0, 1, 3);
    }
    const int row = grid->rowCount();
    grid->addWidget(new QLabel(formula_->accessibleName()), row, 0);
    grid->addWidget(formula_, row, 1, 1, 2);
    grid->addWidget(hint_, row + 1, 0, 1, 3);

    connect(column_, &QComboBox::activated, this, &ColumnChooser::guessKind);
    connect(remove_, &QToolButton::clicked, this, &ColumnChooser::removalWanted);
    for (QRadioButton* button : {prevalence_, incidence_})
        connect(button, &QRadioButton::toggled, this, &ColumnChooser::suggestFormula);
}

void ColumnChooser::offer(const Table& table, int likeliest) {
    const QString before = column_->currentText();
    column_->clear();
    for (const TableColumn& column : table.columns)
        column_->addItem(QString::fromStdString(column.name));
    const int kept = column_->findText(before);
    column_->setCurrentIndex(kept >= 0 ? kept : likeliest);
    if (kept < 0)
        guessKind();
}

void ColumnChooser::choose(const Observed& column) {
    column_->setCurrentText(QString::fromStdString(column.name));
    (column.kind == ColumnKind::Prevalence ? prevalence_ : incidence_)->setChecked(true);
    formula_->setText(QString::fromStdString(column.formula));
}

void ColumnChooser::setPopulation(const std::string& population) {
    population_ = population;
    suggestFormula();
}

void ColumnChooser::setRemovable(bool removable) {
    remove_->setVisible(removable);
}

std::optional<ColumnKind> ColumnChooser::kind() const {
    if (prevalence_->isChecked())
        return ColumnKind::Prevalence;
    return incidence_->isChecked() ? std::optional(ColumnKind::Incidence) : std::nullopt;
}

Observed ColumnChooser::observedIn(const Table& table) const {
    const TableColumn& column = table.columnNamed(column_->currentText().toStdString());
    if (!kind())
        throw InputError(Text::tr("Say whether “%1” is prevalence or incidence.").arg(column.name));
    return {column.name, *kind(), formula_->text().trimmed().toStdString(), column.values};
}

/// Sets the kind only if the heading implies it. "Cases" may mean prevalence or incidence, and a wrong guess
/// gives a wrong fit.
void ColumnChooser::guessKind() {
    if (const auto named = kindNamedBy(column_->currentText().toStdString()))
        (named == ColumnKind::Prevalence ? prevalence_ : incidence_)->setChecked(true);
}

void ColumnChooser::suggestFormula() {
    if (!kind())
        return;
    const QString usual = QString::fromStdString(defaultFormula(*model_, *kind(), population_));
    if (std::exchange(suggested_, usual) == formula_->text() || formula_->text().isEmpty())
        formula_->setText(usual);
    hint_->setText(kind() == ColumnKind::Prevalence
                       ? Tr::tr("Any formula in the model's names.")
                       : Tr::tr("A rate, which is summed over each period. %1 is the rate of infection, and "
                                "%2 becomes a slider for the fraction reported.")
                             .arg(newCasesName, reportedName));
    emit changed();
}

} // namespace epiphase

#include "ui/data/meaning_form.h"

#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/language/expression/parser.h"
#include "core/model/population.h"
#include "core/scene/data_setup.h"
#include "ui/controls/card.h"
#include "ui/support/language.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace epiphase {
namespace {

QLineEdit* makeField(const char* name, const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(placeholder);
    return field;
}

std::string textOf(const QLineEdit* field) {
    return field->text().trimmed().toStdString();
}

} // namespace

MeaningForm::MeaningForm(const Scene& scene)
    : model_(scene.model), inFractions_(isInFractions(scene.problem())), columns_(new QVBoxLayout),
      more_(new QPushButton(Tr::tr("Add a column"))), form_(new QFormLayout),
      population_(makeField("population", Tr::tr("people; the model is in fractions"))), unit_(new QComboBox),
      dayZero_(makeField("day zero", {})), period_(makeField("period", Tr::tr("the spacing of the rows"))) {
    more_->setAutoDefault(false);
    population_->setText(QString::fromStdString(model_->source.about.population));
    unit_->setObjectName("unit");
    unit_->addItems({Tr::tr("days"), Tr::tr("weeks"), Tr::tr("months"), Tr::tr("years")});
    form_->addRow(Tr::tr("Population"), population_);
    form_->addRow(Tr::tr("Model's time unit"), unit_);
    form_->addRow(Tr::tr("Date of t = 0"), dayZero_);
    form_->addRow(Tr::tr("Reporting period"), period_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(columns_);
    layout->addWidget(more_, 0, Qt::AlignLeft);
    layout->addLayout(form_);
    layout->addStretch();

    connect(more_, &QPushButton::clicked, this, [this] { addColumn(); });
    connect(dayZero_, &QLineEdit::textEdited, this, &MeaningForm::dayZeroMoved);
    connect(population_, &QLineEdit::textChanged, this, [this] {
        for (ColumnChooser* chooser : choosers_)
            chooser->setPopulation(asFactor(textOf(population_)));
    });
    showRows();
}

void MeaningForm::offer(const Table& table) {
    table_ = table;
    if (choosers_.empty())
        addColumn();
    for (ColumnChooser* chooser : choosers_)
        chooser->offer(table_, likeliestColumn(table_));
    unit_->setCurrentIndex(
        static_cast<int>(timeUnitOf(*model_).value_or(table_.unit.value_or(TimeUnit::Day))));
    dayZero_->setText(table_.dayZero ? QString::fromStdString(isoDate(*table_.dayZero)) : QString());
    showRows();
}

void MeaningForm::choose(const CaseData& chosen) {
    for (std::size_t k = 0; k < chosen.columns.size(); ++k)
        (k < choosers_.size() ? *choosers_[k] : addColumn()).choose(chosen.columns[k]);
    for (int index = 0; chosen.calendar && index < unit_->count(); ++index)
        if (daysIn(static_cast<TimeUnit>(index)) == chosen.calendar->daysPerUnit)
            unit_->setCurrentIndex(index);
    period_->setText(chosen.period ? QString::fromStdString(exactNumber(*chosen.period)) : QString());
}

ColumnChooser& MeaningForm::addColumn() {
    ColumnChooser* chooser = choosers_.emplace_back(new ColumnChooser(model_));
    columns_->addWidget(chooser);
    chooser->setPopulation(asFactor(textOf(population_)));
    chooser->offer(table_, choosers_.size() == 1
                               ? likeliestColumn(table_)
                               : static_cast<int>((choosers_.size() - 1) % table_.columns.size()));
    connect(chooser, &ColumnChooser::changed, this, &MeaningForm::showRows);
    connect(chooser, &ColumnChooser::changed, this, &MeaningForm::columnChanged);
    connect(chooser, &ColumnChooser::removalWanted, this, [this, chooser] {
        std::erase(choosers_, chooser);
        discard(chooser);
        showRows();
    });
    showRows();
    return *chooser;
}

void MeaningForm::showRows() {
    const auto isIncidence = [](const ColumnChooser* chooser) {
        return chooser->kind() == ColumnKind::Incidence;
    };
    for (ColumnChooser* chooser : choosers_)
        chooser->setRemovable(choosers_.size() > 1);
    more_->setVisible(choosers_.size() <
                      std::min<std::size_t>(table_.columns.size(), capacity::observedColumns));
    form_->setRowVisible(population_, inFractions_);
    form_->setRowVisible(unit_, table_.unit && !timeUnitOf(*model_));
    form_->setRowVisible(dayZero_, table_.dayZero.has_value());
    form_->setRowVisible(period_, std::ranges::any_of(choosers_, isIncidence));
}

Table MeaningForm::dated() const {
    Table table = table_;
    failureOf([&] { table.moveDayZero(parseDate(textOf(dayZero_))); });
    return table;
}

CaseData MeaningForm::caseData() const {
    Table table = table_;
    if (table.dayZero)
        table.moveDayZero(parseDate(textOf(dayZero_)));
    CaseData result = timesOf(table, static_cast<TimeUnit>(unit_->currentIndex()));
    for (const ColumnChooser* chooser : choosers_)
        result.columns.push_back(chooser->observedIn(table));
    if (inFractions_)
        refuseFractionsForPeople(*model_, result);
    if (!textOf(period_).empty())
        result.period = parseValue(textOf(period_));
    return result;
}

} // namespace epiphase

#include "ui/controls/sensitivity_controls.h"

#include "core/model/measure_language.h"
#include "core/model/varied_ranges.h"
#include "core/view/report/sensitivity_report.h"
#include "ui/controls/typeset_check_box.h"
#include "ui/panels/number_edit.h"

#include <QComboBox>
#include <QGridLayout>

namespace epiphase {
namespace {

QStringList usualMeasures(const Model& model) {
    const QString leading = QString::fromStdString(model.symbols.quantities[model.leadingQuantity()]);
    QStringList measures;
    if (model.hasR0())
        measures << "R0";
    measures << "peak(" + leading + ")"
             << "peak_time(" + leading + ")";
    if (!model.epidemiology.infected.empty())
        measures << "infections";
    measures << "final(" + leading + ")";
    if (model.dynamics.ode.autonomous)
        measures << "equilibrium(" + leading + ")";
    return measures;
}

Range shownRange(const Scene& scene, const VariedRanges& varied, int parameter) {
    const auto chosen = varied.find(scene.model->symbols.constants[parameter]);
    const std::optional<Range> own = chosen == varied.end() ? std::nullopt : chosen->second;
    return own ? *own : defaultVariedRange(scene.problem(), parameter);
}

} // namespace

SensitivityControls::SensitivityControls(Session& session, const Theme& theme)
    : session_(session), theme_(theme), model_(session.scene().model), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins(0, 0, 0, theme.px(4));
    grid_->setSpacing(theme.px(3));
    grid_->setColumnStretch(0, 1);
    addMeasure();
    addMethod();
    for (int k = 0; k < std::ssize(model_->symbols.parameters); ++k)
        if (!model_->symbols.parameters[k].inArray)
            addRange(k);
    addCount(Text::tr("Samples"), "samples", &SensitivitySettings::samples);
    addCount(Text::tr("Seed"), "sensitivity seed", &SensitivitySettings::seed);
}

bool SensitivityControls::change(const std::function<void(SensitivitySettings&)>& edit) {
    return session_.change(Tr::tr("change the sensitivity analysis"), [&](Scene& scene) {
        SensitivitySettings settings = scene.sensitivity;
        edit(settings);
        scene.setSensitivity(settings);
    });
}

void SensitivityControls::bindToScene(const std::function<void(const Scene&)>& show) {
    show(session_.scene());
    connect(&session_, &Session::sceneChanged, this, [this, show] {
        if (session_.scene().model == model_)
            show(session_.scene());
    });
}

void SensitivityControls::addRow(const Text& name, QWidget* control) {
    auto* label = new TextView(theme_, 0.95, ColorRole::Strong, TextView::Fit::Shrink);
    label->setText(name);
    control->setAccessibleName(plain(name));
    const int row = grid_->rowCount();
    grid_->addWidget(label, row, 0);
    grid_->addWidget(control, row, 1, 1, 2);
}

NumberEdit* SensitivityControls::makeField(const QString& name,
                                           const std::function<void(SensitivitySettings&, double)>& write) {
    auto* field = new NumberEdit(theme_, name, [this, write](double value) {
        return change([&](SensitivitySettings& settings) { write(settings, value); });
    });
    connect(field, &NumberEdit::unreadable, &session_, &Session::refused);
    return field;
}

void SensitivityControls::addMeasure() {
    auto* box = new QComboBox;
    box->setObjectName("measure");
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr);
    for (const QString& measure : usualMeasures(*model_))
        box->addItem(plain(measureLabel(*model_, measure.toStdString())), measure);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addRow(Text::tr("Measure"), box);
    const auto commit = [this, box] {
        const int listed = box->findText(box->currentText());
        const std::string measure =
            (listed < 0 ? box->currentText().trimmed() : box->itemData(listed).toString()).toStdString();
        if (measure == measureOf(*model_, session_.scene().sensitivity))
            return;
        change([&](SensitivitySettings& settings) {
            settings.measure = measure;
            parseMeasure(measureOf(*model_, settings), *model_);
        });
    };
    connect(box, &QComboBox::activated, this, commit);
    connect(box->lineEdit(), &QLineEdit::editingFinished, this, commit);
    bindToScene([box, shown = std::string()](const Scene& scene) mutable {
        const std::string measure = measureOf(*scene.model, scene.sensitivity);
        if (std::exchange(shown, measure) == measure)
            return;
        box->setCurrentIndex(box->findData(QString::fromStdString(measure)));
        if (box->currentIndex() < 0)
            box->setEditText(QString::fromStdString(measure));
    });
}

void SensitivityControls::addMethod() {
    auto* box = new QComboBox;
    box->setObjectName("method");
    box->setAccessibleName(Tr::tr("Method"));
    for (const std::string& word : sensitivityMethods.all())
        box->addItem(plain(nameOf(sensitivityMethods.find(word).value())));
    grid_->addWidget(box, grid_->rowCount(), 0, 1, 3);
    connect(box, &QComboBox::activated, this, [this](int index) {
        change(
            [&](SensitivitySettings& settings) { settings.method = static_cast<SensitivityMethod>(index); });
    });
    bindToScene(
        [box](const Scene& scene) { box->setCurrentIndex(static_cast<int>(scene.sensitivity.method)); });
}

void SensitivityControls::addRange(int parameter) {
    const std::string name = model_->symbols.constants[parameter];
    auto* entry = new TypesetCheckBox(theme_, Text::symbol(name));
    entry->box->setObjectName("vary " + QString::fromStdString(name));
    connect(entry->box, &QCheckBox::clicked, this, [this, name](bool isVaried) {
        change([&](SensitivitySettings& settings) {
            VariedRanges& varied = settings.varied.emplace(variedIn(session_.scene().problem(), settings));
            varied.erase(name);
            if (isVaried)
                varied[name] = std::nullopt;
        });
    });
    const auto fieldFor = [&](const QString& label, double Range::*end) {
        return makeField(label.arg(QString::fromStdString(name)),
                         [this, parameter, name, end](SensitivitySettings& settings, double value) {
                             const Scene& scene = session_.scene();
                             VariedRanges& varied =
                                 settings.varied.emplace(variedIn(scene.problem(), settings));
                             Range range = shownRange(scene, varied, parameter);
                             range.*end = value;
                             checkVariedRange(scene.problem(), parameter, range);
                             varied[name] = range;
                         });
    };
    NumberEdit* low = fieldFor(Tr::tr("Least value of %1"), &Range::low);
    NumberEdit* high = fieldFor(Tr::tr("Greatest value of %1"), &Range::high);
    high->setObjectName("high " + QString::fromStdString(name));
    const int row = grid_->rowCount();
    grid_->addWidget(entry, row, 0);
    grid_->addWidget(low, row, 1);
    grid_->addWidget(high, row, 2);
    bindToScene([=](const Scene& scene) {
        const VariedRanges varied = variedIn(scene.problem(), scene.sensitivity);
        const Range range =
            varied.contains(name) ? shownRange(scene, varied, parameter) : Range{notANumber, notANumber};
        entry->box->setChecked(varied.contains(name));
        low->showValue(range.low);
        high->showValue(range.high);
    });
}

void SensitivityControls::addCount(const Text& name, const char* objectName,
                                   int SensitivitySettings::*count) {
    NumberEdit* field = makeField(plain(name), [count](SensitivitySettings& settings, double value) {
        settings.*count = wholeNumber(value, 0, maxSeed);
    });
    field->setObjectName(objectName);
    addRow(name, field);
    bindToScene([field, count](const Scene& scene) { field->showValue(scene.sensitivity.*count); });
}

} // namespace epiphase

#include "ui/controls/fit_controls.h"

#include "core/base/names.h"
#include "core/scene/cumulative_data.h"
#include "core/scene/data_setup.h"
#include "core/view/report/fit_report.h"
#include "ui/controls/typeset_check_box.h"
#include "ui/panels/number_edit.h"
#include "ui/support/language.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace epiphase {
namespace {

Text describeColumns(const Scene& scene) {
    std::vector<Text> lines;
    for (const Observed& column : scene.data->columns)
        lines.push_back(Text::pattern("%1: %2").arg(column.name).arg(meaningOfColumn(scene, column)));
    return Text::join(lines, "\n");
}

} // namespace

FitControls::FitControls(Session& session, Fitter& fitter, const Theme& theme)
    : session_(session), model_(session.scene().model) {
    auto* columns = new TextView(theme, 0.9);
    auto* prompt = new TextView(theme, 0.86, ColorRole::Muted);
    auto* measures = new TextView(theme, 0.86, ColorRole::Muted);
    prompt->setText(Text::tr("Select the parameters to fit:"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, theme.px(4));
    layout->setSpacing(theme.px(3));
    layout->addWidget(columns);
    layout->addLayout(makeDataButtons(theme));
    layout->addWidget(makeDifferencesButton(theme), 0, Qt::AlignLeft);
    layout->addWidget(makeDatesBox());
    layout->addWidget(prompt);
    layout->addLayout(makeFreeBoxes(theme));
    layout->addLayout(makeLastRowField(theme));
    layout->addLayout(makeFitRow(fitter));
    layout->addWidget(measures);
    // A drag changes neither the data nor the fit, so their texts are rebuilt only when they change.
    bindToScene([columns, measures, data = DataPointer(),
                 fit = static_cast<const Fit*>(nullptr)](const Scene& scene) mutable {
        if (std::exchange(data, scene.data) != scene.data)
            columns->setText(describeColumns(scene));
        if (std::exchange(fit, scene.fit()) != scene.fit() || !fit)
            measures->setText(fit ? fitMeasures(*fit) : Text{});
    });
}

void FitControls::bindToScene(const std::function<void(const Scene&)>& show) {
    const auto update = [this, show] {
        if (session_.scene().model == model_ && session_.scene().data)
            show(session_.scene());
    };
    update();
    connect(&session_, &Session::sceneChanged, this, update);
}

QLayout* FitControls::makeDataButtons(const Theme& theme) {
    auto* row = new QHBoxLayout;
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& onClick) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setFont(theme.font(0.86));
        connect(button, &QToolButton::clicked, this, onClick);
        row->addWidget(button);
    };
    add("change data", Tr::tr("Change…"), [this] { emit changeOfDataWanted(); });
    add("remove data", Tr::tr("Remove the data"), [this] {
        session_.change(Tr::tr("remove the data"), [](Scene& scene) { scene = withoutData(scene); });
    });
    row->addStretch();
    return row;
}

QWidget* FitControls::makeDifferencesButton(const Theme& theme) {
    auto* button = new QToolButton(this);
    button->setObjectName("differences");
    button->setText(Tr::tr("Use the differences"));
    button->setToolTip(tooltip(Tr::tr("Replaces a running total by the new cases of each period.")));
    button->setFont(theme.font(0.86));
    connect(button, &QToolButton::clicked, this,
            [this] { session_.change(Tr::tr("use the differences"), useDifferences); });
    bindToScene([button, data = DataPointer()](const Scene& scene) mutable {
        if (std::exchange(data, scene.data) != scene.data)
            button->setVisible(hasCumulativeColumn(scene));
    });
    return button;
}

QWidget* FitControls::makeDatesBox() {
    auto* dates = new QCheckBox(Tr::tr("Dates on the time axis"), this);
    dates->setObjectName("dates");
    connect(dates, &QCheckBox::clicked, this, [this](bool shown) {
        session_.change(Tr::tr("change an axis"), [&](Scene& scene) {
            CaseData changed = *scene.data;
            changed.showsDates = shown;
            scene.data = std::make_shared<const CaseData>(std::move(changed));
        });
    });
    bindToScene([dates](const Scene& scene) {
        dates->setVisible(scene.data->calendar.has_value());
        dates->setChecked(scene.data->showsDates);
    });
    return dates;
}

QLayout* FitControls::makeLastRowField(const Theme& theme) {
    const Text name = Text::tr("Fit the rows up to $t$ =");
    auto* label = new TextView(theme, 0.95, ColorRole::Strong, TextView::Fit::Shrink);
    label->setText(name);
    auto* field = new NumberEdit(theme, plain(name), [this](double time) {
        return session_.change(Tr::tr("hold out rows"), [&](Scene& scene) { scene.holdOutAfter(time); });
    });
    field->setObjectName("fit until");
    connect(field, &NumberEdit::unreadable, &session_, &Session::refused);
    bindToScene([field](const Scene& scene) {
        field->showValue(scene.fitSetup.until.value_or(scene.data->times.back()));
    });
    auto* row = new QHBoxLayout;
    row->addWidget(label, 1);
    row->addWidget(field);
    return row;
}

QLayout* FitControls::makeFreeBoxes(const Theme& theme) {
    constexpr int boxesPerRow = 3;
    auto* grid = new QGridLayout;
    grid->setSpacing(theme.px(1));
    std::set<std::string> cells;
    for (const Parameter& parameter : model_->symbols.parameters)
        if (parameter.inArray && !indexOf(session_.scene().fitSetup.free, parameter.name))
            cells.insert(parameter.name);
    for (const std::string& name : fittableNames(*model_)) {
        if (cells.contains(name))
            continue;
        auto* entry = new TypesetCheckBox(theme, fittableSymbol(name));
        QCheckBox* box = entry->box;
        box->setObjectName("free " + QString::fromStdString(name));
        const int index = grid->count();
        grid->addWidget(entry, index / boxesPerRow, index % boxesPerRow);
        grid->setColumnStretch(index % boxesPerRow, 1);
        connect(box, &QCheckBox::clicked, this, [this, name](bool isFree) {
            session_.change(Tr::tr("choose what to fit"), [&](Scene& scene) {
                std::erase(scene.fitSetup.free, name);
                if (isFree)
                    scene.fitSetup.free.push_back(name);
            });
        });
        bindToScene([box, name](const Scene& scene) {
            box->setChecked(std::ranges::count(scene.fitSetup.free, name) > 0);
        });
    }
    return grid;
}

QLayout* FitControls::makeFitRow(Fitter& fitter) {
    auto* likelihood = new QComboBox(this);
    likelihood->setObjectName("likelihood");
    likelihood->setAccessibleName(Tr::tr("Likelihood"));
    likelihood->setToolTip(
        tooltip(Tr::tr("Least squares assumes constant variance. Poisson suits counts, and the negative "
                       "binomial suits overdispersed counts, as most real ones are.")));
    for (const std::string& word : likelihoods.all())
        likelihood->addItem(plain(nameOf(*likelihoods.find(word))));
    auto* progress = new QProgressBar(this);
    auto* button = new QPushButton;
    button->setObjectName("fit");
    auto* row = new QHBoxLayout;
    row->addWidget(likelihood, 1);
    row->addWidget(progress, 1);
    row->addWidget(button);

    connect(likelihood, &QComboBox::activated, this, [this](int index) {
        session_.change(Tr::tr("choose what to fit"),
                        [&](Scene& scene) { scene.fitSetup.likelihood = static_cast<Likelihood>(index); });
    });
    bindToScene([likelihood](const Scene& scene) {
        likelihood->setCurrentIndex(static_cast<int>(scene.fitSetup.likelihood));
    });
    const auto showProgress = [&fitter, likelihood, progress, button] {
        likelihood->setVisible(!fitter.isRunning());
        progress->setVisible(fitter.isRunning());
        progress->setValue(qRound(progress->maximum() * fitter.progress()));
        button->setText(fitter.isRunning() ? Tr::tr("Cancel") : Tr::tr("Fit the data"));
    };
    connect(button, &QPushButton::clicked, &fitter, &Fitter::toggle);
    connect(&fitter, &Fitter::changed, this, showProgress);
    showProgress();
    return row;
}

} // namespace epiphase

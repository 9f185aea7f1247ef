#include "ui/controls/stochastic_controls.h"

#include "core/base/capacity.h"
#include "core/model/population.h"
#include "core/scene/sampling_setup.h"
#include "ui/controls/text_view.h"
#include "ui/panels/number_edit.h"
#include "ui/support/language.h"

#include <QGridLayout>
#include <QToolButton>

namespace epiphase {
StochasticControls::StochasticControls(Session& session, const Theme& theme)
    : session_(session), theme_(theme), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins(0, 0, 0, theme.px(4));
    grid_->setSpacing(theme.px(3));
    grid_->setColumnStretch(0, 1);
    addField(
        Text::tr("Population"), "population",
        [](const Scene& scene) {
            return needsPopulation(scene.problem())
                       ? effectiveStochasticSettings(scene.stochasticInput()).population.value_or(notANumber)
                       : scene.stochastic.population;
        },
        [](StochasticSettings& settings, double value) { settings.population = value; });
    addField(
        Text::tr("Vectors per host"), "vectors per host",
        [](const Scene& scene) {
            return needsVectorsPerHost(scene.problem())
                       ? std::optional(
                             effectiveStochasticSettings(scene.stochasticInput()).vectorsPerHost.value_or(1))
                       : std::nullopt;
        },
        [](StochasticSettings& settings, double value) { settings.vectorsPerHost = value; });
    addField(
        Text::tr("Runs"), "runs", [](const Scene& scene) { return scene.stochastic.runs; },
        [](StochasticSettings& settings, double value) {
            settings.runs = wholeNumber(value, 1, capacity::runsInAPanel);
        });
    addField(
        Text::tr("Seed"), "seed", [](const Scene& scene) { return scene.stochastic.seed; },
        [](StochasticSettings& settings, double value) { settings.seed = wholeNumber(value, 0, maxSeed); });
    addButtons();
}

void StochasticControls::addField(const Text& name, const char* objectName, const Read& read,
                                  const std::function<void(StochasticSettings&, double)>& write) {
    auto* label = new TextView(theme_, 0.95, ColorRole::Strong, TextView::Fit::Shrink);
    label->setText(name);
    auto* field = new NumberEdit(theme_, plain(name), [this, write](double value) {
        return session_.change(Tr::tr("change the stochastic runs"), [&](Scene& scene) {
            StochasticSettings settings = scene.stochastic;
            write(settings, value);
            scene.setStochastic(settings);
        });
    });
    field->setObjectName(objectName);
    connect(field, &NumberEdit::unreadable, &session_, &Session::refused);
    grid_->addWidget(label, grid_->rowCount(), 0);
    grid_->addWidget(field, grid_->rowCount() - 1, 1);
    const auto show = [this, read, label, field] {
        const std::optional<double> value = read(session_.scene());
        label->setVisible(value.has_value());
        field->setVisible(value.has_value());
        field->showValue(value.value_or(notANumber));
    };
    connect(&session_, &Session::sceneChanged, this, show);
    show();
}

void StochasticControls::addButtons() {
    auto* row = new QHBoxLayout;
    grid_->addLayout(row, grid_->rowCount(), 0, 1, 2);
    const auto add = [&](const char* name, const QString& text, const QString& step, void (*edit)(Scene&)) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setFont(theme_.font(0.86));
        connect(button, &QToolButton::clicked, this, [this, step, edit] { session_.change(step, edit); });
        row->addWidget(button);
    };
    add("other runs", Tr::tr("New seed"), Tr::tr("change the stochastic runs"),
        [](Scene& scene) { scene.stochastic.seed = scene.stochastic.seed % maxSeed + 1; });
    if (!session_.scene().model->epidemiology.infected.empty())
        add("one case", Tr::tr("Start with one case"), Tr::tr("move an initial condition"), startWithOneCase);
    row->addStretch();
}

} // namespace epiphase

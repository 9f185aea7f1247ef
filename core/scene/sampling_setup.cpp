#include "core/scene/sampling_setup.h"

#include "core/analysis/stochastic/outbreak_probability.h"
#include "core/scene/panel_kinds.h"

namespace epiphase {

bool showsStochasticRuns(const Scene& scene) {
    return canSimulateStochastically(*scene.model) &&
           std::ranges::any_of(scene.panels, [](const Panel& panel) {
               return panel.kind == PanelKind::Stochastic || panel.kind == PanelKind::FinalSizes ||
                      panel.shows(Layer::StochasticRuns) || panel.shows(Layer::OutbreakProbability);
           });
}

void startWithOneCase(Scene& scene) {
    scene.setSelectedInitialCondition(oneCaseInitialCondition(scene.stochasticInput()));
}

bool showsSensitivity(const Scene& scene) {
    return !scene.parameterRanges.empty() && std::ranges::any_of(scene.panels, [](const Panel& panel) {
        return panel.kind == PanelKind::Tornado || panel.kind == PanelKind::MeasureHistogram ||
               panel.kind == PanelKind::ScatterPlot || panel.shows(Layer::UncertaintyBand);
    });
}

} // namespace epiphase

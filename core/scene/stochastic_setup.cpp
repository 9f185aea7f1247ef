#include "core/scene/stochastic_setup.h"

#include "core/analysis/stochastic/outbreak_probability.h"
#include "core/scene/panel_kinds.h"

namespace epiphase {

bool showsChance(const Scene& scene) {
    return canRunByChance(*scene.model) && std::ranges::any_of(scene.panels, [](const Panel& panel) {
               return panel.kind->draw == drawChance || panel.kind->draw == drawFinalSizes ||
                      panel.shows(Layer::ChanceRuns) || panel.shows(Layer::OutbreakChance);
           });
}

void startWithOneCase(Scene& scene) {
    scene.setSelectedStart(oneCaseStart(scene));
}

} // namespace epiphase

#include "core/scene/default_view/default_view.h"

#include "core/analysis/portrait/time_spans.h"
#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/model/region.h"
#include "core/scene/data_setup.h"
#include "core/scene/default_view/default_orbits.h"
#include "core/scene/default_view/default_panels.h"
#include "core/scene/default_view/default_parameter.h"
#include "core/scene/panel_kinds.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// An edit can leave a start outside the region, or take away all that told two starts apart.
void dropIdleOrbits(Scene& scene) {
    Region region(scene.model->region, scene.setting.parameters);
    for (int k = static_cast<int>(scene.setting.orbits.size()) - 1; k >= 0; --k)
        if (k != scene.setting.selectedOrbit &&
            (!region.contains(scene.stateOf(scene.setting.orbits[k]).data()) ||
             std::ranges::count(scene.setting.orbits, scene.setting.orbits[k]) > 1))
            scene.removeOrbit(k);
}

} // namespace

void chooseTimeSpan(Scene& scene) {
    if (scene.endTime <= scene.model->startTime)
        scene.endTime = scene.model->startTime + openingSpan(scene);
}

Scene withDefaults(Scene scene, ParameterInHand hand) {
    chooseTimeSpan(scene);
    if (!scene.panels.empty())
        return scene;
    const SceneAnalysis analysis(scene, {});
    scene.panels = openingPanels(analysis);
    addCompanions(scene, analysis);
    if (hand == ParameterInHand::Choose && scene.parameterInHand == 0)
        chooseParameterInHand(scene, analysis);
    return scene;
}

Scene afterEdit(const Scene& scene, const Edit& edit) {
    const Model& before = *scene.model;
    const Model& after = *edit.after.model;
    const auto survives = [&](const std::string& name) {
        return indexOf(after.quantities, name).has_value();
    };
    if (std::ranges::none_of(before.variables(), survives)) {
        Scene fresh = edit.after;
        bringData(scene, fresh);
        return fresh;
    }
    Scene result = carryOver(scene, edit.after.model);
    const auto fits = [&](const Panel& panel) { return whyUnavailable(panel.kind, after).empty(); };
    if (scene.panels == edit.before.panels ||
        (before.dimension() != after.dimension() && !std::ranges::all_of(scene.panels, fits)))
        result.panels = edit.after.panels;
    if (scene.endTime == edit.before.endTime || result.endTime <= after.startTime)
        result.endTime = edit.after.endTime;
    if (scene.setting.orbits == edit.before.setting.orbits) {
        result.setting.orbits = edit.after.setting.orbits;
        result.setting.selectedOrbit = 0;
    }
    dropIdleOrbits(result);
    if (scene.tracks == edit.before.tracks && scene.setting.parameters == edit.before.setting.parameters) {
        result.tracks = edit.after.tracks;
        result.setParameters(Values(result.setting.parameters));
    }
    if (scene.parameterInHand == edit.before.parameterInHand &&
        scene.setting.parameters == edit.before.setting.parameters)
        result.parameterInHand = edit.after.parameterInHand;
    if (result.panels != scene.panels)
        bringData(scene, result);
    return result;
}

} // namespace epiphase

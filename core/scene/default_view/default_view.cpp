#include "core/scene/default_view/default_view.h"

#include "core/analysis/portrait/time_spans.h"
#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/model/region.h"
#include "core/scene/data_setup.h"
#include "core/scene/default_view/analysis_layouts.h"
#include "core/scene/default_view/default_orbits.h"
#include "core/scene/default_view/default_panels.h"
#include "core/scene/default_view/default_parameter.h"
#include "core/scene/panel_kinds.h"

namespace epiphase {
namespace {

/// An edit can leave an initial condition outside the region, or make two of them equal.
void dropInvalidOrDuplicateOrbits(Scene& scene) {
    Region region(scene.model->dynamics.region, scene.runSettings.parameters);
    for (int k = static_cast<int>(scene.runSettings.orbits.size()) - 1; k >= 0; --k)
        if (k != scene.runSettings.selectedOrbit &&
            (!region.contains(scene.stateOf(scene.runSettings.orbits[k]).data()) ||
             std::ranges::count(scene.runSettings.orbits, scene.runSettings.orbits[k]) > 1))
            scene.removeOrbit(k);
}

} // namespace

void chooseTimeSpan(Scene& scene) {
    if (scene.endTime <= scene.model->dynamics.startTime)
        scene.endTime = scene.model->dynamics.startTime + defaultTimeSpan(scene.problem());
}

Scene withDefaultView(Scene scene, ActiveParameter active) {
    const double statedEnd = scene.endTime;
    chooseTimeSpan(scene);
    if (!scene.panels.empty())
        return scene;
    const bool hasOneOrbit = scene.runSettings.orbits.size() == 1;
    PhasePortrait portrait(scene, {});
    if (addConvergingOrbit(scene, portrait)) {
        scene.endTime = statedEnd;
        chooseTimeSpan(scene);
        portrait = PhasePortrait(scene, {});
    }
    if (whyUnavailable(Job::Control, *scene.model).empty())
        layOutFor(Job::Control, scene);
    else
        scene.panels = defaultPanels(portrait);
    if (hasOneOrbit)
        addDefaultOrbits(scene, portrait);
    if (active == ActiveParameter::Choose && scene.activeParameter == 0)
        chooseActiveParameter(scene, portrait);
    return scene;
}

Scene afterEdit(const Scene& scene, const Edit& edit) {
    const Model& before = *scene.model;
    const Model& after = *edit.after.model;
    const auto survives = [&](const std::string& name) {
        return indexOf(after.symbols.quantities, name).has_value();
    };
    if (std::ranges::none_of(before.variables(), survives)) {
        Scene fresh = edit.after;
        copyDataTo(scene, fresh);
        return fresh;
    }
    Scene result = carryOver(scene, edit.after.model);
    const auto fits = [&](const Panel& panel) { return whyUnavailable(panel.kind, after).empty(); };
    const bool hasOtherShape = before.dimension() != after.dimension() ||
                               before.dynamics.time != after.dynamics.time ||
                               before.source.hasIndices != after.source.hasIndices;
    if (scene.panels == edit.before.panels || (hasOtherShape && !std::ranges::all_of(scene.panels, fits)))
        result.panels = edit.after.panels;
    if (scene.endTime == edit.before.endTime || result.endTime <= after.dynamics.startTime)
        result.endTime = edit.after.endTime;
    if (scene.runSettings.orbits == edit.before.runSettings.orbits) {
        result.runSettings.orbits = edit.after.runSettings.orbits;
        result.runSettings.selectedOrbit = edit.after.runSettings.selectedOrbit;
    }
    dropInvalidOrDuplicateOrbits(result);
    if (scene.parameterRanges == edit.before.parameterRanges &&
        scene.runSettings.parameters == edit.before.runSettings.parameters) {
        result.parameterRanges = edit.after.parameterRanges;
        result.setParameters(Values(result.runSettings.parameters));
    }
    if (scene.activeParameter == edit.before.activeParameter &&
        scene.runSettings.parameters == edit.before.runSettings.parameters)
        result.activeParameter = edit.after.activeParameter;
    if (result.panels != scene.panels)
        copyDataTo(scene, result);
    return result;
}

} // namespace epiphase

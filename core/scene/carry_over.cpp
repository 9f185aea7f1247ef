#include "core/base/names.h"
#include "core/model/defaults.h"
#include "core/scene/scene.h"

#include <algorithm>

namespace epiphase {
namespace {

/// The text that was edited showed the values `shown`.
void dropOverruledValues(SceneChange& choices, const Model& before, const Values& shown, const Model& after) {
    for (int k = 0; k < std::ssize(after.symbols.parameters); ++k) {
        const Parameter& parameter = after.symbols.parameters[k];
        const auto known = indexOf(before.parameterNames(), parameter.name);
        if (!known)
            continue;
        const Parameter& old = before.symbols.parameters[*known];
        const bool edited = parameter.stated && shown[*known] != parameter.value;
        if (edited)
            choices.values.erase(parameter.name);
        // A range that we chose follows the value in the text, but must not move because a slider has.
        const bool onlySlid = !edited && old.value != parameter.value &&
                              parameter.parameterRange == defaultParameterRange(after, k);
        if (onlySlid)
            choices.sliders.insert(
                {parameter.name, {old.parameterRange.range, old.parameterRange.logarithmic}});
        else if (old.parameterRange != parameter.parameterRange)
            choices.sliders.erase(parameter.name);
    }
}

void dropOverruledStarts(SceneChange& choices, const Model& before, const Model& after) {
    const Values oldStart = initialState(before, before.defaultValues(), {});
    const Values newStart = initialState(after, after.defaultValues(), {});
    for (int i = 0; i < after.size() && choices.orbits && !choices.orbits->empty(); ++i)
        if (const auto old = indexOf(before.variables(), after.symbols.quantities[i]);
            old && oldStart[*old] != newStart[i])
            (*choices.orbits)[choices.selectedOrbit.value_or(0)].values.erase(after.symbols.quantities[i]);
    if (before.dynamics.endTime != after.dynamics.endTime || choices.endTime <= after.dynamics.startTime)
        choices.endTime.reset();
}

} // namespace

Scene carryOver(const Scene& scene, const ModelPointer& edited) {
    const auto carried = [&](const Scene& source) {
        SceneChange choices = describe(source);
        const NamedValues own = choices.values;
        dropOverruledValues(choices, *scene.model, scene.runSettings.parameters, *edited);
        dropOverruledStarts(choices, *scene.model, *edited);
        // A pinned run keeps what sets it apart.
        for (std::size_t k = 0; k < source.runSettings.parameters.size(); ++k)
            if (source.runSettings.parameters[k] != scene.runSettings.parameters[k])
                choices.values.insert(*own.find(scene.model->symbols.constants[k]));
        Scene result(edited);
        apply(choices, result, UnknownNames::Skip);
        return result;
    };
    Scene result = carried(scene);
    result.preset = scene.preset;
    result.figure = scene.figure;
    for (int pin = 0; pin < std::ssize(scene.pins); ++pin)
        result.pins.push_back(carried(scene.pinned(pin)).runSettings);
    return result;
}

} // namespace epiphase

#include "core/base/names.h"
#include "core/model/defaults.h"
#include "core/scene/scene.h"

#include <algorithm>

namespace epiphase {
namespace {

/// Drops the user's values and slider ranges where the edit has set new ones. `shown` holds the values that
/// the text had before the edit.
void dropOverruledValues(SceneChange& choices, const Model& before, const Values& shown, const Model& after) {
    const std::vector<std::string> names = before.parameterNames();
    for (int k = 0; k < std::ssize(after.symbols.parameters); ++k) {
        const Parameter& parameter = after.symbols.parameters[k];
        const auto known = indexOf(names, parameter.name);
        if (!known)
            continue;
        const Parameter& old = before.symbols.parameters[*known];
        // A value whose line was deleted goes too. Otherwise the editor would write it back as the user
        // types.
        const bool edited = shown[*known] != parameter.value;
        if (edited)
            choices.values.erase(parameter.name);
        // A default range follows the value in the text, but must not change because a slider has moved.
        const bool movedBySlider = !edited && old.value != parameter.value &&
                                   parameter.parameterRange == defaultParameterRange(after, k);
        if (movedBySlider)
            choices.sliders.insert(
                {parameter.name, {old.parameterRange.range, old.parameterRange.logarithmic}});
        else if (old.parameterRange != parameter.parameterRange)
            choices.sliders.erase(parameter.name);
    }
}

void dropOverruledInitialValues(SceneChange& choices, const Model& before, const Model& after) {
    const Values oldInitial = initialState(before, before.defaultValues(), {});
    const Values newInitial = initialState(after, after.defaultValues(), {});
    for (int i = 0; i < after.size() && choices.orbits && !choices.orbits->empty(); ++i)
        if (const auto old = indexOf(before.variables(), after.symbols.quantities[i]);
            old && oldInitial[*old] != newInitial[i])
            (*choices.orbits)[choices.selectedOrbit.value_or(0)].values.erase(after.symbols.quantities[i]);
    if (before.dynamics.endTime != after.dynamics.endTime || choices.endTime <= after.dynamics.startTime)
        choices.endTime.reset();
}

} // namespace

Scene carryOver(const Scene& scene, const ModelPointer& edited) {
    const auto carried = [&](const Scene& source) {
        SceneChange choices = describe(source);
        const NamedValues originalValues = choices.values;
        dropOverruledValues(choices, *scene.model, scene.runSettings.parameters, *edited);
        dropOverruledInitialValues(choices, *scene.model, *edited);
        // A pinned run keeps the values in which it differs from the current run.
        for (std::size_t k = 0; k < source.runSettings.parameters.size(); ++k)
            if (source.runSettings.parameters[k] != scene.runSettings.parameters[k])
                choices.values.insert(*originalValues.find(scene.model->symbols.constants[k]));
        Scene result(edited);
        apply(choices, result, UnknownNames::Skip);
        return result;
    };
    Scene result = carried(scene);
    result.preset = scene.preset;
    result.figure = scene.figure;
    result.pins = scene.pins;
    for (int pin = 0; pin < std::ssize(scene.pins); ++pin)
        if (scene.pins[pin].frozen)
            result.pins[pin].frozen = carried(scene.pinned(pin)).runSettings;
    return result;
}

} // namespace epiphase

#include "core/scene/pin.h"

#include "core/analysis/fitting/free_parameters.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include "core/language/expression/parser.h"
#include "core/model/region.h"

namespace epiphase {
namespace {

NamedValues differencesOf(const RunSettings& run, const ModelSetup& current) {
    const Model& model = *current.model;
    NamedValues changes;
    for (std::size_t k = 0; k < run.parameters.size(); ++k)
        if (run.parameters[k] != current.runSettings.parameters[k])
            changes[model.symbols.constants[k]] = run.parameters[k];
    const ModelSetup other{current.model, run};
    const Values own = other.problem().initialState();
    const Values usual = other.stateOf(current.selectedInitialCondition());
    for (int i = 0; i < model.size(); ++i)
        if (own[i] != usual[i])
            changes[initialValueName(model, i)] = own[i];
    return changes;
}

} // namespace

RunSettings Pin::settingsFrom(const ModelSetup& current) const {
    if (frozen)
        return *frozen;
    const Model& model = *current.model;
    RunSettings run = current.runSettings;
    for (std::size_t k = 0; k < run.parameters.size(); ++k)
        if (const auto change = changes.find(model.symbols.constants[k]); change != changes.end())
            run.parameters[k] = change->second;
    for (int i = 0; i < model.size() && !run.orbits.empty(); ++i)
        if (const auto change = changes.find(initialValueName(model, i)); change != changes.end())
            run.orbits[run.selectedOrbit].values[i] = change->second;
    return run;
}

NamedValues readChanges(std::string_view text, const ModelSetup& setup) {
    std::string lines(text);
    std::ranges::replace(lines, ';', '\n');
    NamedValues changes;
    for (const std::string& line : splitLines(lines)) {
        if (trimmed(line).empty())
            continue;
        const std::size_t equals = line.find('=');
        if (equals == std::string::npos || equals != line.rfind('='))
            throw InputError(
                Text::tr("“%1” is not understood. Write changes like b = 0.3; m = 5000.").arg(trimmed(line)));
        changes[fittableName(*setup.model, trimmed(line.substr(0, equals)))] =
            parseValue(line.substr(equals + 1));
    }
    const ModelSetup changed{setup.model, Pin{.changes = changes}.settingsFrom(setup)};
    if (const Text broken = brokenConstraintOf(changed.problem()); !broken.empty())
        throw InputError(Text::tr("That value is not allowed: the model requires %1.").arg(broken));
    return changes;
}

std::string writeChanges(const Pin& pin, const ModelSetup& setup, char decimalMark) {
    std::string text;
    for (const auto& [name, value] : pin.frozen ? differencesOf(*pin.frozen, setup) : pin.changes)
        text += (text.empty() ? "" : "; ") + name + " = " + withDecimalMark(exactNumber(value), decimalMark);
    return text;
}

} // namespace epiphase

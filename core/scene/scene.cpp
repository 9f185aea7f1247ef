#include "core/scene/scene.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/data/table/matrix.h"
#include "core/model/region.h"

namespace epiphase {
namespace {

std::vector<InitialCondition> initialConditionsOf(const std::vector<NamedInitialCondition>& named,
                                                  const Scene& scene, UnknownNames unknown) {
    if (std::ssize(named) > capacity::orbits)
        throw InputError(Text::tr("There can be at most %1 orbits.").arg(capacity::orbits));
    std::vector<InitialCondition> initialConditions;
    for (const NamedInitialCondition& orbit : named) {
        InitialCondition& initial =
            initialConditions.emplace_back(InitialCondition{{}, orbit.time, orbit.backward});
        initial.values.resize(scene.model->size());
        for (const auto& [name, value] : orbit.values)
            if (unknown == UnknownNames::Refuse || indexOf(scene.model->variables(), name))
                initial.values[scene.model->variableNamed(name)] = value;
    }
    return initialConditions;
}

/// The sliders presented by default: the preset's active parameter.
std::vector<std::string> presentedByDefault(const Scene& scene) {
    std::vector<std::string> names;
    for (const Preset& preset : presetsOf(scene.model->source.about))
        if (preset.change.activeParameter &&
            (preset.id == scene.preset || &preset == presetsOf(scene.model->source.about).data()))
            names = {*preset.change.activeParameter};
    return names;
}

} // namespace

Scene::Scene(ModelPointer source) : ModelSetup{std::move(source)} {
    endTime = model->dynamics.endTime.value_or(model->dynamics.startTime);
    runSettings.parameters = model->defaultValues();
    runSettings.orbits.push_back(selectedInitialCondition());
    for (const Parameter& parameter : model->symbols.parameters)
        parameterRanges.push_back(parameter.parameterRange);
}

void Scene::setParameter(int index, double value) {
    Values values = runSettings.parameters;
    values[index] = value;
    setParameters(values);
}

void Scene::setParameters(const Values& values) {
    if (const auto* violated = Region(model->dynamics.limits, values).violated(nullptr))
        throw InputError(
            Text::tr("That value is not allowed: the model requires %1.").arg(violated->wording));
    runSettings.parameters = values;
    for (std::size_t k = 0; k < values.size(); ++k)
        parameterRanges[k].widen(values[k]);
}

void Scene::setArray(const ParameterArray& array, std::string_view table) {
    const Values cells = readMatrix(table, std::max(1, static_cast<int>(array.rows.size())),
                                    static_cast<int>(array.columns.size()));
    Values values = runSettings.parameters;
    for (std::size_t k = 0; k < cells.size(); ++k)
        if (const std::optional<int> parameter = array.parameters[k])
            values[*parameter] = cells[k];
    setParameters(values);
}

void Scene::setSelectedInitialCondition(const InitialCondition& initial) {
    const auto* violated =
        Region(model->dynamics.region, runSettings.parameters).violated(stateOf(initial).data());
    if (violated && !violated->assumed)
        throw InputError(Text::tr("That initial condition is outside the region, which requires %1.")
                             .arg(violated->wording));
    runSettings.orbits.resize(std::max<std::size_t>(runSettings.orbits.size(), 1));
    runSettings.orbits[runSettings.selectedOrbit] = initial;
}

bool Scene::presents(int parameter) const {
    return parameter == activeParameter || indexOf(presented.empty() ? presentedByDefault(*this) : presented,
                                                   model->symbols.constants[parameter]);
}

void Scene::togglePresented(int parameter) {
    if (presented.empty())
        presented = presentedByDefault(*this);
    if (!presents(parameter))
        presented.push_back(model->symbols.constants[parameter]);
    else
        std::erase(presented, model->symbols.constants[parameter]);
    // The active parameter's slider is always shown. So it must be listed, to stay when another becomes
    // active; and if it is the one toggled, another must become active.
    if (parameter != activeParameter && !indexOf(presented, model->symbols.constants[activeParameter]))
        presented.push_back(model->symbols.constants[activeParameter]);
    else if (parameter == activeParameter && !presented.empty())
        activeParameter = indexOf(model->parameterNames(), presented.front()).value_or(activeParameter);
}

void Scene::setEndTime(double time) {
    if (!Range{model->dynamics.startTime, time}.isUsable())
        throw InputError(Text::tr("The end time must come after the initial time, t = %1.")
                             .arg(model->dynamics.startTime, 10));
    endTime = time;
}

void Scene::setStochastic(const StochasticSettings& settings) {
    if (settings.runs < 1 || settings.runs > capacity::runs)
        throw InputError(Text::tr("The number of runs must be from 1 to %1.").arg(capacity::runs));
    if (settings.population && !Range{1, capacity::individuals}.contains(*settings.population))
        throw InputError(Text::tr("The population must be from 1 to %1.").arg(capacity::individuals));
    if (settings.vectorsPerHost &&
        !(*settings.vectorsPerHost > 0 && *settings.vectorsPerHost <= capacity::individuals))
        throw InputError(Text::tr("The number of vectors per host must be positive."));
    stochastic = settings;
}

void Scene::setSensitivity(const SensitivitySettings& settings) {
    constexpr int minSamples = 20;
    if (settings.samples < minSamples || settings.samples > capacity::samples)
        throw InputError(
            Text::tr("The number of samples must be from %1 to %2.").arg(minSamples).arg(capacity::samples));
    sensitivity = settings;
}

void Scene::removeOrbit(int index) {
    runSettings.orbits.erase(runSettings.orbits.begin() + index);
    if (runSettings.selectedOrbit >= index)
        runSettings.selectedOrbit = std::max(0, runSettings.selectedOrbit - 1);
}

Scene Scene::pinned(int pin) const {
    Scene result = *this;
    result.runSettings = pins[pin].settingsFrom(*this);
    result.pins.clear();
    return result;
}

bool Scene::isPinned() const {
    return std::ranges::any_of(pins, [this](const Pin& pin) { return pin.frozen == runSettings; });
}

bool Scene::hasScenarios() const {
    return std::ranges::any_of(pins, [](const Pin& pin) { return !pin.frozen; });
}

void Scene::togglePin() {
    if (std::erase_if(pins, [this](const Pin& pin) { return pin.frozen == runSettings; }) == 0)
        addPin({runSettings});
}

void Scene::addPin(Pin pin) {
    if (std::ssize(pins) >= capacity::pins)
        throw InputError(Text::tr("At most %1 runs can be compared.").arg(capacity::pins));
    pins.push_back(std::move(pin));
}

void Scene::compare(const std::vector<std::pair<int, double>>& parameterValues) {
    const Values others = runSettings.parameters;
    pins.clear();
    for (const auto& [parameter, value] : parameterValues) {
        runSettings.parameters = others;
        setParameter(parameter, value);
        if (!isPinned())
            togglePin();
    }
}

void Scene::setData(DataPointer newData) {
    data = std::move(newData);
    lastFit = {};
    fitSetup.until.reset();
    if (data && endTime > model->dynamics.startTime)
        endTime = std::max(endTime, endOfData(*data));
}

void Scene::holdOutAfter(double time) {
    const auto firstHeld = std::upper_bound(data->times.begin() + 1, data->times.end(), time);
    fitSetup.until = firstHeld == data->times.end() ? std::nullopt : std::optional(*(firstHeld - 1));
}

void Scene::keepFit(Fit result) {
    lastFit = {std::make_shared<const Fit>(std::move(result)), runSettings.parameters,
               selectedInitialCondition(), fitSetup.likelihood, fitSetup.until};
}

const Fit* Scene::fit() const {
    const bool holds = lastFit == StoredFit{lastFit.result, runSettings.parameters,
                                            selectedInitialCondition(), fitSetup.likelihood, fitSetup.until};
    return holds ? lastFit.result.get() : nullptr;
}

void apply(const SceneChange& change, Scene& scene, UnknownNames unknown) {
    const std::vector<std::string> parameterNames = scene.model->parameterNames();
    const auto applies = [&](const std::string& name) {
        return unknown == UnknownNames::Refuse || indexOf(parameterNames, name);
    };
    for (const auto& [name, slider] : change.sliders) {
        if (applies(name)) {
            ParameterRange& current = scene.parameterRanges[scene.model->parameterNamed(name)];
            current = {slider.range,
                       slider.logarithmic.value_or(current.logarithmic) && slider.range.low > 0};
        }
    }
    Values values = scene.runSettings.parameters;
    for (const auto& [name, value] : change.values)
        if (applies(name))
            values[scene.model->parameterNamed(name)] = value;
    const bool allowed = Region(scene.model->dynamics.limits, values).contains(nullptr);
    scene.setParameters(allowed || unknown == UnknownNames::Refuse ? values : scene.runSettings.parameters);
    if (change.orbits) {
        scene.runSettings.orbits = initialConditionsOf(*change.orbits, scene, unknown);
        scene.runSettings.selectedOrbit = 0;
    }
    if (change.selectedOrbit && !scene.runSettings.orbits.empty())
        scene.runSettings.selectedOrbit =
            std::clamp(*change.selectedOrbit, 0, static_cast<int>(scene.runSettings.orbits.size()) - 1);
    if (change.selectedEquilibrium)
        scene.selectedEquilibrium = change.selectedEquilibrium;
    if (change.data)
        scene.setData(change.data);
    if (change.endTime)
        scene.setEndTime(*change.endTime);
    if (change.activeParameter && applies(*change.activeParameter))
        scene.activeParameter = scene.model->parameterNamed(*change.activeParameter);
    scene.panels = change.panels.value_or(scene.panels);
    scene.presented = change.presented.value_or(scene.presented);
    scene.lettered = change.lettered.value_or(scene.lettered);
    scene.hidesAnswers = change.hidesAnswers.value_or(scene.hidesAnswers);
    scene.setStochastic(change.stochastic.value_or(scene.stochastic));
    scene.setSensitivity(change.sensitivity.value_or(scene.sensitivity));
    scene.fitSetup.likelihood = change.likelihood.value_or(scene.fitSetup.likelihood);
    if (change.fitUntil && scene.data)
        scene.holdOutAfter(*change.fitUntil);
    if (change.free) {
        scene.fitSetup.free = *change.free;
        std::erase_if(scene.fitSetup.free, [known = fittableNames(*scene.model)](const std::string& name) {
            return !indexOf(known, name);
        });
    }
}

SceneChange describe(const Scene& scene) {
    const Model& model = *scene.model;
    SceneChange change{.orbits = std::vector<NamedInitialCondition>{},
                       .selectedOrbit = scene.runSettings.selectedOrbit,
                       .selectedEquilibrium = scene.selectedEquilibrium,
                       .panels = scene.panels,
                       .presented = scene.presented,
                       .data = scene.data};
    if (scene.data) {
        change.free = scene.fitSetup.free;
        change.likelihood = scene.fitSetup.likelihood;
        change.fitUntil = scene.fitSetup.until;
    }
    if (scene.stochastic != StochasticSettings{})
        change.stochastic = scene.stochastic;
    if (scene.sensitivity != SensitivitySettings{})
        change.sensitivity = scene.sensitivity;
    if (scene.hidesAnswers)
        change.hidesAnswers = true;
    if (scene.lettered)
        change.lettered = true;
    if (scene.endTime > model.dynamics.startTime)
        change.endTime = scene.endTime;
    for (std::size_t k = 0; k < model.symbols.parameters.size(); ++k) {
        change.values[model.symbols.constants[k]] = scene.runSettings.parameters[k];
        if (scene.parameterRanges[k] != model.symbols.parameters[k].parameterRange)
            change.sliders[model.symbols.constants[k]] = {scene.parameterRanges[k].range,
                                                          scene.parameterRanges[k].logarithmic};
    }
    if (!model.symbols.parameters.empty())
        change.activeParameter = model.symbols.constants[scene.activeParameter];
    for (const InitialCondition& initial : scene.runSettings.orbits) {
        NamedInitialCondition& named =
            change.orbits->emplace_back(NamedInitialCondition{{}, initial.time, initial.backward});
        for (std::size_t i = 0; i < initial.values.size(); ++i)
            if (const auto value = initial.values[i])
                named.values[model.symbols.quantities[i]] = *value;
    }
    return change;
}

Scene presetScene(const ModelPointer& model, std::string_view preset) {
    Scene scene(model);
    const std::span<const Preset> presets = presetsOf(model->source.about);
    std::vector<std::string> ids;
    for (const Preset& candidate : presets)
        ids.push_back(candidate.id);
    const auto index = preset.empty() ? 0 : indexOf(ids, preset);
    if (!index)
        throw InputError(
            Text::tr("There is no preset “%1”. %2").arg(std::string(preset)).arg(suggestion(preset, ids)));
    if (presets.empty())
        return scene;
    // Later presets say only how they differ from the first. Names that an edit has removed are passed over.
    apply(presets.front().change, scene, UnknownNames::Skip);
    apply(presets[*index].change, scene, UnknownNames::Skip);
    scene.preset = ids[*index];
    return scene;
}

Values presetValues(const Scene& scene) {
    const Model& model = *scene.model;
    Values values = model.defaultValues();
    for (const Preset& preset : presetsOf(model.source.about))
        for (std::size_t k = 0; k < values.size() && (&preset == presetsOf(model.source.about).data() ||
                                                      preset.id == scene.preset);
             ++k)
            if (const auto value = preset.change.values.find(model.symbols.constants[k]);
                value != preset.change.values.end())
                values[k] = value->second;
    return values;
}

double stepSizeOf(const Scene& scene, const Panel& panel) {
    constexpr double mostSteps = 25;
    return panel.stepSize.value_or(
        roundUpNicely((scene.endTime - scene.model->dynamics.startTime) / mostSteps));
}

} // namespace epiphase

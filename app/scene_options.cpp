#include "app/commands.h"

#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include "core/language/expression/parser.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/files/open.h"

#include <iostream>

namespace epiphase {
namespace {

Scene load(const std::string& model) {
    std::error_code error;
    const bool isFile = !isBuiltIn(model) && (model.find_first_of("./\\") != std::string::npos ||
                                              std::filesystem::exists(pathNamed(model), error));
    return isFile ? openScene(pathNamed(model)) : builtInScene(model.empty() ? defaultModelId() : model);
}

double valueFor(const std::string& name, const std::string& text) {
    try {
        return parseValue(text);
    } catch (const InputError& error) {
        throw InputError(Text::pattern("%1: %2").arg(name).arg(error.diagnostic().message));
    }
}

std::pair<std::string, double> splitAssignment(const std::string& text) {
    const auto equals = text.find('=');
    if (equals == std::string::npos)
        throw InputError(Text::tr("“%1” needs the form NAME=VALUE.").arg(text));
    return {text.substr(0, equals), valueFor(text.substr(0, equals), text.substr(equals + 1))};
}

/// Splits at the last colon, since a name may contain one and the changes cannot.
Pin scenarioIn(const std::string& text, const Scene& scene) {
    const std::size_t colon = text.rfind(':');
    if (colon == std::string::npos)
        return {.changes = readChanges(text, scene)};
    return {.name = trimmed(text.substr(0, colon)), .changes = readChanges(text.substr(colon + 1), scene)};
}

struct RangeOption {
    const char* flag;
    const std::optional<std::string>& text;
};

void applyRange(Scene& scene, int parameter, const RangeOption& from, const RangeOption& to) {
    if (!from.text && !to.text)
        return;
    ParameterRange& slider = scene.parameterRanges[parameter];
    const auto [low, high] = std::minmax({from.text ? valueFor(from.flag, *from.text) : slider.range.low,
                                          to.text ? valueFor(to.flag, *to.text) : slider.range.high});
    if (!Range{low, high}.isUsable())
        throw InputError(Text::tr("%1 and %2 must differ.").arg(from.flag).arg(to.flag));
    // Setting each end on a copy throws if the model does not allow that value.
    for (const double end : {low, high})
        Scene(scene).setParameter(parameter, end);
    // Over many decades, linear steps would sample only the last one.
    constexpr double maxLinearRatio = 1e3;
    const bool logarithmic = low > 0 && (slider.logarithmic || high > maxLinearRatio * low);
    slider = {{low, high}, logarithmic};
}

void applyRanges(const Arguments& arguments, Scene& scene) {
    if (arguments.parameter) {
        scene.activeParameter = scene.model->parameterNamed(*arguments.parameter);
        applyRange(scene, scene.activeParameter, {"--from", arguments.from}, {"--to", arguments.to});
    } else if (arguments.from || arguments.to) {
        throw InputError(Text::tr("--from and --to need --param."));
    }
    if (arguments.second)
        applyRange(scene, scene.model->parameterNamed(*arguments.second),
                   {"--second-from", arguments.secondFrom}, {"--second-to", arguments.secondTo});
}

void applyStochastic(const Arguments& arguments, Scene& scene) {
    StochasticSettings settings = scene.stochastic;
    settings.runs = arguments.runs.value_or(settings.runs);
    settings.seed = arguments.seed.value_or(settings.seed);
    if (arguments.population)
        settings.population = valueFor("--population", *arguments.population);
    if (arguments.vectorsPerHost)
        settings.vectorsPerHost = valueFor("--vectors-per-host", *arguments.vectorsPerHost);
    scene.setStochastic(settings);
}

} // namespace

void printDiagnostic(const Text& message) {
    std::cerr << "epiphase: " << message.render(plainWording()) << '\n';
}

void noteIgnoredEvents(const Scene& scene) {
    if (!scene.model->dynamics.events.empty())
        printDiagnostic(
            Text::tr("note: %1")
                .arg(Text::tr(
                    "Thresholds, equilibria and cycles are those of the equations without the events.")));
}

Scene sceneFrom(const Arguments& arguments) {
    Scene scene = load(arguments.model);
    if (!arguments.preset.empty())
        scene = presetScene(scene.model, arguments.preset);
    Values values = scene.runSettings.parameters;
    for (const std::string& assignment : arguments.sets) {
        const auto [name, value] = splitAssignment(assignment);
        values[scene.model->parameterNamed(name)] = value;
    }
    scene.setParameters(values);
    InitialCondition initialCondition = scene.selectedInitialCondition();
    for (const std::string& assignment : arguments.inits) {
        const auto [name, value] = splitAssignment(assignment);
        initialCondition.values[scene.model->variableNamed(name)] = value;
    }
    if (!arguments.inits.empty())
        scene.setSelectedInitialCondition(initialCondition);
    if (arguments.endTime)
        scene.setEndTime(valueFor("--t-end", *arguments.endTime));
    std::vector<std::pair<int, double>> runs;
    for (const std::string& assignment : arguments.compared) {
        const auto [name, value] = splitAssignment(assignment);
        runs.emplace_back(scene.model->parameterNamed(name), value);
    }
    if (!runs.empty())
        scene.compare(runs);
    for (const std::string& text : arguments.scenarios)
        scene.addPin(scenarioIn(text, scene));
    applyRanges(arguments, scene);
    applyStochastic(arguments, scene);
    if (scene.draft)
        printDiagnostic(
            Text::tr("note: %1")
                .arg(Text::tr("The file holds unfinished equations. The last valid ones are used.")));
    for (const Diagnostic& notice : scene.model->source.notices)
        printDiagnostic(Text::tr("note: %1").arg(notice.located()));
    return scene;
}

} // namespace epiphase

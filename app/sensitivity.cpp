#include "app/commands.h"

#include "app/output.h"
#include "core/analysis/numerics/parallel_loop.h"
#include "core/analysis/sensitivity/global_sensitivity.h"
#include "core/analysis/sensitivity/local_sensitivity.h"
#include "core/language/expression/parser.h"
#include "core/scene/default_view/default_view.h"
#include "core/view/report/sensitivity_report.h"

namespace epiphase {
namespace {

/// NAME=LOW..HIGH, or NAME for the default range.
void addVaried(const std::string& text, const Model& model, VariedRanges& varied) {
    const std::size_t equals = text.find('=');
    const std::size_t dots = text.find("..", equals);
    if (equals != std::string::npos && dots == std::string::npos)
        throw InputError(Text::tr("“%1” needs the form NAME=LOW..HIGH.").arg(text));
    std::optional<Range>& range =
        varied[model.symbols.constants[model.parameterNamed(text.substr(0, equals))]];
    if (equals != std::string::npos)
        range =
            Range{parseValue(text.substr(equals + 1, dots - equals - 1)), parseValue(text.substr(dots + 2))};
}

SensitivitySettings sensitivitySettingsFrom(const Arguments& arguments, const Scene& scene) {
    SensitivitySettings settings = scene.sensitivity;
    settings.measure = arguments.measure.empty() ? settings.measure : arguments.measure;
    settings.method = sensitivityMethods.find(arguments.method).value_or(SensitivityMethod::Local);
    settings.samples = arguments.samples.value_or(settings.samples);
    settings.seed = arguments.seed.value_or(settings.seed);
    VariedRanges varied;
    for (const std::string& text : arguments.varied)
        addVaried(text, *scene.model, varied);
    if (varied.empty() && settings.method == SensitivityMethod::Local)
        for (const Parameter& parameter : scene.model->symbols.parameters)
            varied[parameter.name] = std::nullopt;
    if (!varied.empty())
        settings.varied = varied;
    return settings;
}

Json sensitivityJson(const Model& model, const Sensitivity& result) {
    Json indices = Json::object();
    for (const SensitivityIndex& index : result.indices)
        indices[model.symbols.constants[index.varied.parameter]] = {{"value", index.main.value},
                                                                    {"low", index.main.low},
                                                                    {"high", index.main.high},
                                                                    {"total", index.total.value}};
    return {
        {"measure", result.measure}, {"method", sensitivityMethods.of(result.method)}, {"indices", indices}};
}

} // namespace

ExitStatus sensitivity(const Arguments& arguments) {
    Scene scene = sceneFrom(arguments);
    chooseTimeSpan(scene);
    scene.setSensitivity(sensitivitySettingsFrom(arguments, scene));
    SensitivityInput input = sensitivityInputOf(scene, scene.sensitivity);
    input.threads = availableThreads();
    const Sensitivity result =
        input.method == SensitivityMethod::Local ? findLocalSensitivity(input) : findGlobalSensitivity(input);
    for (const Text& warning : sensitivityWarnings(*scene.model, result))
        printDiagnostic(Text::tr("note: %1").arg(warning));
    if (!result.whyNone.empty())
        return ComputationFailed;
    if (arguments.json)
        print(sensitivityJson(*scene.model, result));
    else
        print(sensitivityReport(scene.problem(), result));
    return Done;
}

} // namespace epiphase

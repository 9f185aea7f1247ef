#include "core/view/panels/parts/sampled_sensitivity.h"

#include "core/analysis/numerics/parallel_loop.h"
#include "core/analysis/sensitivity/compiled_measure.h"
#include "core/analysis/sensitivity/global_sensitivity.h"
#include "core/analysis/sensitivity/local_sensitivity.h"
#include "core/view/report/sensitivity_report.h"

namespace epiphase {
namespace {

SensitivityInput inputFor(const Scene& scene, SensitivityMethod method) {
    SensitivitySettings settings = scene.sensitivity;
    settings.method = method;
    SensitivityInput input = sensitivityInputOf(scene, settings);
    input.threads = availableThreads();
    return input;
}

SensitivityMethod samplingMethodOf(const Scene& scene) {
    return scene.sensitivity.method == SensitivityMethod::Sobol ? SensitivityMethod::Sobol
                                                                : SensitivityMethod::Prcc;
}

/// Each stage has this many times the samples of the one before.
constexpr int stageFactor = 8;
constexpr int minStageSamples = 100;

std::shared_ptr<const Sensitivity> awaitStages(PictureBuilder& builder, SensitivityMethod method) {
    SensitivityInput input = inputFor(builder.scene, method);
    // A measure that is refused is the user's to correct, and not a failure of the analysis.
    if (!CompiledMeasure(builder.model, input.measure).needsOrbit())
        input.endTime = 0;
    const bool isLocal = method == SensitivityMethod::Local;
    std::vector<int> stages{input.samples};
    while (!isLocal && stages.front() / stageFactor >= minStageSamples)
        stages.insert(stages.begin(), stages.front() / stageFactor);
    std::shared_ptr<const Sensitivity> newest;
    bool isCurrent = false;
    for (int stage = 0; stage < std::ssize(stages); ++stage) {
        input.samples = stages[stage];
        const auto result = builder.background.ask(isLocal ? findLocalSensitivity : findGlobalSensitivity,
                                                   input, {.part = isLocal ? -1 : stage});
        const Sensitivity* found = builder.await(result);
        if (found && found->method == method && found->measure == input.measure &&
            (!result.stale || !isCurrent)) {
            newest = result.value;
            isCurrent = !result.stale;
        }
    }
    return newest;
}

} // namespace

std::shared_ptr<const Sensitivity> awaitSensitivity(PictureBuilder& builder) {
    return awaitStages(builder, builder.scene.sensitivity.method);
}

std::shared_ptr<const Sensitivity> awaitSamples(PictureBuilder& builder) {
    return awaitStages(builder, samplingMethodOf(builder.scene));
}

int plottedIndexOf(const Scene& scene, const Sensitivity& sensitivity) {
    const std::vector<int> order = byInfluence(sensitivity);
    const auto chosen = std::ranges::find(order, scene.sensitivity.plotted, [&](int k) {
        return scene.model->symbols.constants[sensitivity.indices[k].varied.parameter];
    });
    return chosen == order.end() ? order.front() : *chosen;
}

std::shared_ptr<const UncertaintyBands> awaitUncertaintyBands(PictureBuilder& builder,
                                                              const std::vector<int>& quantities) {
    constexpr int maxSamples = 1000;
    SensitivityInput input;
    if (const auto refusal = failureOf([&] { input = inputFor(builder.scene, SensitivityMethod::Prcc); })) {
        builder.picture.say(*refusal, ColorRole::Bad);
        return nullptr;
    }
    input.measure.clear();
    input.samples = std::min(input.samples, maxSamples);
    const auto result = builder.background.ask(findUncertaintyBands, {input, quantities}, {builder.index});
    builder.await(result);
    return result.value;
}

void extendOver(Extent& extent, const UncertaintyBands& bands) {
    for (const auto& [quantity, band] : bands.byQuantity)
        for (const Range range : band)
            extent.range.include(range.high);
}

void addUncertaintyBands(PictureBuilder& builder, const UncertaintyBands& bands) {
    const Plot& plot = builder.plot();
    for (std::size_t curve = 0; curve < plot.series.size(); ++curve) {
        const int quantity = plot.series[curve];
        const auto band = bands.byQuantity.find(quantity);
        if (band == bands.byQuantity.end())
            continue;
        const double gain = plot.gainOf(quantity);
        Path lower;
        Path upper;
        for (std::size_t k = 0; k < bands.times.size(); ++k) {
            lower.push_back(plot.place(bands.times[k], gain * band->second[k].low));
            upper.push_back(plot.place(bands.times[k], gain * band->second[k].high));
        }
        builder.addOutlinedBand(lower, upper, {plot.seriesColors[curve], Weight::Hair},
                                Text::symbol(builder.model.symbols.quantities[quantity]), gain);
    }
    builder.addLegendPatch(Text::tr("95 % of the samples"), ColorRole::OutsideFill);
}

} // namespace epiphase

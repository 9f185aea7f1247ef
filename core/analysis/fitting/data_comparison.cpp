#include "core/analysis/fitting/data_comparison.h"

#include "core/solve/events.h"

namespace epiphase {
namespace {

Scene withSetting(Scene scene, const Setting& setting) {
    scene.setting = setting;
    return scene;
}

} // namespace

Comparison::Comparison(const Scene& source, const SceneAnalysis& analysis, const std::stop_token& stop)
    : scene(withSetting(source, analysis.scene.setting)), observed(scene) {
    const Model& model = *scene.model;
    Graph graph = model.graph;
    const std::vector<NodeId> formulas = observedFormulas(scene, graph);
    formulas_ = Program(graph, formulas, model.size());
    const double start = startTimeOf(scene);
    const double end = std::max(start, endOfData(*scene.data));
    if (const Trajectory* drawn = analysis.selectedOrbit();
        drawn && drawn->startTime() == start && drawn->endTime() >= end)
        orbit_ = *drawn;
    else
        orbit_ = integrateWithEvents(model, scene.setting.parameters,
                                     OrbitRequest{scene.stateOf(scene.selectedStart()), start, end},
                                     {.stop = stop});
    expected = read(observed.samples);
}

Vector Comparison::read(std::span<const Sample> samples) const {
    Evaluator formulas(formulas_, scene.setting.parameters);
    Vector values = readSamples(orbit_, formulas, 1, samples);
    for (int k = 0; k < std::ssize(samples) && orbit_.failed(); ++k)
        if (samples[k].end.value_or(samples[k].time) > orbit_.endTime())
            values[k] = notANumber;
    return values;
}

Scatter Comparison::scatter() const {
    Scatter scatter{scene.fitSetup.likelihood};
    if (scatter.likelihood == Likelihood::NegativeBinomial && expected.allFinite())
        scatter.size = likeliestSize(observed.values, expected);
    return scatter;
}

} // namespace epiphase

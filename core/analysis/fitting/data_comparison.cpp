#include "core/analysis/fitting/data_comparison.h"

#include "core/solve/events.h"

namespace epiphase {
namespace {

Scene withRunSettings(Scene scene, const RunSettings& runSettings) {
    scene.runSettings = runSettings;
    return scene;
}

} // namespace

DataComparison::DataComparison(const Scene& source, const PhasePortrait& analysis,
                               const std::stop_token& stop)
    : scene(withRunSettings(source, analysis.scene.runSettings)), observed(scene) {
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
        orbit_ = integrateWithEvents(
            model, scene.runSettings.parameters,
            OrbitRequest{scene.stateOf(scene.selectedInitialCondition()), start, end}, {.stop = stop});
    expected = read(observed.samples);
}

Vector DataComparison::read(std::span<const Sample> samples) const {
    Evaluator formulas(formulas_, scene.runSettings.parameters);
    Vector values = readSamples(orbit_, formulas, 1, samples);
    for (int k = 0; k < std::ssize(samples) && orbit_.failed(); ++k)
        if (samples[k].end.value_or(samples[k].time) > orbit_.endTime())
            values[k] = notANumber;
    return values;
}

ErrorModel DataComparison::errorModel() const {
    ErrorModel errorModel{scene.fitSetup.likelihood};
    if (errorModel.likelihood == Likelihood::NegativeBinomial && expected.allFinite())
        errorModel.size = estimateDispersion(observed.values, expected);
    return errorModel;
}

} // namespace epiphase

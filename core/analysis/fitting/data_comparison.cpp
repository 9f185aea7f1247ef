#include "core/analysis/fitting/data_comparison.h"

#include "core/solve/events.h"
#include "core/solve/past.h"

namespace epiphase {

DataComparison::DataComparison(const FitInput& source, const PhasePortrait& analysis,
                               const std::stop_token& stop)
    : input{analysis.setup.problem(), source.parameterRanges, source.data, source.setup}, observed(input) {
    const Model& model = *input.problem.model;
    Graph graph = model.graph;
    const std::vector<NodeId> formulas = observedFormulas(input, graph);
    formulas_ = Program(graph, formulas, model.size());
    const double start = input.problem.startTime();
    const double end = std::max(start, endOfData(*input.data));
    if (const Trajectory* drawn = analysis.selectedOrbit();
        drawn && drawn->startTime() == start && drawn->endTime() >= end)
        orbit_ = *drawn;
    else
        orbit_ = advanceWithEvents(model, input.problem.parameters,
                                   OrbitRequest{input.problem.initialState(), start, end}, {.stop = stop});
    expected = read(observed.samples);
}

Vector DataComparison::read(std::span<const Sample> samples) const {
    Evaluator formulas(formulas_, input.problem.parameters);
    supplyPast(formulas, *input.problem.model, input.problem.parameters, orbit_);
    Vector values = readSamples(orbit_, formulas, 1, samples);
    for (int k = 0; k < std::ssize(samples) && orbit_.failed(); ++k)
        if (samples[k].end.value_or(samples[k].time) > orbit_.endTime())
            values[k] = notANumber;
    return values;
}

ErrorModel DataComparison::errorModel() const {
    ErrorModel errorModel{input.setup.likelihood};
    if (errorModel.likelihood == Likelihood::NegativeBinomial && expected.allFinite())
        errorModel.size = estimateDispersion(observed.values, expected);
    return errorModel;
}

} // namespace epiphase

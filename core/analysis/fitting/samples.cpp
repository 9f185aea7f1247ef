#include "core/analysis/fitting/samples.h"

#include "core/model/observed_formula.h"
#include "core/solve/quadrature.h"

namespace epiphase {
namespace {

void stateAt(const Trajectory& orbit, double time, Values& state) {
    if (orbit.steps() == 0 || time >= orbit.endTime()) {
        state = orbit.endState();
        return;
    }
    const int step = orbit.stepAt(time);
    orbit.stateWithin(step, Range{orbit.time(step), orbit.time(step + 1)}.fractionOf(time), state.data());
}

} // namespace

Observations::Observations(const FitInput& input) {
    const CaseData& data = *input.data;
    const Periods periods(data);
    const double start = input.problem.startTime();
    Values found;
    for (int column = 0; column < std::ssize(data.columns); ++column) {
        for (std::size_t row = 0; row < data.times.size(); ++row) {
            const double value = data.columns[column].values[row];
            if (std::isnan(value) || input.setup.holdsOut(data.times[row]))
                continue;
            if (data.times[row] < start) {
                ++beforeStart;
                continue;
            }
            samples.push_back(sampleAt(data, periods, column, data.times[row]));
            found.push_back(value);
        }
    }
    values = toVector(found);
}

std::vector<Sample> samplesAlong(const FitInput& input, int column, int count,
                                 std::optional<double> lastTime) {
    const CaseData& data = *input.data;
    const Range span{input.problem.startTime(), lastTime.value_or(data.times.back())};
    Values times = std::ssize(data.times) <= count ? data.times : Values{};
    for (int k = 0; k <= count; ++k)
        times.push_back(span.at(static_cast<double>(k) / count));
    std::erase_if(times, [&](double time) { return time < span.low; });
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end()), times.end());
    const Periods periods(data);
    std::vector<Sample> samples;
    for (const double time : times)
        samples.push_back(sampleAt(data, periods, column, time));
    return samples;
}

double lastTimeOf(std::span<const Sample> samples) {
    double last = -infinity;
    for (const Sample& sample : samples)
        last = std::max(last, sample.end.value_or(sample.time));
    return last;
}

std::vector<NodeId> observedFormulas(const FitInput& input, Graph& graph) {
    std::vector<NodeId> formulas;
    for (const Observed& column : input.data->columns)
        formulas.push_back(resolveObserved(*input.problem.model, graph, column.formula));
    return formulas;
}

Matrix readSamples(const Trajectory& orbit, Evaluator& formulas, int perColumn,
                   std::span<const Sample> samples) {
    Matrix readings = Matrix::Zero(std::ssize(samples), perColumn);
    Values state(orbit.size());
    for (int row = 0; row < std::ssize(samples); ++row) {
        const Sample& sample = samples[row];
        const auto add = [&](double time, double weight) {
            formulas.run(state.data(), time);
            for (int k = 0; k < perColumn; ++k)
                readings(row, k) += weight * formulas[sample.column * perColumn + k];
        };
        if (sample.end) {
            forQuadraturePoints(orbit, {sample.time, *sample.end}, state.data(), add);
        } else {
            stateAt(orbit, sample.time, state);
            add(sample.time, 1);
        }
    }
    return readings;
}

Sample sampleAt(const CaseData& data, const Periods& periods, int column, double time) {
    const bool isIncidence = data.columns[column].kind == ColumnKind::Incidence;
    return {column, time, isIncidence ? std::optional(periods.endOf(time)) : std::nullopt};
}

} // namespace epiphase

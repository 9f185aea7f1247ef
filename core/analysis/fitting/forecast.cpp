#include "core/analysis/fitting/forecast.h"

#include "core/analysis/fitting/best_fit.h"
#include "core/analysis/fitting/predictive_distribution.h"
#include "core/analysis/numerics/parallel_loop.h"
#include "core/solve/events.h"
#include "core/solve/past.h"

namespace epiphase {
namespace {

constexpr int refits = 200;
constexpr int curveIntervals = 300;

struct ForecastTimes {
    std::vector<Sample> samples{};
    Values observed{};
};

ForecastTimes timesToForecast(const ForecastInput& input) {
    const CaseData& data = *input.data;
    const Periods periods(data);
    const auto firstHeld = static_cast<std::size_t>(
        std::ranges::find_if(data.times, [&](double time) { return input.setup.holdsOut(time); }) -
        data.times.begin());
    Values times(data.times.begin() + static_cast<std::ptrdiff_t>(firstHeld), data.times.end());
    const double latest = input.endTime + 1e-9 * periods.usual();
    for (double time = periods.endOf(data.times.back());
         time <= latest && std::ssize(times) < capacity::tableRows; time = periods.endOf(time))
        times.push_back(time);
    const std::size_t stride = (times.size() + input.maxRows - 1) / input.maxRows;
    ForecastTimes result;
    for (int column = 0; column < std::ssize(data.columns); ++column) {
        for (std::size_t k = 0; k < times.size(); ++k) {
            const bool isInData = firstHeld + k < data.times.size();
            if (k % stride != 0 && k + 1 < times.size())
                continue;
            result.samples.push_back(sampleAt(data, periods, column, times[k]));
            result.observed.push_back(isInData ? data.columns[column].values[firstHeld + k] : notANumber);
        }
    }
    return result;
}

/// Unlike the predictor of a fit, it has no budget of steps that was set by the span of the data.
class CurveReader {
public:
    CurveReader(const FitInput& input, std::stop_token stop) : stop_(std::move(stop)) {
        Graph graph = input.problem.model->graph;
        const std::vector<NodeId> formulas = observedFormulas(input, graph);
        formulas_ = Program(graph, formulas, input.problem.model->size());
    }

    /// NaN if the solution fails.
    Vector operator()(const InitialValueProblem& problem, std::span<const Sample> samples) const {
        const OrbitRequest request{problem.initialState(), problem.startTime(),
                                   std::max(problem.startTime(), lastTimeOf(samples))};
        const Trajectory orbit =
            advanceWithEvents(*problem.model, problem.parameters, request, {.stop = stop_});
        if (orbit.failed())
            return Vector::Constant(std::ssize(samples), notANumber);
        Evaluator evaluator(formulas_, problem.parameters);
        supplyPast(evaluator, *problem.model, problem.parameters, orbit);
        return readSamples(orbit, evaluator, 1, samples);
    }

private:
    Program formulas_;
    std::stop_token stop_;
};

/// The input with simulated values in place of those that were fitted.
FitInput simulatedInput(FitInput input, const Vector& expected, const ErrorModel& errorModel,
                        Random& random) {
    CaseData data = *input.data;
    Eigen::Index next = 0;
    for (Observed& column : data.columns)
        for (std::size_t row = 0; row < data.times.size(); ++row)
            if (!std::isnan(column.values[row]) && !input.setup.holdsOut(data.times[row]) &&
                data.times[row] >= input.problem.startTime())
                column.values[row] = drawObservation(errorModel, expected[next++], random);
    input.data = std::make_shared<const CaseData>(std::move(data));
    return input;
}

InitialValueProblem refitted(const FitInput& input, const std::stop_token& stop) {
    const FitProblem problem(input, stop);
    const Trial start = problem.trialAt(problem.free.first(), FitProblem::Accuracy::Coarse);
    return problem.free.guessAt(problem.descend(start, FitProblem::Accuracy::Coarse).point);
}

Path curveOf(const ForecastInput& input, const CurveReader& read, const InitialValueProblem& best,
             int column) {
    const std::vector<Sample> samples =
        samplesAlong(input, column, curveIntervals, std::max(input.endTime, input.data->times.back()));
    const Vector values = read(best, samples);
    Path curve;
    for (int k = 0; k < values.size(); ++k)
        curve.push_back({samples[k].time, values[k]});
    return curve;
}

} // namespace

Forecast findForecast(const ForecastInput& input, const TaskControl& control) {
    const FitProblem problem(input, control.stop);
    const Trial best = findBestFit(problem, control.part({0, 0.2}));
    if (problem.isStopped())
        return {};
    FitInput fitted = input;
    fitted.problem = problem.free.guessAt(best.point);
    const CurveReader read(input, control.stop);
    const ForecastTimes times = timesToForecast(input);
    const std::vector<Sample>& samples = times.samples;
    const Vector expected = read(fitted.problem, problem.observed.samples);
    const Vector means = read(fitted.problem, samples);
    if (!std::isfinite(best.cost) || !expected.allFinite() || !means.allFinite())
        throw InputError(Text::tr("The fitted model could not be solved up to the end time."));

    Forecast forecast;
    for (int column = 0; column < std::ssize(input.data->columns); ++column)
        forecast.curves.push_back(curveOf(input, read, fitted.problem, column));
    const PlausibleErrorModels plausible(best.errorModel, problem.observed.values, expected,
                                         problem.free.size());
    std::vector<ErrorModel> errorModels(refits);
    Matrix curves = Matrix::Constant(refits, means.size(), notANumber);
    forEachInParallel(samples.empty() ? 0 : refits, input.threads, control.part({0.2, 0.7}), [&](int refit) {
        Random random(1, refit);
        errorModels[refit] = plausible.draw(random);
        curves.row(refit) = read(
            refitted(simulatedInput(fitted, expected, errorModels[refit], random), control.stop), samples);
    });
    std::vector<int> kept;
    std::vector<ErrorModel> keptErrorModels;
    for (int refit = 0; refit < refits; ++refit) {
        if (!curves.row(refit).allFinite())
            continue;
        kept.push_back(refit);
        keptErrorModels.push_back(errorModels[refit]);
    }
    forecast.failedRefits = refits - static_cast<int>(kept.size());
    if (kept.empty())
        return forecast;

    const bool isNonNegative =
        !input.problem.model->dynamics.ode.populations.empty() && problem.observed.values.minCoeff() >= 0;
    for (int k = 0; k < means.size(); ++k)
        forecast.rows.push_back({samples[k].column, samples[k].time, means[k], {}, times.observed[k]});
    forEachInParallel(static_cast<int>(means.size()), input.threads, control.part({0.7, 1}), [&](int k) {
        Range& interval = forecast.rows[k].interval = predictionInterval(keptErrorModels, curves(kept, k));
        if (isNonNegative && means[k] >= 0)
            interval.low = std::max(interval.low, 0.0);
    });
    for (const ForecastRow& row : forecast.rows) {
        forecast.heldOut += std::isnan(row.observed) ? 0 : 1;
        forecast.covered += row.interval.contains(row.observed) ? 1 : 0;
    }
    return forecast;
}

} // namespace epiphase

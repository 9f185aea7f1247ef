#include "core/analysis/sensitivity/global_sensitivity.h"

#include "core/analysis/numerics/parallel_loop.h"
#include "core/analysis/numerics/quantiles.h"
#include "core/analysis/sensitivity/compiled_measure.h"
#include "core/analysis/sensitivity/rank_correlation.h"
#include "core/analysis/sensitivity/sampling_designs.h"
#include "core/analysis/sensitivity/sobol_indices.h"
#include "core/analysis/threshold/reproduction.h"
#include "core/solve/events.h"
#include "core/solve/past.h"

namespace epiphase {
namespace {

/// Far below the sampling error.
constexpr double sampleTolerance = 1e-7;

std::span<const double> spanOf(const Vector& point) {
    return {point.data(), static_cast<std::size_t>(point.size())};
}

/// The measure at each point, and for Sobol's indices at the points that are derived from it.
struct Responses {
    Matrix points{};
    Matrix values{}; ///< A row for each point.
    Vector r0{};
};

Responses respond(const SensitivityInput& input, const CompiledMeasure& measure, const TaskControl& control) {
    const auto size = static_cast<int>(input.varied.size());
    const bool isSobol = input.method == SensitivityMethod::Sobol;
    Responses responses{isSobol ? sobolPoints(2 * size, input.samples, input.seed)
                                : latinHypercube(size, input.samples, input.seed),
                        Matrix::Constant(input.samples, isSobol ? size + 2 : 1, notANumber),
                        Vector::Constant(input.samples, notANumber)};
    const SolverOptions options{.tolerance = sampleTolerance, .stop = control.stop};
    const auto valueAt = [&](const Vector& point) {
        const InitialValueProblem problem = input.problemAt(spanOf(point));
        return brokenConstraintOf(problem).empty() ? measure.valueFor(problem, input.endTime, options)
                                                   : notANumber;
    };
    forEachInParallel(input.samples, input.threads, control, [&](int sample) {
        const Vector a = responses.points.col(sample).head(size);
        responses.values(sample, 0) = valueAt(a);
        if (input.problem.model->hasR0() && !std::isnan(responses.values(sample, 0))) {
            System system(input.problemAt(spanOf(a)));
            responses.r0[sample] = ReproductionFinder(system).r0();
        }
        if (!isSobol)
            return;
        const Vector b = responses.points.col(sample).tail(size);
        responses.values(sample, 1) = valueAt(b);
        for (int k = 0; k < size; ++k) {
            Vector mixed = a;
            mixed[k] = b[k];
            responses.values(sample, k + 2) = valueAt(mixed);
        }
    });
    return responses;
}

Text whyNoIndices(const Vector& values, int parameters) {
    constexpr int minSpareSamples = 10;
    if (values.size() < parameters + minSpareSamples)
        return Text::tr("Too few samples have a value of the measure.");
    const Range range{values.minCoeff(), values.maxCoeff()};
    return range.width() <= 10 * sampleTolerance * range.magnitude()
               ? Text::tr("The measure does not vary over these ranges.")
               : Text{};
}

} // namespace

Sensitivity findGlobalSensitivity(const SensitivityInput& input, const TaskControl& control) {
    const CompiledMeasure measure(*input.problem.model, input.measure);
    const Responses responses = respond(input, measure, control);
    std::vector<int> kept;
    for (int sample = 0; sample < input.samples; ++sample)
        if (responses.values.row(sample).allFinite())
            kept.push_back(sample);

    const auto size = static_cast<int>(input.varied.size());
    Sensitivity result{.method = input.method,
                       .measure = input.measure,
                       .value = measure.valueFor(input.problem, input.endTime, {.stop = control.stop}),
                       .sampledParameters = Matrix(kept.size(), size),
                       .sampledMeasure = responses.values(kept, 0),
                       .failed = input.samples - static_cast<int>(kept.size())};
    for (int k = 0; k < size; ++k) {
        const Range range = input.varied[k].range;
        result.sampledParameters.col(k) =
            range.low + range.width() * responses.points(k, kept).transpose().array();
        result.indices.push_back({input.varied[k]});
    }
    if (const Vector r0 = responses.r0(kept); r0.size() > 0 && r0.allFinite())
        result.shareAboveThreshold =
            static_cast<double>((r0.array() > 1).count()) / static_cast<double>(r0.size());
    result.peaksAtEnd = measure.peaksAtEnd(input.problem, input.endTime);
    result.whyNone = whyNoIndices(result.sampledMeasure, size);
    if (!result.whyNone.empty() || control.stop.stop_requested())
        return result;

    if (input.method == SensitivityMethod::Sobol) {
        const std::vector<SobolIndices> found = sobolIndices(responses.values(kept, Eigen::all), input.seed);
        for (int k = 0; k < size; ++k)
            result.indices[k] = {input.varied[k], found[k].firstOrder, found[k].total};
    } else {
        const std::vector<PartialCorrelation> found =
            partialRankCorrelations(result.sampledParameters, result.sampledMeasure);
        for (int k = 0; k < size; ++k)
            result.indices[k] = {input.varied[k], found[k].coefficient, {}, found[k].isMonotone};
    }
    return result;
}

UncertaintyBands findUncertaintyBands(const UncertaintyBandInput& input, const TaskControl& control) {
    constexpr int intervals = 200;
    const Model& model = *input.problem.model;
    const Range span{input.problem.startTime(), std::max(input.problem.startTime(), input.endTime)};
    UncertaintyBands bands;
    for (int k = 0; k <= intervals; ++k)
        bands.times.push_back(span.at(static_cast<double>(k) / intervals));
    const Matrix points = latinHypercube(static_cast<int>(input.varied.size()), input.samples, input.seed);
    std::vector curves(input.quantities.size(),
                       Matrix::Constant(input.samples, intervals + 1, notANumber).eval());
    forEachInParallel(input.samples, input.threads, control, [&](int sample) {
        const InitialValueProblem problem = input.problemAt(spanOf(points.col(sample)));
        if (!brokenConstraintOf(problem).empty())
            return;
        const Trajectory orbit = advanceWithEvents(model, problem.parameters,
                                                   OrbitRequest{problem.initialState(), span.low, span.high},
                                                   {.tolerance = sampleTolerance, .stop = control.stop});
        Evaluator quantities(model.symbols.quantityValues, problem.parameters);
        supplyPast(quantities, model, problem.parameters, orbit);
        for (int k = 0; k <= intervals && !orbit.failed(); ++k) {
            quantities.run(orbit.stateAt(bands.times[k]).data(), bands.times[k]);
            for (std::size_t curve = 0; curve < curves.size(); ++curve)
                curves[curve](sample, k) = quantities[input.quantities[curve]];
        }
    });
    for (std::size_t curve = 0; curve < curves.size(); ++curve)
        for (int k = 0; k <= intervals; ++k)
            bands.byQuantity[input.quantities[curve]].push_back(
                centralInterval(toValues(curves[curve].col(k))));
    return bands;
}

} // namespace epiphase

#include "core/analysis/fitting/predictor.h"

#include "core/language/expression/calculus.h"
#include "core/model/sensitivity_equations.h"
#include "core/solve/events.h"
#include "core/solve/past.h"

namespace epiphase {
namespace {

/// The size up to which one system holds the sensitivities to several free parameters.
constexpr int batchVariables = 64;
static_assert(std::max(batchVariables, 2 * capacity::variables) <= VariableSet::maxSize);

/// Corrects the derivatives of the initial state by free parameter `by`, for the values that do not follow
/// their formulas.
Values withInitialValuesSet(const FreeParameters& free, int by, Values slopes) {
    for (int i = 0; i < std::ssize(slopes); ++i)
        if (free.isSetByUser(i) && !free[by].isInitialValue)
            slopes[i] = 0;
    for (int k = 0; k < free.size(); ++k) {
        if (!free[k].isInitialValue)
            continue;
        double& slope = slopes[free[k].index];
        if (const std::optional<int> susceptible = free[k].takenFrom)
            slopes[*susceptible] += k == by ? -slope : slope;
        slope = k == by ? slope : 0;
    }
    return slopes;
}

} // namespace

Predictor::StepBudgets Predictor::budgetsFor(const FitInput& input, const std::stop_token& stop) {
    constexpr int stepMultiple = 10;
    constexpr int minBudget = 3000;
    constexpr int minStiffBudget = 30'000;
    const OrbitRequest request{input.problem.initialState(), input.problem.startTime(),
                               std::max(input.problem.startTime(), endOfData(*input.data))};
    const Trajectory reference =
        advanceWithEvents(*input.problem.model, input.problem.parameters, request, {.stop = stop});
    const int regular =
        std::clamp(stepMultiple * reference.steps(), reference.turnedStiff ? minStiffBudget : minBudget,
                   SolverOptions().maxSteps);
    // The data cannot resolve a solution that has many more steps than they have rows.
    const int resolved = 2 * (reference.steps() + static_cast<int>(input.data->times.size()));
    return {regular, reference.turnedStiff ? regular : std::min(resolved, regular)};
}

Predictor::Predictor(const FitInput& input, const FreeParameters& free, std::stop_token stop)
    : model_(*input.problem.model), free_(free), stop_(std::move(stop)),
      startTime_(input.problem.startTime()), budgets_(budgetsFor(input, stop_)) {
    Graph graph = model_.graph;
    const std::vector<NodeId> formulas = observedFormulas(input, graph);
    observables_ = Program(graph, formulas, model_.size());
    std::vector<int> parameters;
    for (int k = 0; k < free.size(); ++k)
        if (!free[k].isInitialValue)
            parameters.push_back(free[k].index);
    if (!hasSensitivityEquations(model_, graph, formulas, parameters))
        return;
    const int perBatch = std::max(1, batchVariables / model_.size() - 1);
    const auto compileAll = [&] {
        for (int first = 0; first < free.size(); first += perBatch) {
            Graph copy = graph;
            batches_.push_back(compile(copy, formulas, first, std::min(perBatch, free.size() - first)));
        }
    };
    // The derivatives of a large model can outgrow the limit on its size.
    if (failureOf(compileAll))
        batches_.clear();
}

/// The derivative of each free parameter with respect to its coordinate is passed as an extra parameter,
/// after the model's own.
Predictor::Batch Predictor::compile(Graph& graph, const std::vector<NodeId>& formulas, int first,
                                    int count) const {
    const int size = model_.size();
    std::vector<NodeId> all = model_.dynamics.rates;
    all.insert(all.end(), formulas.begin(), formulas.end());
    const std::vector<NodeId> jacobian = jacobianOf(graph, all, size);
    std::vector<NodeId> rates = model_.dynamics.rates;
    std::vector<NodeId> initialSensitivities;
    std::vector<NodeId> observables(formulas.size() * (count + 1));
    for (std::size_t column = 0; column < formulas.size(); ++column)
        observables[column * (count + 1)] = formulas[column];
    for (int k = 0; k < count; ++k) {
        const FreeParameter& free = free_[first + k];
        const NodeId scale = graph.parameter(static_cast<int>(model_.symbols.parameters.size()) + k);
        const auto partialDerivative = [&](NodeId formula) {
            return free.isInitialValue
                       ? graph.constant(0)
                       : graph.make(Op::Gate, scale,
                                    differentiate(graph, formula, graph.parameter(free.index)));
        };
        const std::vector<NodeId> products = jacobianTimesSensitivity(graph, jacobian, size, (k + 1) * size);
        for (int i = 0; i < size; ++i) {
            rates.push_back(graph.add(products[i], partialDerivative(all[i])));
            initialSensitivities.push_back(free.isInitialValue && free.index == i
                                               ? scale
                                               : partialDerivative(model_.dynamics.initialFormulas[i]));
        }
        for (std::size_t column = 0; column < formulas.size(); ++column)
            observables[column * (count + 1) + k + 1] =
                graph.add(products[size + column], partialDerivative(formulas[column]));
    }
    Batch batch{first, count, OdeSystem(graph, rates, true), Program(graph, initialSensitivities, size),
                Program(graph, observables, static_cast<int>(rates.size()))};
    batch.ode.populations = model_.dynamics.ode.populations;
    batch.ode.sensitivities = ~VariableSet::firstN(size);
    return batch;
}

SolverOptions Predictor::solverOptionsFor(double tolerance) const {
    constexpr int minScreeningSteps = 5;
    const bool isScreening = tolerance >= screeningTolerance;
    return {.tolerance = tolerance,
            .maxSteps = isScreening ? budgets_.screening : budgets_.regular,
            .minSteps = isScreening ? minScreeningSteps : SolverOptions().minSteps,
            .firstStepShare = 1e-3,
            .stop = stop_};
}

std::optional<Vector> Predictor::values(const Vector& point, std::span<const Sample> samples,
                                        double tolerance) const {
    const InitialValueProblem guess = free_.guessAt(point);
    const OrbitRequest request{guess.initialState(), startTime_, lastTimeOf(samples)};
    const Trajectory orbit =
        advanceWithEvents(model_, guess.parameters, request, solverOptionsFor(tolerance));
    if (orbit.failed())
        return std::nullopt;
    Evaluator formulas(observables_, guess.parameters);
    supplyPast(formulas, model_, guess.parameters, orbit);
    const Vector found = readSamples(orbit, formulas, 1, samples);
    return found.allFinite() ? std::optional(found) : std::nullopt;
}

std::optional<Matrix> Predictor::solve(const Batch& batch, const Vector& point,
                                       std::span<const Sample> samples, double tolerance) const {
    const int size = model_.size();
    InitialValueProblem guess = free_.guessAt(point);
    Values state = guess.initialState();
    for (int k = batch.first; k < batch.first + batch.count; ++k)
        guess.parameters.push_back(free_[k].slopeAt(point[k]));
    Evaluator initialSensitivities(batch.initialSensitivities, guess.parameters);
    initialSensitivities.run(nullptr);
    const Values fromFormulas = initialSensitivities.results();
    for (int k = 0; k < batch.count; ++k) {
        const auto first = fromFormulas.begin() + static_cast<std::ptrdiff_t>(k) * size;
        const Values column = withInitialValuesSet(free_, batch.first + k, Values(first, first + size));
        state.insert(state.end(), column.begin(), column.end());
    }
    const Trajectory orbit =
        integrate(batch.ode, guess.parameters, OrbitRequest{state, startTime_, lastTimeOf(samples)},
                  solverOptionsFor(tolerance));
    if (orbit.failed())
        return std::nullopt;
    Evaluator formulas(batch.observables, guess.parameters);
    return readSamples(orbit, formulas, batch.count + 1, samples);
}

std::optional<Predictor::Prediction>
Predictor::withSensitivities(const Vector& point, std::span<const Sample> samples, double tolerance) const {
    Prediction prediction{{}, Matrix(samples.size(), free_.size())};
    for (const Batch& batch : batches_) {
        const std::optional<Matrix> observables = solve(batch, point, samples, tolerance);
        if (!observables)
            return std::nullopt;
        prediction.values = observables->col(0);
        prediction.slopes.middleCols(batch.first, batch.count) = observables->rightCols(batch.count);
    }
    if (!isExact()) {
        // A finite difference divides the solver's error by its step, so the tolerance must be tight.
        constexpr double finiteDifferenceTolerance = 1e-11;
        const auto valuesAt = [&](const Vector& at) {
            return values(at, samples, finiteDifferenceTolerance)
                .value_or(Vector::Constant(std::ssize(samples), notANumber));
        };
        prediction = {valuesAt(point), finiteDifferenceJacobian(valuesAt, point)};
    }
    const bool isFinite = prediction.values.allFinite() && prediction.slopes.allFinite();
    return isFinite ? std::optional(prediction) : std::nullopt;
}

} // namespace epiphase

#include "core/analysis/control/optimal_control.h"

#include "core/analysis/control/discrete_adjoint.h"
#include "core/analysis/numerics/bounded_minimum.h"
#include "core/solve/quadrature.h"

namespace epiphase {
namespace {

struct OptimalControlOptions {
    int intervals = 200;
    int maxStepsPerInterval = 64;
    int maxIterations = 400;
    // These are shares of the cost.
    double optimiserTolerance = 1e-6;
    double previewTolerance = 1e-4;
    double gridTolerance = 1e-5; ///< The steps are halved until the grid is as accurate as this.
    double maxError = 1e-3; ///< Of the grid, and of Pontryagin's condition, in a solution that has converged.
    /// The operations that a preview may spend, about 4 ms.
    double previewBudget = 3e6;
};
constexpr OptimalControlOptions optimalControlOptions;

Matrix constantControls(const Vector& values) {
    return values.replicate(1, optimalControlOptions.intervals + 1);
}

Vector slidersOf(const ControlledSystem& system) {
    Values values;
    for (const ControlProblem::Control& control : system.input.problem.model->control.value().controls)
        values.push_back(system.input.problem.parameters[control.parameter]);
    return toVector(values);
}

Matrix improved(const ControlledSystem& system, DiscreteAdjoint& grid, const Matrix& start,
                BoundedProblem problem) {
    const Vector widths = system.high - system.low;
    const auto controlsAt = [&](const Vector& point) -> Matrix {
        return (widths.asDiagonal() * point.reshaped(start.rows(), start.cols())).colwise() + system.low;
    };
    problem.value = [&](const Vector& point) { return grid.objective(controlsAt(point)); };
    problem.gradient = [&]() -> Vector { return Matrix(widths.asDiagonal() * grid.gradient()).reshaped(); };
    const Vector perWidth = (widths.array() > 0).select(widths.cwiseInverse(), 0);
    const Matrix fractions =
        (perWidth.asDiagonal() * (start.colwise() - system.low)).cwiseMax(0.0).cwiseMin(1.0);
    return controlsAt(minimiseInUnitCube(problem, fractions.reshaped()));
}

void setControls(OptimalControl& result, Matrix controls, const std::stop_token& stop) {
    result.orbit = result.system->solve(controls, stop);
    result.objective = result.system->objectiveOf(result.orbit);
    result.controls = std::move(controls);
}

double infectionsOf(const OptimalControl& result) {
    const ControlledSystem& system = *result.system;
    const int incidence =
        static_cast<int>(system.input.problem.model->symbols.quantities.size()) + system.controlCount;
    if (incidence == system.quantities.size())
        return notANumber;
    Evaluator quantities(system.quantities, system.input.problem.parameters);
    Values state(result.orbit.size());
    double total = 0;
    forQuadraturePoints(result.orbit, system.input.span(), state.data(), [&](double time, double weight) {
        quantities.run(state.data(), time);
        total += weight * quantities[incidence];
    });
    return total;
}

/// Refines the grid until it agrees with the solver, at the start and then at each optimum.
OptimalControl optimumFrom(OptimalControl result, const std::stop_token& stop) {
    const ControlledSystem& system = *result.system;
    // An optimum may cost nearly nothing, so tolerances have a floor.
    const double minScale = 1e-3 * std::abs(result.objective) + std::numeric_limits<double>::min();
    for (;; result.stepsPerInterval *= 2) {
        DiscreteAdjoint grid(system, optimalControlOptions.intervals, result.stepsPerInterval);
        const auto errorOfGrid = [&] {
            const double error = std::abs(grid.objective(result.controls) - result.objective);
            return error / std::max(grid.scale(), minScale);
        };
        const bool isFinest =
            result.stepsPerInterval >= optimalControlOptions.maxStepsPerInterval || stop.stop_requested();
        if (!(errorOfGrid() <= optimalControlOptions.maxError) && !isFinest)
            continue;
        // The tolerance follows the cost, which may fall by orders of magnitude in the first round.
        Matrix controls = result.controls;
        for (int round = 0; round < 2 && std::isfinite(grid.objective(controls)); ++round)
            controls = improved(
                system, grid, controls,
                {.tolerance = optimalControlOptions.optimiserTolerance * std::max(grid.scale(), minScale),
                 .maxIterations = optimalControlOptions.maxIterations,
                 .stop = stop});
        OptimalControl candidate = result;
        setControls(candidate, controls, stop);
        if (candidate.objective <= result.objective)
            result = std::move(candidate);
        const double error = errorOfGrid();
        if (!isFinest && !(error <= optimalControlOptions.gridTolerance && result.controls == controls))
            continue;
        result.relativeGap = grid.pontryaginGap() / std::max(grid.scale(), minScale);
        if (!(error <= optimalControlOptions.maxError))
            result.status = OptimalControl::Status::Inaccurate;
        else if (result.relativeGap <= optimalControlOptions.maxError)
            result.status = OptimalControl::Status::Converged;
        return result;
    }
}

OptimalControl withoutControl(const ControlInput& input, const std::stop_token& stop) {
    OptimalControl result{std::make_shared<const ControlledSystem>(input)};
    result.objectiveWithout =
        result.system->objectiveOf(result.system->solve(constantControls(slidersOf(*result.system)), stop));
    return result;
}

} // namespace

Matrix OptimalControl::quantitiesAt(const Values& times) const {
    Evaluator quantities(system->quantities, system->input.problem.parameters);
    Matrix values(quantities.size(), times.size());
    for (int k = 0; k < std::ssize(times); ++k)
        quantities.run(orbit.stateAt(times[k]).data(), times[k], values.col(k).data());
    return values;
}

OptimalControl findOptimalControl(const ControlInput& input, const TaskControl& control) {
    const OptimalControl base = withoutControl(input, control.stop);
    const ControlledSystem& system = *base.system;
    std::optional<OptimalControl> best;
    Text failure;
    const std::array<Vector, 2> starts{slidersOf(system).cwiseMax(system.low).cwiseMin(system.high),
                                       (system.low + system.high) / 2};
    for (std::size_t k = 0; k < starts.size() && (k == 0 || starts[0] != starts[1]); ++k) {
        (void)control.reached(static_cast<double>(k) / starts.size());
        OptimalControl result = base;
        setControls(result, constantControls(starts.at(k)), control.stop);
        failure = result.orbit.failure();
        if (!std::isfinite(result.objective))
            continue;
        result = optimumFrom(std::move(result), control.stop);
        if (!best || result.objective < best->objective)
            best = std::move(result);
    }
    if (!best)
        throw InputError(Text::tr("The cost has no finite value with constant controls. %1").arg(failure));
    best->infections = infectionsOf(*best);
    return std::move(*best);
}

std::optional<OptimalControl> previewOptimalControl(const ControlInput& input, const OptimalControl& nearby) {
    constexpr int minIterations = 3;
    constexpr double overheadPerStage = 60;
    const double perStage =
        static_cast<double>(nearby.system->field.body.size() + nearby.system->gradient.body.size()) +
        overheadPerStage;
    const double iterations = optimalControlOptions.previewBudget /
                              (4 * perStage * optimalControlOptions.intervals * nearby.stepsPerInterval);
    if (iterations < minIterations)
        return std::nullopt;
    OptimalControl result = withoutControl(input, {});
    result.status = OptimalControl::Status::Preview;
    result.stepsPerInterval = nearby.stepsPerInterval;
    DiscreteAdjoint grid(*result.system, optimalControlOptions.intervals, nearby.stepsPerInterval);
    const BoundedProblem limits{.tolerance =
                                    optimalControlOptions.previewTolerance * std::abs(nearby.objective),
                                .maxIterations = static_cast<int>(iterations)};
    setControls(result, improved(*result.system, grid, nearby.controls, limits), {});
    result.infections = infectionsOf(result);
    return std::isfinite(result.objective) ? std::optional(std::move(result)) : std::nullopt;
}

} // namespace epiphase

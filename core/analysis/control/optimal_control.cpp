#include "core/analysis/control/optimal_control.h"

#include "core/analysis/control/discrete_adjoint.h"
#include "core/analysis/numerics/bounded_minimum.h"
#include "core/analysis/numerics/parallel_loop.h"
#include "core/model/region.h"
#include "core/solve/quadrature.h"

namespace epiphase {
namespace {

struct OptimalControlOptions {
    int intervals = 200;
    int maxStepsPerInterval = 64;
    int maxIterations = 400;
    // These are shares of the cost or of its decrease, whichever is less.
    double firstRoundTolerance = 1e-4;
    double optimiserTolerance = 1e-6;
    double previewTolerance = 1e-4;
    double gridTolerance = 1e-5; ///< The steps are halved until the grid is as accurate as this.
    double maxError = 1e-3; ///< Of the grid, and of Pontryagin's condition, in a solution that has converged.
    // These are shares of the cost.
    double solverError = 1e-7;
    double roundingError = 1e-10;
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

/// One step of the forward–backward sweep, if it costs no more. It settles the controls where they hardly
/// affect the cost. The nodes beside a switch keep their values, which place it between them.
Matrix polished(const ControlledSystem& system, DiscreteAdjoint& grid, const Matrix& controls) {
    const double objective = grid.objective(controls);
    if (!std::isfinite(objective) || !std::isfinite(grid.pontryaginGap()))
        return controls;
    const Matrix& minimisers = grid.minimisers();
    Matrix swept = minimisers;
    for (int j = 0; j < controls.rows(); ++j)
        for (int node = 1; node < controls.cols(); ++node)
            if (2 * std::abs(minimisers(j, node) - minimisers(j, node - 1)) > system.high[j] - system.low[j])
                swept.block(j, node - 1, 1, 2) = controls.block(j, node - 1, 1, 2);
    return grid.objective(swept) <= objective ? swept : controls;
}

/// Finds the optimum on one grid, and checks it.
class GridSearch {
public:
    /// Progress is measured from the `reference` cost, so that a constant in the cost loosens no tolerance.
    GridSearch(const OptimalControl& start, double reference)
        : grid_(*start.system, optimalControlOptions.intervals, start.stepsPerInterval),
          reference_(reference) {}

    Matrix optimum(const OptimalControl& start, const std::stop_token& stop) {
        BoundedProblem limits{.relativeTolerance = optimalControlOptions.firstRoundTolerance,
                              .maxIterations = optimalControlOptions.maxIterations,
                              .stop = stop};
        const Matrix rough = improved(*start.system, grid_, start.controls, limits);
        limits.relativeTolerance = 0;
        limits.tolerance = optimalControlOptions.optimiserTolerance * scaleAt(grid_.objective(rough));
        return polished(*start.system, grid_, improved(*start.system, grid_, rough, limits));
    }

    /// Whether the grid agrees with the solver to this share of the whole cost.
    bool isStable(const OptimalControl& solution) {
        const double error = std::abs(grid_.objective(solution.controls) - solution.objective);
        return std::isfinite(error) && error <= optimalControlOptions.maxError * grid_.scale();
    }

    bool isAccurate(const OptimalControl& solution, double tolerance) {
        const double error = std::abs(grid_.objective(solution.controls) - solution.objective);
        return std::isfinite(error) && error <= tolerance * scaleAt(solution.objective) +
                                                    optimalControlOptions.solverError * grid_.scale();
    }

    void check(OptimalControl& solution) {
        const bool agreesWithSolver = isAccurate(solution, optimalControlOptions.maxError);
        solution.relativeGap = grid_.pontryaginGap() / scaleAt(solution.objective);
        if (!agreesWithSolver)
            solution.status = OptimalControl::Status::Inaccurate;
        else if (solution.relativeGap <= optimalControlOptions.maxError)
            solution.status = OptimalControl::Status::Converged;
    }

private:
    /// An optimum may cost nearly nothing, so the cost counts as at least a thousandth of its decrease.
    [[nodiscard]] double scaleAt(double objective) const {
        constexpr double minShareOfDecrease = 1e-3;
        const double decrease = std::max(reference_ - objective, 0.0);
        const double floor =
            optimalControlOptions.roundingError * grid_.scale() + std::numeric_limits<double>::min();
        return std::max(std::min(grid_.scale(), decrease), minShareOfDecrease * decrease) + floor;
    }

    DiscreteAdjoint grid_;
    double reference_;
};

/// Refines the grid until it agrees with the solver, at the start and then at each optimum.
OptimalControl optimumFrom(OptimalControl result, double reference, const std::stop_token& stop) {
    for (;; result.stepsPerInterval *= 2) {
        GridSearch search(result, reference);
        const bool isFinest =
            result.stepsPerInterval >= optimalControlOptions.maxStepsPerInterval || stop.stop_requested();
        if (!isFinest && !search.isStable(result))
            continue;
        OptimalControl candidate = result;
        setControls(candidate, search.optimum(result, stop), stop);
        const bool isAccurate = search.isAccurate(candidate, optimalControlOptions.gridTolerance);
        if (isAccurate || candidate.objective <= result.objective)
            result = std::move(candidate);
        if (isFinest || isAccurate) {
            search.check(result);
            return result;
        }
    }
}

/// Only the controls' bounds are imposed, so the model's other stated constraints are checked at each node.
Text violatedConstraintOf(const OptimalControl& solution) {
    constexpr double slack = 1e-6;
    const ControlInput& input = solution.system->input;
    const Model& model = *input.problem.model;
    Values parameters = input.problem.parameters;
    for (int node = 0; node < solution.controls.cols(); ++node) {
        for (int j = 0; j < solution.controls.rows(); ++j)
            parameters[model.control.value().controls[j].parameter] = solution.controls(j, node);
        const Values state =
            solution.orbit.stateAt(input.span().at(node / static_cast<double>(solution.controls.cols() - 1)));
        for (const Conditions* conditions : {&model.dynamics.limits, &model.dynamics.region}) {
            const auto* violated = Region(*conditions, parameters).violated(state.data(), slack);
            if (violated && !violated->assumed)
                return violated->wording;
        }
    }
    return {};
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
    const std::array<Vector, 2> constants{slidersOf(system).cwiseMax(system.low).cwiseMin(system.high),
                                          (system.low + system.high) / 2};
    std::vector<OptimalControl> starts;
    for (const Vector& values : std::span(constants).first(constants[0] == constants[1] ? 1 : 2))
        setControls(starts.emplace_back(base), constantControls(values), control.stop);
    const Text failure = starts.front().orbit.failure();
    std::erase_if(starts, [](const OptimalControl& start) { return !std::isfinite(start.objective); });
    if (starts.empty())
        throw InputError(Text::tr("The cost has no finite value with constant controls. %1").arg(failure));
    const double reference = std::max(starts.front().objective, starts.back().objective);
    const auto count = static_cast<int>(starts.size());
    forEachInParallel(count, count, {},
                      [&](int k) { starts[k] = optimumFrom(std::move(starts[k]), reference, control.stop); });
    const auto best = std::ranges::min_element(starts, {}, &OptimalControl::objective);
    best->violated = violatedConstraintOf(*best);
    if (!best->violated.empty())
        best->status = OptimalControl::Status::Infeasible;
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
    const BoundedProblem limits{.tolerance = optimalControlOptions.previewTolerance *
                                             std::fmin(std::abs(nearby.objective),
                                                       std::abs(nearby.objectiveWithout - nearby.objective)),
                                .maxIterations = static_cast<int>(iterations)};
    setControls(result, improved(*result.system, grid, nearby.controls, limits), {});
    result.infections = infectionsOf(result);
    return std::isfinite(result.objective) ? std::optional(std::move(result)) : std::nullopt;
}

} // namespace epiphase

#include "core/analysis/equilibria/quasi_steady_projection.h"

#include "core/base/small_solve.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

struct QuasiSteadyOptions {
    /// A singular linear system has no solution if its relative residual exceeds this.
    double residualTolerance = 1e-6;
    /// Newton's method has converged when its next step, in units of the scale, is expected to be below this.
    double stepTolerance = 1e-7;
    int maxIterations = 30;
    /// A conservation law determines a variable only if that variable's weight exceeds this.
    double pivotTolerance = 1e-9;
};
constexpr QuasiSteadyOptions quasiSteadyOptions;

} // namespace

QuasiSteadyProjection::QuasiSteadyProjection(const System& system, int xVariable, int yVariable,
                                             Vector reference, SlowVariables slowVariables)
    : model_(system.model()), x_(xVariable), y_(yVariable), reference_(std::move(reference)),
      state_(reference_), scale_(system.scale()) {
    for (int i = 0; i < model_.size(); ++i)
        if (i != x_ && i != y_)
            hidden_.push_back(i);
    if (hidden_.empty())
        return;
    if (std::ssize(hidden_) > maxQuasiSteady) {
        rule_ = Hidden::Held;
        return;
    }
    chooseEquations(system);

    Graph graph = model_.graph;
    std::vector<NodeId> rates;
    VariableSet hiddenSet;
    for (const int i : hidden_) {
        rates.push_back(model_.dynamics.rates[i]);
        hiddenSet.insert(i);
    }
    std::vector<NodeId> outputs = rates;
    for (const int j : hidden_) {
        for (const NodeId derivative : differentiate(graph, rates, graph.variable(j))) {
            outputs.push_back(derivative);
            affine_ = affine_ && !graph[derivative].variables.intersects(hiddenSet);
        }
    }
    program_ = std::make_shared<Program>(graph, outputs, model_.size());
    equations_.emplace(*program_, system.parameters());
    residual_.resize(std::ssize(hidden_));
    matrix_.resize(residual_.size(), residual_.size());

    const bool allConserved = std::ranges::all_of(laws_, [](const auto& law) { return law.has_value(); });
    rule_ = allConserved ? Hidden::Conserved : Hidden::QuasiSteady;
    // Solvability is tested at two arbitrary points of the box.
    const auto isSolvableAt = [&](double x, double y) {
        return stateAt(system.box()[x_].at(x), system.box()[y_].at(y)) != nullptr;
    };
    if (!isSolvableAt(0.31, 0.17) && !isSolvableAt(0.57, 0.73)) {
        rule_ = Hidden::Held;
        state_ = reference_;
    }
    for (const Population& population : model_.epidemiology.populations)
        if (slowVariables == SlowVariables::KeepPopulationConstant &&
            (rule_ == Hidden::QuasiSteady || rule_ == Hidden::ConstantPopulation))
            keepPopulationConstantIfExceeded(system, population.members);
}

/// Replaces a compartment's quasi-steady equation by a constant population size if its value would far exceed
/// the population. With slow deaths the quasi-steady R is hundreds of times the population, and would
/// dominate an N that includes it.
void QuasiSteadyProjection::keepPopulationConstantIfExceeded(const System& system, VariableSet population) {
    constexpr double outbreakFraction = 0.1;
    constexpr double maxPopulationMultiple = 2;
    const std::vector<int> members = population.members();
    const auto conserves = [&](const ConservationLaw& law) { return population.contains(law.pivot); };
    if (std::ranges::any_of(system.conservationLaws(), conserves))
        return;
    Vector weights = Vector::Zero(model_.size());
    for (const int i : members)
        weights[i] = 1;
    const double populationSize = weights.dot(reference_);
    const auto inAnOutbreak = [&](int i) {
        return population.contains(i) ? outbreakFraction * populationSize : reference_[i];
    };
    if (!(populationSize > 0) || !stateAt(inAnOutbreak(x_), inAnOutbreak(y_)))
        return;
    const VariableSet diseaseFree = population & ~model_.epidemiology.infectedSet();
    const auto largest =
        std::ranges::max_element(hidden_, {}, [&](int i) { return diseaseFree.contains(i) ? state_[i] : 0; });
    const auto dependsOnLargest = [&](int i) {
        return i != *largest && model_.graph[model_.dynamics.rates[i]].variables.contains(*largest);
    };
    if (!diseaseFree.contains(*largest) || !(state_[*largest] > maxPopulationMultiple * populationSize) ||
        std::ranges::none_of(members, dependsOnLargest))
        return;
    laws_[largest - hidden_.begin()] = weights;
    rule_ = Hidden::ConstantPopulation;
}

void QuasiSteadyProjection::chooseEquations(const System& system) {
    std::vector<Vector> laws;
    for (const ConservationLaw& law : system.conservationLaws())
        laws.push_back(toVector(law.weights));
    laws_.resize(hidden_.size());
    for (auto k = std::ssize(hidden_) - 1; k >= 0; --k) {
        const int variable = hidden_[k];
        const auto law = std::ranges::find_if(laws, [&](const Vector& weights) {
            return std::abs(weights[variable]) > quasiSteadyOptions.pivotTolerance;
        });
        if (law == laws.end())
            continue;
        const Vector normalized = *law / (*law)[variable];
        laws_[k] = normalized;
        laws.erase(law);
        for (Vector& other : laws)
            other -= double{other[variable]} * normalized;
    }
}

void QuasiSteadyProjection::linearise() {
    equations_->run(state_.data(), model_.dynamics.startTime);
    const auto count = static_cast<int>(hidden_.size());
    for (int row = 0; row < count; ++row) {
        const std::optional<Vector>& law = laws_[row];
        residual_[row] = law ? law->dot(state_ - reference_) : (*equations_)[row];
        for (int column = 0; column < count; ++column)
            matrix_(row, column) = law ? (*law)[hidden_[column]] : (*equations_)[row + (column + 1) * count];
    }
}

bool QuasiSteadyProjection::findStep() {
    linearise();
    if (solveInPlace(matrix_, residual_))
        return true;
    linearise();
    const Vector step = solve(matrix_, residual_);
    const bool isSolution =
        matrix_.lazyProduct(step).isApprox(residual_, quasiSteadyOptions.residualTolerance);
    residual_ = step;
    return isSolution && hidden_.size() > 1;
}

bool QuasiSteadyProjection::solveHidden() {
    double lastLength = 0;
    for (int iteration = 0; iteration < quasiSteadyOptions.maxIterations && findStep(); ++iteration) {
        double length = 0;
        for (int k = 0; k < residual_.size(); ++k) {
            state_[hidden_[k]] -= residual_[k];
            length += std::abs(residual_[k]) / scale_[hidden_[k]];
        }
        // The steps shrink at least as fast as they just did.
        const double nextLength = length < lastLength ? length * length / lastLength : length;
        lastLength = length;
        if (!std::isfinite(length) || affine_ || nextLength < quasiSteadyOptions.stepTolerance)
            return std::isfinite(length);
    }
    return false;
}

const double* QuasiSteadyProjection::stateAt(double x, double y) {
    state_[x_] = x;
    state_[y_] = y;
    if (rule_ == Hidden::None || rule_ == Hidden::Held)
        return state_.data();
    // Linear equations are solved from zero, which preserves the relative accuracy of a tiny solution.
    for (const int i : hidden_)
        state_[i] = affine_ ? 0 : reference_[i];
    return solveHidden() ? state_.data() : nullptr;
}

} // namespace epiphase

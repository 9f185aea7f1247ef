#include "core/analysis/threshold/elasticity.h"

#include "core/analysis/equilibria/roots.h"
#include "core/analysis/threshold/thresholds.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

/// Relative steps. An R0 from time stepping has fewer digits, and needs the longer.
constexpr double usualStep = 1e-5;
constexpr double seasonalStep = 1e-3;

/// How the state at which R0 is taken moves with a parameter, by the implicit function theorem.
Vector driftOf(System& system, const Reproduction& current, int parameter) {
    const ParameterDerivatives slopes(system.model(), parameter);
    if (!current.diseaseFree)
        return slopes.ofInitialState(system);
    const Model& model = system.model();
    const Vector& state = current.diseaseFree->state;
    const Face diseaseFree(system, model.epidemiology.declaredInfectedSet() | current.diseaseFree->held);
    const Matrix jacobian = system.residualJacobian(state);
    Vector drift = everybodySusceptible(model, slopes.ofInitialState(system));
    const Vector unexplained = slopes.ofResidual(system, state) + jacobian.lazyProduct(drift);
    drift(diseaseFree.unknowns) -=
        solve(jacobian(diseaseFree.unknowns, diseaseFree.unknowns), unexplained(diseaseFree.unknowns));
    return drift;
}

/// The derivative of each formula by the parameter, with the state drifting along.
Vector lawDerivatives(const System& system, Graph& graph, const std::vector<NodeId>& formulas, int parameter,
                      const Vector& state, const Vector& drift) {
    const auto slopesBy = [&](NodeId by) {
        const Program program(graph, differentiate(graph, formulas, by), system.size());
        Vector slopes(formulas.size());
        Evaluator(program, system.parameters())
            .run(state.data(), system.model().dynamics.startTime, slopes.data());
        return slopes;
    };
    Vector total = slopesBy(graph.parameter(parameter));
    for (int i = 0; i < system.size(); ++i)
        if (drift[i] != 0)
            total += drift[i] * slopesBy(graph.variable(i));
    return total;
}

/// A growing or seasonal population has no equilibrium to differentiate, so its slope is a central
/// difference.
double differenceOfR0(System system, int parameter) {
    const double relativeStep = system.model().dynamics.seasonal ? seasonalStep : usualStep;
    const double value = system.parameters()[parameter];
    const double step = relativeStep * (value != 0 ? std::abs(value) : 1);
    ReproductionFinder finder(system);
    system.setParameter(parameter, value + step);
    const double above = finder.r0();
    system.setParameter(parameter, value - step);
    return (above - finder.r0()) / (2 * step);
}

double slopeOfR0(System& system, Graph& graph, const Reproduction& current, int parameter) {
    if (system.model().dynamics.seasonal || (current.diseaseFree && current.diseaseFree->growth != 0))
        return differenceOfR0(system, parameter);
    const Model& model = system.model();
    const int n = model.size();
    const Vector state = current.diseaseFree ? current.diseaseFree->state : system.start();
    const Vector drift = driftOf(system, current, parameter);
    if (model.epidemiology.r0Node || !current.nextGeneration)
        return lawDerivatives(system, graph, {model.epidemiology.r0Node.value_or(graph.constant(0))},
                              parameter, state, drift)[0];
    const auto slopeOfJacobian = [&](const std::vector<NodeId>& formulas) -> Matrix {
        return lawDerivatives(system, graph, jacobianOf(graph, formulas, n), parameter, state, drift)
            .reshaped(std::ssize(formulas), n);
    };
    // R0 is a simple eigenvalue of F·V⁻¹, so its slope is w·(F' − R0·V')·V⁻¹·u / w·u.
    const NextGeneration& generation = *current.nextGeneration;
    const Matrix f = newInfections(model, slopeOfJacobian(model.epidemiology.infectionTerms.terms),
                                   ReproductionFinder(system).termGradientsAt(state));
    const Matrix v = f - slopeOfJacobian(model.dynamics.rates)(model.epidemiology.declaredInfected(),
                                                               model.epidemiology.declaredInfected());
    const Vector right = eigenvectorOf(generation.k, generation.radius).real();
    const Vector left = eigenvectorOf(generation.k.transpose(), generation.radius).real();
    return left.dot(Matrix(f - generation.radius * v).lazyProduct(solve(generation.v, right))) /
           left.dot(right);
}

} // namespace

std::vector<Elasticity> findElasticities(System& system, const Reproduction& current,
                                         const std::vector<ParameterRange>& parameterRanges) {
    std::vector<Elasticity> result;
    Graph graph = system.model().graph;
    for (int k = 0; current.r0 && k < std::ssize(parameterRanges); ++k) {
        const double slope = slopeOfR0(system, graph, current, k);
        result.push_back({slope, slope * system.parameters()[k] / *current.r0,
                          nearestThreshold(system, k, parameterRanges[k])});
    }
    return result;
}

} // namespace epiphase

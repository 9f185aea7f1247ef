#include "core/analysis/threshold/elasticity.h"

#include "core/analysis/equilibria/roots.h"
#include "core/analysis/threshold/thresholds.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

/// Relative steps for central differences. A periodic R0 comes from numerical integration and has fewer
/// correct digits, so it needs the longer step.
constexpr double autonomousDifferenceStep = 1e-5;
constexpr double periodicDifferenceStep = 1e-3;

/// The total derivative of each formula with respect to the parameter, given that of the state.
Vector totalDerivatives(const System& system, Graph& graph, const std::vector<NodeId>& formulas,
                        int parameter, const Vector& state, const Vector& sensitivity) {
    const auto partialsBy = [&](NodeId by) {
        const Program program(graph, differentiate(graph, formulas, by), system.size());
        Vector derivatives(formulas.size());
        Evaluator(program, system.parameters())
            .run(state.data(), system.model().dynamics.startTime, derivatives.data());
        return derivatives;
    };
    Vector total = partialsBy(graph.parameter(parameter));
    for (int i = 0; i < system.size(); ++i)
        if (sensitivity[i] != 0)
            total += sensitivity[i] * partialsBy(graph.variable(i));
    return total;
}

/// ∂R0/∂p by central differences, for a growing or periodically forced population, which has no equilibrium
/// to differentiate, and for a delay equation, whose F and V may hold integrals.
double differenceOfR0(System system, int parameter) {
    const double relativeStep =
        system.model().dynamics.seasonal ? periodicDifferenceStep : autonomousDifferenceStep;
    const double value = system.parameters()[parameter];
    const double step = relativeStep * (value != 0 ? std::abs(value) : 1);
    ReproductionFinder finder(system);
    system.setParameter(parameter, value + step);
    const double above = finder.r0();
    system.setParameter(parameter, value - step);
    return (above - finder.r0()) / (2 * step);
}

double derivativeOfR0(System& system, Graph& graph, const Reproduction& current, int parameter) {
    if (!hasExactSlopes(system.model(), current))
        return differenceOfR0(system, parameter);
    const Model& model = system.model();
    const int n = model.size();
    const Vector state = current.diseaseFree ? current.diseaseFree->state : system.start();
    const Vector sensitivity = stateSensitivity(system, current, parameter);
    if (model.epidemiology.r0Node || !current.nextGeneration)
        return totalDerivatives(system, graph, {model.epidemiology.r0Node.value_or(graph.constant(0))},
                                parameter, state, sensitivity)[0];
    const auto derivativeOfJacobian = [&](const std::vector<NodeId>& formulas) -> Matrix {
        return totalDerivatives(system, graph, jacobianOf(graph, formulas, n), parameter, state, sensitivity)
            .reshaped(std::ssize(formulas), n);
    };
    // R0 is a simple eigenvalue of F·V⁻¹ with left and right eigenvectors w and u, so its derivative is
    // w·(F' − R0·V')·V⁻¹·u / w·u.
    const NextGeneration& generation = *current.nextGeneration;
    const Matrix f = newInfections(model, derivativeOfJacobian(model.epidemiology.infectionTerms.terms),
                                   ReproductionFinder(system).termGradientsAt(state));
    const Matrix v = f - derivativeOfJacobian(model.dynamics.rates)(model.epidemiology.declaredInfected(),
                                                                    model.epidemiology.declaredInfected());
    const Vector right = eigenvectorOf(generation.k, generation.radius).real();
    const Vector left = eigenvectorOf(generation.k.transpose(), generation.radius).real();
    return left.dot(Matrix(f - generation.radius * v).lazyProduct(solve(generation.v, right))) /
           left.dot(right);
}

} // namespace

Vector stateSensitivity(System& system, const Reproduction& current, int parameter) {
    const ParameterDerivatives derivatives(system.model(), parameter);
    if (!current.diseaseFree)
        return derivatives.ofInitialState(system);
    const Model& model = system.model();
    const Vector& state = current.diseaseFree->state;
    const Face diseaseFree(system, model.epidemiology.declaredInfectedSet() | current.diseaseFree->held);
    const Matrix jacobian = system.residualJacobian(state);
    Vector sensitivity = fullySusceptible(model, derivatives.ofInitialState(system));
    const Vector defect = derivatives.ofResidual(system, state) + jacobian.lazyProduct(sensitivity);
    sensitivity(diseaseFree.unknowns) -=
        solve(jacobian(diseaseFree.unknowns, diseaseFree.unknowns), defect(diseaseFree.unknowns));
    return sensitivity;
}

double slopeOfR0(System& system, const Reproduction& current, int parameter) {
    Graph graph = system.model().graph;
    return current.r0 ? derivativeOfR0(system, graph, current, parameter) : notANumber;
}

std::vector<Elasticity> findElasticities(System& system, const Reproduction& current,
                                         const std::vector<ParameterRange>& parameterRanges) {
    std::vector<Elasticity> result;
    Graph graph = system.model().graph;
    for (int k = 0; current.r0 && k < std::ssize(parameterRanges); ++k) {
        if (system.model().symbols.parameters[k].inArray) {
            result.push_back({notANumber, notANumber});
            continue;
        }
        const double slope = derivativeOfR0(system, graph, current, k);
        result.push_back({slope, slope * system.parameters()[k] / *current.r0,
                          nearestThreshold(system, k, parameterRanges[k])});
    }
    return result;
}

bool hasExactSlopes(const Model& model, const Reproduction& current) {
    const bool populationGrows = current.diseaseFree && current.diseaseFree->growth != 0;
    return !model.dynamics.seasonal && model.dynamics.time != TimeKind::Delay && !populationGrows;
}

} // namespace epiphase

#include "core/analysis/continuation/centre_manifold.h"

#include "core/analysis/threshold/elasticity.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

/// The derivatives of the formulas along a constant direction in the variables.
std::vector<NodeId> derivativesAlong(Graph& graph, const std::vector<NodeId>& formulas,
                                     const Vector& direction) {
    std::vector<NodeId> rates;
    for (const double component : direction)
        rates.push_back(graph.constant(component));
    std::vector<NodeId> derivatives;
    for (const NodeId formula : formulas)
        derivatives.push_back(lieDerivative(graph, formula, rates));
    return derivatives;
}

} // namespace

std::optional<CentreManifoldCoefficients> centreManifoldAt(System system, int parameter,
                                                           const Bifurcation& event) {
    constexpr int maxVariables = 32;
    constexpr double zeroTolerance = 1e-8;
    const Model& model = system.model();
    const std::vector<int>& infected = model.epidemiology.declaredInfected();
    const bool isBranchPoint =
        event.type == Bifurcation::Type::Transcritical || event.type == Bifurcation::Type::Pitchfork;
    if (!isBranchPoint || !model.dynamics.isFlow() || infected.empty() || model.size() > maxVariables ||
        !event.state(infected).cwiseQuotient(system.scale()(infected)).isZero(zeroTolerance))
        return std::nullopt;
    system.setParameter(parameter, event.value);
    const Reproduction reproduction = findReproduction(system);
    const Matrix jacobian = system.reduced(system.jacobian(event.state));
    const Vector right = eigenvectorOf(jacobian, 0).real();
    const Vector lifted = system.lift().lazyProduct(right);
    const double infection = lifted(infected).sum();
    if (!reproduction.diseaseFree || !(std::abs(infection) > zeroTolerance * lifted(infected).norm()))
        return std::nullopt;
    const Vector w = lifted / infection;
    const Vector left = eigenvectorOf(jacobian.transpose(), 0).real();
    const Vector v = left * infection / left.dot(right);

    Graph graph = model.graph;
    const auto projected = [&](const std::vector<NodeId>& formulas) {
        const Program program(graph, formulas, model.size());
        Vector values(model.size());
        Evaluator(program, system.parameters()).run(event.state.data(), 0, values.data());
        return v.dot(values(system.freeVariables()));
    };
    const std::vector<NodeId> alongW = derivativesAlong(graph, model.dynamics.rates, w);
    const double a = projected(derivativesAlong(graph, alongW, w));
    const double b =
        projected(differentiate(graph, alongW, graph.parameter(parameter))) +
        projected(derivativesAlong(graph, alongW, stateSensitivity(system, reproduction, parameter)));
    return std::isfinite(a + b) ? std::optional(CentreManifoldCoefficients{a, b}) : std::nullopt;
}

} // namespace epiphase

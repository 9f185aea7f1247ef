#include "core/model/switching_surface.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"
#include "core/language/expression/calculus.h"

namespace epiphase {

namespace {

/// g is the first formula minus the second.
using Difference = std::pair<NodeId, NodeId>;

/// The constants that stand for step functions on each side of one surface.
struct Sides {
    std::map<NodeId, NodeId> below;
    std::map<NodeId, NodeId> above;
};

/// For a step function that rises where the difference becomes positive.
std::optional<Difference> differenceOf(Graph& graph, const Node& step) {
    if (step.op == Op::Less || step.op == Op::LessEqual)
        return Difference{step.b, step.a};
    if (step.op != Op::Heaviside && step.op != Op::Sign)
        return std::nullopt;
    const Node argument = graph[step.a];
    if (argument.op == Op::Subtract)
        return Difference{argument.a, argument.b};
    return argument.op == Op::Negate ? Difference{graph.constant(0), argument.a}
                                     : Difference{step.a, graph.constant(0)};
}

/// heav(I − 100), heav(100 − I) and I > 100 all switch on one surface.
std::map<Difference, Sides> stepsBySurface(Graph& graph, std::span<const NodeId> rates) {
    std::map<Difference, Sides> surfaces;
    for (const NodeId id : graph.partsOf(rates)) {
        const Node step = graph[id];
        const auto difference = step.variables.empty() ? std::nullopt : differenceOf(graph, step);
        if (!difference)
            continue;
        const bool isReversed = difference->first < difference->second;
        Sides& sides = surfaces[isReversed ? Difference{difference->second, difference->first} : *difference];
        (isReversed ? sides.above : sides.below)[id] = graph.constant(step.op == Op::Sign ? -1 : 0);
        (isReversed ? sides.below : sides.above)[id] = graph.constant(1);
    }
    return surfaces;
}

SwitchingSurface compileSurface(Graph& graph, std::span<const NodeId> rates, const OdeSystem& ode, NodeId g,
                                const Sides& sides) {
    const std::vector<NodeId> below = withPartsReplaced(graph, rates, sides.below);
    const std::vector<NodeId> above = withPartsReplaced(graph, rates, sides.above);
    const NodeId rateBelow = lieDerivative(graph, g, below);
    const NodeId rateAbove = lieDerivative(graph, g, above);
    const NodeId weightAbove = graph.divide(rateBelow, graph.subtract(rateBelow, rateAbove));

    std::vector<NodeId> geometry{g, rateBelow, rateAbove};
    std::ranges::copy(jacobianOf(graph, {&g, 1}, ode.size), std::back_inserter(geometry));
    std::vector<NodeId> sliding;
    for (int i = 0; i < ode.size; ++i) {
        const NodeId jump = below[i] == above[i] ? graph.constant(0) : graph.subtract(above[i], below[i]);
        geometry.push_back(jump);
        sliding.push_back(graph.add(below[i], graph.multiply(weightAbove, jump)));
    }
    // If g depends on one variable alone, that variable's rate is exactly zero, and not only to rounding.
    if (const VariableSet inG = graph[g].variables; inG.isSingleton() && !graph[g].usesTime)
        sliding[inG.first()] = graph.constant(0);

    const NodeId exitMargin = graph.make(Op::Max, graph.negate(rateBelow), rateAbove);
    SwitchingSurface surface{Program(graph, geometry, ode.size), Program(graph, {&exitMargin, 1}, ode.size),
                             OdeSystem(graph, sliding, true)};
    surface.sliding.populations = ode.populations & ~graph[g].variables;
    return surface;
}

} // namespace

std::vector<std::shared_ptr<const SwitchingSurface>>
findSwitchingSurfaces(Graph graph, std::span<const NodeId> rates, const OdeSystem& ode) {
    std::vector<std::shared_ptr<const SwitchingSurface>> surfaces;
    // A model whose sliding fields would exceed the limit on its size does without the rest.
    failureOf([&] {
        for (const auto& [difference, sides] : stepsBySurface(graph, rates)) {
            if (std::ssize(surfaces) == capacity::switchingSurfaces)
                break;
            const NodeId g = graph.subtract(difference.first, difference.second);
            surfaces.push_back(
                std::make_shared<const SwitchingSurface>(compileSurface(graph, rates, ode, g, sides)));
        }
    });
    return surfaces;
}

} // namespace epiphase

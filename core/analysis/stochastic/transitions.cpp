#include "core/analysis/stochastic/transitions.h"

#include "core/analysis/stochastic/conserving_reactions.h"
#include "core/language/expression/calculus.h"
#include <set>

namespace epiphase {
namespace {

bool vanishesWithSource(Graph& graph, const Transition& transition) {
    return graph.is(
        withZeros(graph, std::array{transition.propensity}, VariableSet::of(transition.from.value())).front(),
        0);
}

/// The per-capita rate of a propensity that is affine in a single compartment.
std::optional<NodeId> ratePerCapita(Graph& graph, NodeId propensity) {
    const VariableSet variables = graph[propensity].variables;
    if (!variables.isSingleton() || !isAffine(graph, propensity))
        return std::nullopt;
    return differentiate(graph, propensity, graph.variable(variables.first()));
}

/// The waning term ω (1 − S − I) is split into three flows, and Λ (1 − cos t) into two. Recombines each into
/// one arrival.
void recombineArrivals(Graph& graph, std::vector<Transition>& transitions) {
    for (Transition& gain : transitions) {
        if (gain.from || !graph[gain.propensity].variables.empty())
            continue;
        const std::vector<NodeId> parts = graph.partsOf(std::array{gain.propensity});
        const auto isLoss = [&](const Transition& transition) {
            return transition.from && transition.from == gain.to && !transition.to;
        };
        std::set<NodeId> coefficients;
        for (const Transition& loss : transitions)
            if (const auto perCapita = isLoss(loss) && !vanishesWithSource(graph, loss)
                                           ? ratePerCapita(graph, loss.propensity)
                                           : std::nullopt;
                perCapita && std::ranges::binary_search(parts, *perCapita))
                coefficients.insert(*perCapita);
        for (Transition& loss : transitions) {
            if (!isLoss(loss))
                continue;
            const auto perCapita = ratePerCapita(graph, loss.propensity);
            const bool isForcing =
                graph[loss.propensity].variables.empty() && graph[loss.propensity].usesTime;
            if (isForcing || (perCapita && coefficients.contains(*perCapita)))
                gain.propensity =
                    graph.subtract(gain.propensity, std::exchange(loss.propensity, graph.constant(0)));
        }
    }
    std::erase_if(transitions,
                  [&](const Transition& transition) { return graph.is(transition.propensity, 0); });
}

/// In the logistic term r x (1 − x − a y) the bracket is not a susceptible fraction. Splits the term into
/// births and density-dependent deaths.
void splitLogisticTerms(const Model& model, Graph& graph, std::vector<Transition>& transitions) {
    for (std::size_t k = 0; model.epidemiology.infected.empty() && k < transitions.size(); ++k) {
        const Transition gain = transitions[k];
        if (gain.from || !vanishesWithSource(graph, {.from = gain.to, .propensity = gain.propensity}))
            continue;
        const NodeId population = graph.variable(gain.to.value());
        const NodeId slope = differentiate(graph, gain.propensity, population);
        const auto isBracket = [&](NodeId factor) {
            return graph[factor].op == Op::Subtract && isAffine(graph, factor);
        };
        const NodeId intrinsicRate = withZeros(graph, std::array{slope}, graph[slope].variables).front();
        if (std::ranges::none_of(factorsOf(graph, gain.propensity), isBracket) || graph.is(intrinsicRate, 0))
            continue;
        transitions[k].propensity = graph.multiply(intrinsicRate, population);
        transitions.push_back(
            {.from = gain.to, .propensity = graph.subtract(transitions[k].propensity, gain.propensity)});
    }
}

/// If σ E leaves E and only p σ E arrives in I, the arrivals are some of those who left. Makes them one
/// transition from E to I, and the remainder a departure.
void joinPartialTransfers(const Model& model, Graph& graph, std::vector<Transition>& transitions) {
    const auto perCapitaOf = [&](const Transition& transition) {
        const auto formula = ratePerCapita(graph, transition.propensity);
        const Program program(graph, std::array{formula.value_or(graph.constant(notANumber))}, model.size());
        Evaluator value(program, model.defaultValues());
        value.run(nullptr, model.dynamics.startTime);
        return value[0];
    };
    const auto parametersOf = [&](const Transition& transition) {
        std::vector<NodeId> parts = graph.partsOf(std::array{transition.propensity});
        std::erase_if(parts, [&](NodeId part) { return graph[part].op != Op::Parameter; });
        return parts;
    };
    for (Transition& gain : transitions) {
        for (Transition& loss : transitions) {
            if (gain.from || loss.to || loss.from == gain.to ||
                graph[gain.propensity].variables != VariableSet::of(loss.from.value()) ||
                graph[loss.propensity].variables != graph[gain.propensity].variables)
                continue;
            const std::vector<NodeId> shared = parametersOf(loss);
            if (shared.empty() || !std::ranges::includes(parametersOf(gain), shared) ||
                !(perCapitaOf(gain) <= perCapitaOf(loss)))
                continue;
            gain.from = loss.from;
            loss.propensity = graph.subtract(loss.propensity, gain.propensity);
        }
    }
}

/// If the births μ (S + I + R) balance the deaths, the equations conserve the population. Each death is then
/// also a birth, so that the runs conserve it too (Allen 2008).
void replaceDeathsByBirths(const ConservationLaw& law, Graph& graph, std::vector<Transition>& transitions) {
    std::vector<Transition> kept;
    std::vector<Transition> births;
    std::vector<Transition> deaths;
    std::set<double> weights;
    for (const Transition& transition : transitions) {
        const double change = changeOf(law, transition.asReaction());
        if (change == 0) {
            kept.push_back(transition);
            continue;
        }
        if (transition.from && transition.to)
            return;
        (transition.from ? deaths : births).push_back(transition);
        weights.insert(transition.from ? -change : change);
    }
    if (weights.size() != 1 || births.empty() || deaths.empty())
        return;
    NodeId allBirths = graph.constant(0);
    for (const Transition& birth : births)
        allBirths = graph.add(allBirths, birth.propensity);
    for (const Transition& death : deaths) {
        for (const Transition& birth : births) {
            const NodeId share =
                births.size() == 1 ? graph.constant(1) : graph.divide(birth.propensity, allBirths);
            const VariableSet counted = death.counted | birth.counted;
            if (death.from != birth.to || !counted.empty())
                kept.push_back(
                    {death.from, birth.to, counted, graph.make(Op::Gate, death.propensity, share)});
        }
    }
    transitions = std::move(kept);
}

} // namespace

Reaction Transition::asReaction() const {
    Reaction reaction{.counted = counted, .propensity = propensity};
    if (from)
        reaction.reactants.push_back({*from});
    if (to)
        reaction.products.push_back({*to});
    return reaction;
}

void regroupTransitions(const Model& model, Graph& graph, std::vector<Transition>& transitions) {
    recombineArrivals(graph, transitions);
    splitLogisticTerms(model, graph, transitions);
    joinPartialTransfers(model, graph, transitions);
    const VariableSet typed = model.dynamics.reactionVariables();
    for (const ConservationLaw& law : model.dynamics.conservationLaws)
        if (std::ranges::all_of(typed.members(), [&](int variable) { return law.weights[variable] == 0; }))
            replaceDeathsByBirths(law, graph, transitions);
}

} // namespace epiphase

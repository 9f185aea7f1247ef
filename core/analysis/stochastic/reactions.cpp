#include "core/analysis/stochastic/reactions.h"

#include "core/analysis/stochastic/conserving_reactions.h"
#include "core/analysis/stochastic/generic_rates.h"
#include "core/analysis/stochastic/transitions.h"

namespace epiphase {
namespace {

bool infectsAHost(const Model& model, const Flow& flow) {
    return flow.newInfection && model.epidemiology.populations.front().members.contains(flow.to.value());
}

/// The typed reactions, of which those that hold a new infection of a host count it.
std::vector<Reaction> typedReactions(const Model& model) {
    std::vector<Reaction> reactions = model.dynamics.reactions;
    for (Reaction& reaction : reactions) {
        const VariableSet infectedLosses = reaction.losses() & model.epidemiology.infectedSet();
        const auto holds = [&](const Flow& flow) {
            return infectsAHost(model, flow) && reaction.gains().contains(*flow.to) &&
                   model.graph[flow.rate].variables.isSubsetOf(model.graph[reaction.propensity].variables) &&
                   (infectedLosses.empty() || (flow.from && reaction.losses().contains(*flow.from)));
        };
        if (std::ranges::any_of(model.epidemiology.flows, holds))
            reaction.counted.insert(model.size());
    }
    return reactions;
}

/// Makes a flow between a typed variable and one with an equation part of the typed reaction that has its
/// rate. Returns whether there is one.
bool extendTypedReaction(const Flow& flow, VariableSet typed, GenericRates& rates,
                         std::vector<Reaction>& reactions) {
    const bool leavesTyped = flow.from && typed.contains(*flow.from);
    const auto owner = std::ranges::find_if(reactions, [&](const Reaction& reaction) {
        return (leavesTyped ? reaction.losses().contains(*flow.from)
                            : reaction.gains().contains(flow.to.value())) &&
               rates.areSame(reaction.propensity, flow.rate);
    });
    if (owner == reactions.end())
        return false;
    if (leavesTyped)
        owner->products.push_back({flow.to.value()});
    else
        owner->reactants.push_back({flow.from.value()});
    return true;
}

/// One transition for each flow of the variables that have equations.
std::vector<Transition> transitionsOfEquations(const Model& model, GenericRates& rates,
                                               std::vector<Reaction>& typedOnes) {
    const VariableSet typed = model.dynamics.reactionVariables();
    const auto unlessTyped = [&](std::optional<int> end) {
        return end && !typed.contains(*end) ? end : std::nullopt;
    };
    std::vector<Transition> transitions;
    for (const Flow& flow : model.epidemiology.flows) {
        Transition transition{unlessTyped(flow.from), unlessTyped(flow.to), {}, flow.rate};
        if (transition.to && infectsAHost(model, flow))
            transition.counted.insert(model.size());
        const bool hasTypedEnd = transition.from != flow.from || transition.to != flow.to;
        if (!transition.from && !transition.to)
            continue;
        if (hasTypedEnd && transition.counted.empty() && extendTypedReaction(flow, typed, rates, typedOnes))
            continue;
        transitions.push_back(transition);
    }
    return transitions;
}

/// Attaches each counter to the reaction that it counts. C' = β S I counts the individuals who go from S to
/// I, and is not an independent reaction.
void attachCounters(const Model& model, GenericRates& rates, std::vector<Reaction>& typedOnes,
                    std::vector<Transition>& transitions) {
    // Without births S + C is conserved, so the model does not class C as a counter.
    VariableSet rateDependencies;
    for (const Flow& flow : model.epidemiology.flows)
        rateDependencies |= model.graph[flow.rate].variables & ~model.epidemiology.counters;
    const auto onlyCounts = [&](const Transition& transition) {
        return !transition.from && transition.to && !rateDependencies.contains(*transition.to);
    };
    for (Transition& counting : transitions) {
        const auto attachTo = [&](VariableSet& counted, const Reaction& reaction) {
            if (!onlyCounts(counting))
                return;
            const VariableSet counter = counting.asReaction().gains();
            if (!rates.areSame(counting.propensity, reaction.propensity) ||
                reaction.gains().intersects(counter))
                return;
            counted |= counter;
            counting.to.reset();
        };
        for (Reaction& reaction : typedOnes)
            attachTo(reaction.counted, reaction);
        for (Transition& other : transitions)
            if (onlyCounts(counting) && other.from != other.to && !onlyCounts(other))
                attachTo(other.counted, other.asReaction());
    }
    std::erase_if(transitions, [](const Transition& transition) { return transition.from == transition.to; });
}

/// Sums the propensities of reactions with the same effect. In 20 + 10 sin t, only the sum need be positive.
std::vector<Reaction> merged(Graph& graph, const std::vector<Reaction>& reactions) {
    std::vector<Reaction> result;
    for (const Reaction& reaction : reactions) {
        const auto same = std::ranges::find_if(result, [&](const Reaction& known) {
            return known.reactants == reaction.reactants && known.products == reaction.products &&
                   known.counted == reaction.counted;
        });
        if (same == result.end())
            result.push_back(reaction);
        else
            same->propensity = graph.add(same->propensity, reaction.propensity);
    }
    return result;
}

} // namespace

std::vector<Reaction> reactionsOf(const Model& model, Graph& graph) {
    GenericRates rates(model, graph);
    std::vector<Reaction> reactions = typedReactions(model);
    std::vector<Transition> transitions = transitionsOfEquations(model, rates, reactions);
    attachCounters(model, rates, reactions, transitions);
    regroupTransitions(model, graph, transitions);
    std::vector<Reaction> inferred;
    for (const Transition& transition : transitions)
        inferred.push_back(transition.asReaction());
    joinToConserve(model, graph, inferred);
    std::ranges::copy(merged(graph, inferred), std::back_inserter(reactions));
    return reactions;
}

} // namespace epiphase

#include "core/analysis/stochastic/reactions.h"

#include "core/language/expression/calculus.h"
#include <numbers>
#include <set>

namespace epiphase {
namespace {

bool vanishesWithSource(Graph& graph, const Reaction& reaction) {
    return graph.is(
        withZeros(graph, std::array{reaction.propensity}, VariableSet::of(reaction.from.value())).front(), 0);
}

/// The flows' rates at a generic point, so that two agree only if they are the same function.
Values genericRates(const Model& model) {
    const auto generic = [](double value, std::size_t index) {
        return (value == 0 ? 0.5 : value) * (1 - 1 / (std::numbers::e + static_cast<double>(index)));
    };
    Values parameters = model.defaultValues();
    for (std::size_t k = 0; k < parameters.size(); ++k)
        parameters[k] = generic(parameters[k], k);
    Values state;
    while (std::ssize(state) < model.size())
        state.push_back(generic(1 / (std::numbers::pi * model.size()), state.size()));
    Evaluator rates(model.epidemiology.flowRates, parameters);
    rates.run(state.data(), model.dynamics.startTime + std::numbers::egamma);
    return rates.results();
}

/// Attaches each counter to the reaction that it counts. C' = β S I counts the individuals who go from S to
/// I, and is not an independent reaction.
std::vector<Reaction> withCountersAttached(const Model& model) {
    const Epidemiology& epidemiology = model.epidemiology;
    const Values rates = genericRates(model);
    std::vector<Reaction> reactions;
    for (const Flow& flow : epidemiology.flows) {
        const bool isCase =
            flow.newInfection && epidemiology.populations.front().members.contains(flow.to.value());
        reactions.push_back(
            {flow.from, flow.to, isCase ? VariableSet::of(model.size()) : VariableSet(), flow.rate});
    }
    // Without births S + C is conserved, so the model does not class C as a counter.
    VariableSet rateDependencies;
    for (const Flow& flow : epidemiology.flows)
        rateDependencies |= model.graph[flow.rate].variables & ~epidemiology.counters;
    const auto onlyCounts = [&](const Reaction& reaction) {
        return !reaction.from && reaction.to && !rateDependencies.contains(*reaction.to);
    };
    const auto areSame = [&](std::size_t a, std::size_t b) {
        return reactions[a].propensity == reactions[b].propensity ||
               (rates[a] != 0 && std::abs(rates[a] - rates[b]) <= roundingSlack * std::abs(rates[a]));
    };
    for (std::size_t counting = 0; counting < reactions.size(); ++counting) {
        for (std::size_t other = 0; other < reactions.size() && onlyCounts(reactions[counting]); ++other) {
            const VariableSet counter = reactions[counting].gains();
            if (reactions[other].from == reactions[other].to || onlyCounts(reactions[other]) ||
                reactions[other].gains().intersects(counter) || !areSame(counting, other))
                continue;
            reactions[other].counted |= counter;
            reactions[counting].to.reset();
        }
    }
    std::erase_if(reactions, [](const Reaction& reaction) { return reaction.from == reaction.to; });
    return reactions;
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
void recombineArrivals(Graph& graph, std::vector<Reaction>& reactions) {
    for (Reaction& gain : reactions) {
        if (gain.from || !graph[gain.propensity].variables.empty())
            continue;
        const std::vector<NodeId> parts = graph.partsOf(std::array{gain.propensity});
        const auto isLoss = [&](const Reaction& reaction) {
            return reaction.from && reaction.from == gain.to && !reaction.to;
        };
        std::set<NodeId> coefficients;
        for (const Reaction& loss : reactions)
            if (const auto perCapita = isLoss(loss) && !vanishesWithSource(graph, loss)
                                           ? ratePerCapita(graph, loss.propensity)
                                           : std::nullopt;
                perCapita && std::ranges::binary_search(parts, *perCapita))
                coefficients.insert(*perCapita);
        for (Reaction& loss : reactions) {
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
    std::erase_if(reactions, [&](const Reaction& reaction) { return graph.is(reaction.propensity, 0); });
}

/// In the logistic term r x (1 − x − a y) the bracket is not a susceptible fraction. Splits the term into
/// births and density-dependent deaths.
void splitLogisticTerms(const Model& model, Graph& graph, std::vector<Reaction>& reactions) {
    for (std::size_t k = 0; model.epidemiology.infected.empty() && k < reactions.size(); ++k) {
        const Reaction gain = reactions[k];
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
        reactions[k].propensity = graph.multiply(intrinsicRate, population);
        reactions.push_back(
            {.from = gain.to, .propensity = graph.subtract(reactions[k].propensity, gain.propensity)});
    }
}

/// If σ E leaves E and only p σ E arrives in I, the arrivals are some of those who left. Makes them one
/// transition from E to I, and the remainder a departure.
void joinPartialTransfers(const Model& model, Graph& graph, std::vector<Reaction>& reactions) {
    const auto perCapitaOf = [&](const Reaction& reaction) {
        const auto formula = ratePerCapita(graph, reaction.propensity);
        const Program program(graph, std::array{formula.value_or(graph.constant(notANumber))}, model.size());
        Evaluator value(program, model.defaultValues());
        value.run(nullptr, model.dynamics.startTime);
        return value[0];
    };
    const auto parametersOf = [&](const Reaction& reaction) {
        std::vector<NodeId> parts = graph.partsOf(std::array{reaction.propensity});
        std::erase_if(parts, [&](NodeId part) { return graph[part].op != Op::Parameter; });
        return parts;
    };
    for (Reaction& gain : reactions) {
        for (Reaction& loss : reactions) {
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

/// Sums the propensities of reactions with the same effect. In 20 + 10 sin t, only the sum need be positive.
std::vector<Reaction> merged(Graph& graph, const std::vector<Reaction>& reactions) {
    std::vector<Reaction> result;
    for (const Reaction& reaction : reactions) {
        const auto same = std::ranges::find_if(result, [&](const Reaction& known) {
            return known.from == reaction.from && known.to == reaction.to &&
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
    std::vector<Reaction> reactions = withCountersAttached(model);
    recombineArrivals(graph, reactions);
    splitLogisticTerms(model, graph, reactions);
    joinPartialTransfers(model, graph, reactions);
    reactions = merged(graph, reactions);
    for (Reaction& reaction : reactions)
        if (reaction.from && !vanishesWithSource(graph, reaction))
            reaction.propensity =
                graph.make(Op::Gate, graph.make(Op::Less, graph.constant(0), graph.variable(*reaction.from)),
                           reaction.propensity);
    return reactions;
}

} // namespace epiphase

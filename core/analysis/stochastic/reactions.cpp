#include "core/analysis/stochastic/reactions.h"

#include "core/language/expression/calculus.h"
#include <numbers>
#include <set>

namespace epiphase {
namespace {

bool needsItsSource(Graph& graph, const Jump& jump) {
    return graph.is(withZeros(graph, std::array{jump.rate}, only(jump.from.value())).front(), 0);
}

/// At values in no special proportion, so that two rates agree only if they are the same.
Values genericRates(const Model& model) {
    const auto generic = [](double value, std::size_t place) {
        return (value == 0 ? 0.5 : value) * (1 - 1 / (std::numbers::e + static_cast<double>(place)));
    };
    Values parameters = model.defaultValues();
    for (std::size_t k = 0; k < parameters.size(); ++k)
        parameters[k] = generic(parameters[k], k);
    Values state;
    while (std::ssize(state) < model.size())
        state.push_back(generic(1 / (std::numbers::pi * model.size()), state.size()));
    Evaluator rates(model.structure.flowRates, parameters);
    rates.run(state.data(), model.startTime + std::numbers::egamma);
    return rates.results();
}

/// C' = β S I counts the very people who go from S to I, and is no chance of its own.
std::vector<Jump> withCountersAttached(const Model& model) {
    const Structure& structure = model.structure;
    const Values rates = genericRates(model);
    std::vector<Jump> jumps;
    for (const Flow& flow : structure.flows) {
        const bool isCase =
            flow.newInfection && contains(structure.populations.front().members, flow.to.value());
        jumps.push_back({flow.from, flow.to, isCase ? only(model.size()) : 0, flow.rate});
    }
    // Without births S + C is a total, and the model does not call C a counter.
    VariableSet felt = 0;
    for (const Flow& flow : structure.flows)
        felt |= model.graph[flow.rate].variables & ~structure.counters;
    const auto onlyCounts = [&](const Jump& jump) {
        return !jump.from && jump.to && !contains(felt, *jump.to);
    };
    const auto areSame = [&](std::size_t a, std::size_t b) {
        return jumps[a].rate == jumps[b].rate ||
               (rates[a] != 0 && std::abs(rates[a] - rates[b]) <= roundingSlack * std::abs(rates[a]));
    };
    for (std::size_t counting = 0; counting < jumps.size(); ++counting) {
        for (std::size_t other = 0; other < jumps.size() && onlyCounts(jumps[counting]); ++other) {
            const VariableSet counter = jumps[counting].gains();
            if (jumps[other].from == jumps[other].to || onlyCounts(jumps[other]) ||
                (jumps[other].gains() & counter) != 0 || !areSame(counting, other))
                continue;
            jumps[other].counted |= counter;
            jumps[counting].to.reset();
        }
    }
    std::erase_if(jumps, [](const Jump& jump) { return jump.from == jump.to; });
    return jumps;
}

/// What a loss is for each member of the one compartment that it is proportional to.
std::optional<NodeId> ratePerHead(Graph& graph, NodeId rate) {
    const VariableSet variables = graph[rate].variables;
    if (!std::has_single_bit(variables) || !isAffine(graph, rate))
        return std::nullopt;
    return differentiate(graph, rate, graph.variable(std::countr_zero(variables)));
}

/// The ω (1 − S − I) of waning immunity is read as three flows, and Λ (1 − cos t) as two. Each is one
/// arrival.
void closeBrackets(Graph& graph, std::vector<Jump>& jumps) {
    for (Jump& gain : jumps) {
        if (gain.from || graph[gain.rate].variables != 0)
            continue;
        const std::vector<NodeId> parts = graph.partsOf(std::array{gain.rate});
        const auto isLoss = [&](const Jump& jump) { return jump.from && jump.from == gain.to && !jump.to; };
        std::set<NodeId> coefficients;
        for (const Jump& loss : jumps)
            if (const auto perHead = isLoss(loss) && !needsItsSource(graph, loss)
                                         ? ratePerHead(graph, loss.rate)
                                         : std::nullopt;
                perHead && std::ranges::binary_search(parts, *perHead))
                coefficients.insert(*perHead);
        for (Jump& loss : jumps) {
            if (!isLoss(loss))
                continue;
            const auto perHead = ratePerHead(graph, loss.rate);
            const bool isSeason = graph[loss.rate].variables == 0 && graph[loss.rate].usesTime;
            if (isSeason || (perHead && coefficients.contains(*perHead)))
                gain.rate = graph.subtract(gain.rate, std::exchange(loss.rate, graph.constant(0)));
        }
    }
    std::erase_if(jumps, [&](const Jump& jump) { return graph.is(jump.rate, 0); });
}

/// In r x (1 − x − a y) the bracket is no share of susceptibles. It is births, less deaths from crowding.
void openCrowding(const Model& model, Graph& graph, std::vector<Jump>& jumps) {
    for (std::size_t k = 0; model.structure.infected == 0 && k < jumps.size(); ++k) {
        const Jump gain = jumps[k];
        if (gain.from || !needsItsSource(graph, {.from = gain.to, .rate = gain.rate}))
            continue;
        const NodeId own = graph.variable(gain.to.value());
        const NodeId slope = differentiate(graph, gain.rate, own);
        const auto isBracket = [&](NodeId factor) {
            return graph[factor].op == Op::Subtract && isAffine(graph, factor);
        };
        const NodeId whenRare = withZeros(graph, std::array{slope}, graph[slope].variables).front();
        if (std::ranges::none_of(factorsOf(graph, gain.rate), isBracket) || graph.is(whenRare, 0))
            continue;
        jumps[k].rate = graph.multiply(whenRare, own);
        jumps.push_back({.from = gain.to, .rate = graph.subtract(jumps[k].rate, gain.rate)});
    }
}

/// Where σ E leaves E and only p σ E arrives in I, those who arrive are some of those who left.
void joinShares(const Model& model, Graph& graph, std::vector<Jump>& jumps) {
    const auto perHeadOf = [&](const Jump& jump) {
        const auto formula = ratePerHead(graph, jump.rate);
        const Program program(graph, std::array{formula.value_or(graph.constant(notANumber))}, model.size());
        Evaluator value(program, model.defaultValues());
        value.run(nullptr, model.startTime);
        return value[0];
    };
    const auto parametersOf = [&](const Jump& jump) {
        std::vector<NodeId> parts = graph.partsOf(std::array{jump.rate});
        std::erase_if(parts, [&](NodeId part) { return graph[part].op != Op::Parameter; });
        return parts;
    };
    for (Jump& gain : jumps) {
        for (Jump& loss : jumps) {
            if (gain.from || loss.to || loss.from == gain.to ||
                graph[gain.rate].variables != only(loss.from.value()) ||
                graph[loss.rate].variables != graph[gain.rate].variables)
                continue;
            const std::vector<NodeId> shared = parametersOf(loss);
            if (shared.empty() || !std::ranges::includes(parametersOf(gain), shared) ||
                !(perHeadOf(gain) <= perHeadOf(loss)))
                continue;
            gain.from = loss.from;
            loss.rate = graph.subtract(loss.rate, gain.rate);
        }
    }
}

/// Of 20 + 10 sin t, only the sum need be positive.
std::vector<Jump> merged(Graph& graph, const std::vector<Jump>& jumps) {
    std::vector<Jump> result;
    for (const Jump& jump : jumps) {
        const auto same = std::ranges::find_if(result, [&](const Jump& known) {
            return known.from == jump.from && known.to == jump.to && known.counted == jump.counted;
        });
        if (same == result.end())
            result.push_back(jump);
        else
            same->rate = graph.add(same->rate, jump.rate);
    }
    return result;
}

} // namespace

std::vector<Jump> jumpsOf(const Model& model, Graph& graph) {
    std::vector<Jump> jumps = withCountersAttached(model);
    closeBrackets(graph, jumps);
    openCrowding(model, graph, jumps);
    joinShares(model, graph, jumps);
    jumps = merged(graph, jumps);
    for (Jump& jump : jumps)
        if (jump.from && !needsItsSource(graph, jump))
            jump.rate = graph.make(
                Op::Gate, graph.make(Op::Less, graph.constant(0), graph.variable(*jump.from)), jump.rate);
    return jumps;
}

} // namespace epiphase

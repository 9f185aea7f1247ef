#include "core/model/increment.h"

#include <algorithm>

namespace epiphase {
namespace {

struct Summand {
    NodeId node = 0;
    bool negative = false;
};

/// The terms as they were typed, without expanding any bracket.
std::vector<Summand> summandsOf(const Graph& graph, NodeId sum) {
    std::vector<Summand> summands;
    for (; graph[sum].op == Op::Add || graph[sum].op == Op::Subtract; sum = graph[sum].a)
        summands.push_back({graph[sum].b, graph[sum].op == Op::Subtract});
    summands.push_back({sum});
    std::ranges::reverse(summands);
    return summands;
}

NodeId sumOf(Graph& graph, const std::vector<Summand>& summands) {
    NodeId sum = graph.constant(0);
    for (const auto& [node, negative] : summands)
        sum = graph.make(negative ? Op::Subtract : Op::Add, sum, node);
    return sum;
}

/// The sum without that term, if it has it as a gain.
std::optional<NodeId> withoutSummand(Graph& graph, NodeId sum, NodeId term) {
    std::vector<Summand> summands = summandsOf(graph, sum);
    const auto found =
        std::ranges::find_if(summands, [&](Summand each) { return each.node == term && !each.negative; });
    if (found == summands.end())
        return std::nullopt;
    summands.erase(found);
    return sumOf(graph, summands);
}

/// The other factors of a product that has this one.
std::optional<NodeId> cofactorOf(Graph& graph, NodeId product, NodeId factor) {
    const Node node = graph[product];
    if (product == factor)
        return graph.constant(1);
    if (node.op != Op::Multiply && node.op != Op::Divide)
        return std::nullopt;
    if (node.op == Op::Multiply && node.b == factor)
        return node.a;
    const std::optional<NodeId> rest = cofactorOf(graph, node.a, factor);
    return rest ? std::optional(graph.make(node.op, *rest, node.b)) : std::nullopt;
}

/// Whether the formula is a product of constants, exponentials, powers and brackets with a 1, as
/// probabilities of staying are.
bool couldBeSurvival(Graph& graph, NodeId formula) {
    const Node node = graph[formula];
    if (node.variables.empty() || node.op == Op::Exp || node.op == Op::Power)
        return true;
    if (node.op == Op::Multiply || node.op == Op::Divide)
        return couldBeSurvival(graph, node.a) && couldBeSurvival(graph, node.b);
    return withoutSummand(graph, formula, graph.constant(1)).has_value();
}

/// The term less the variable, if the term is the variable times the share of it that stays.
std::optional<Summand> changeInTerm(Graph& graph, NodeId term, NodeId variable, bool mayVary) {
    const NodeId one = graph.constant(1);
    const std::optional<NodeId> share = cofactorOf(graph, term, variable);
    if (!share || (!mayVary && !graph[*share].variables.empty()))
        return std::nullopt;
    if (const std::optional<NodeId> rest = withoutSummand(graph, *share, one))
        return Summand{graph.multiply(*rest, variable)};
    if (!couldBeSurvival(graph, *share))
        return std::nullopt;
    return Summand{graph.multiply(graph.subtract(one, *share), variable), true};
}

} // namespace

NodeId incrementOf(Graph& graph, NodeId next, int variable, bool isInfected) {
    const NodeId present = graph.variable(variable);
    if (const std::optional<NodeId> rest = withoutSummand(graph, next, present))
        return *rest;
    std::vector<Summand> summands = summandsOf(graph, next);
    for (const bool mayVary : {false, true}) {
        // β I (1 − I) is a new infection, and not the infected who stay. In I (1 + β S − γ) the 1 leaves no
        // doubt.
        const std::optional<NodeId> share = cofactorOf(graph, next, present);
        if (mayVary && isInfected && !(share && withoutSummand(graph, *share, graph.constant(1))))
            break;
        for (Summand& summand : summands) {
            if (const auto change =
                    summand.negative ? std::nullopt : changeInTerm(graph, summand.node, present, mayVary)) {
                summand = *change;
                return sumOf(graph, summands);
            }
        }
    }
    return graph.subtract(next, present);
}

} // namespace epiphase

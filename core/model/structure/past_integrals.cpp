#include "core/model/structure/past_integrals.h"

#include "core/language/expression/calculus.h"
#include "core/model/structure/terms.h"

namespace epiphase {
namespace {

/// The delay of a term whose variables are all taken at one earlier time.
std::optional<NodeId> commonDelayOf(Graph& graph, NodeId term) {
    std::map<NodeId, NodeId> masked;
    std::set<NodeId> delays;
    for (const NodeId value : delayedValuesIn(graph, {&term, 1})) {
        masked[value] = graph.time();
        delays.insert(graph[value].b);
    }
    const NodeId rest = withPartsReplaced(graph, {&term, 1}, masked).front();
    return delays.size() == 1 && graph[rest].variables.empty() ? std::optional(*delays.begin())
                                                               : std::nullopt;
}

/// The function g for each delay.
using Integrands = std::map<NodeId, NodeId>;

std::optional<Integrands> integrandsOf(Model& model, ExactAlgebra& algebra, const ConservationLaw& law) {
    Graph& graph = model.graph;
    Integrands integrands;
    std::vector<NodeId> mixedTerms;
    for (int i = 0; i < model.size(); ++i) {
        for (const Term& term : law.weights[i] == 0
                                    ? std::vector<Term>()
                                    : termsOf(model, model.dynamics.rates[i], i, Expansion::Thorough)) {
            const NodeId weighted = graph.multiply(
                graph.constant(term.negative ? -law.weights[i] : law.weights[i]), productOf(graph, term));
            if (const std::optional<NodeId> delay = commonDelayOf(graph, weighted)) {
                NodeId& integrand = integrands.try_emplace(*delay, graph.constant(0)).first->second;
                integrand = graph.subtract(integrand, withoutDelays(graph, weighted));
            } else if (hasDelay(graph, weighted)) {
                mixedTerms.push_back(weighted);
            }
        }
    }
    std::erase_if(integrands, [&](const auto& entry) { return algebra.vanishes(entry.second, {}); });
    return algebra.isSumOf(graph.constant(0), mixedTerms) ? std::optional(integrands) : std::nullopt;
}

PastIntegrals compileIntegrals(Model& model, const Integrands& integrands) {
    Graph& graph = model.graph;
    std::vector<NodeId> pairs;
    NodeId sum = graph.constant(0);
    for (const auto& [delay, integrand] : integrands) {
        pairs.insert(pairs.end(), {delay, integrand});
        sum = graph.add(sum, graph.multiply(delay, integrand));
    }
    std::vector<NodeId> steady = jacobianOf(graph, {&sum, 1}, model.size());
    steady.insert(steady.begin(), sum);
    return {Program(graph, pairs, model.size()), Program(graph, steady, model.size())};
}

} // namespace

std::optional<std::vector<ConservationLaw>> withPastIntegrals(Model& model, ExactAlgebra& algebra,
                                                              std::vector<ConservationLaw> laws) {
    for (ConservationLaw& law : laws) {
        const std::optional<Integrands> integrands = integrandsOf(model, algebra, law);
        if (!integrands)
            return std::nullopt;
        if (!integrands->empty())
            law.integrals = std::make_shared<const PastIntegrals>(compileIntegrals(model, *integrands));
    }
    return laws;
}

} // namespace epiphase

#include "core/model/structure/mismatched_flows.h"

#include "core/language/expression/printer.h"
#include "core/model/structure/flow_list.h"
#include <algorithm>

namespace epiphase {
namespace {

std::vector<NodeId> coefficientsOf(const Graph& graph, const Term& term) {
    std::vector<NodeId> coefficients = term.factors;
    std::erase_if(coefficients, [&](NodeId id) { return graph[id].varies(); });
    std::ranges::sort(coefficients);
    return coefficients;
}

bool differByOneVariable(const Graph& graph, const Term& a, Term b) {
    std::vector<NodeId> onlyInA;
    for (const NodeId factor : a.factors)
        if (!takeOut(b.factors, {factor}))
            onlyInA.push_back(factor);
    return a.divisors == b.divisors && onlyInA.size() == 1 && b.factors.size() == 1 &&
           graph[onlyInA[0]].op == Op::Variable && graph[b.factors[0]].op == Op::Variable;
}

} // namespace

std::vector<Diagnostic> findMismatchedFlows(const Model& model, const std::vector<AnalysedFlow>& flows) {
    const Graph& graph = model.graph;
    std::vector<Diagnostic> diagnostics;
    for (const AnalysedFlow& loss : flows) {
        const std::vector<NodeId> coefficients = coefficientsOf(graph, loss.term);
        if (loss.to ||
            std::ranges::none_of(coefficients, [&](NodeId id) { return graph[id].usesParameters; }))
            continue;
        // A coefficient that other terms share, such as a death rate, is no evidence that two terms are one
        // flow.
        std::vector<const AnalysedFlow*> alike;
        for (const AnalysedFlow& other : flows)
            if (&other != &loss && coefficientsOf(graph, other.term) == coefficients)
                alike.push_back(&other);
        if (alike.size() != 1 || alike[0]->from || alike[0]->to == loss.from ||
            !differByOneVariable(graph, loss.term, alike[0]->term))
            continue;
        const auto leaving = spell(model, loss.rate);
        const auto entering = spell(model, alike[0]->rate);
        if (leaving && entering)
            diagnostics.push_back(
                {Text::tr("%1 leaves %2, but %3 enters %4. If they are one flow, one of them is mistyped.")
                     .arg(typeset(*leaving))
                     .arg(Text::symbol(model.symbols.quantities[*loss.from]))
                     .arg(typeset(*entering))
                     .arg(Text::symbol(model.symbols.quantities[*alike[0]->to]))});
    }
    return diagnostics;
}

} // namespace epiphase

#include "core/model/certificate_builder.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/printer.h"

namespace epiphase {
namespace {

/// X^* is a further variable at first, since the number of parameters is not final until every formula is
/// resolved.
NodeId resolveLyapunov(const Declarations& declarations, const Syntax& formula, Model& model,
                       Resolver& resolver) {
    Resolver::Scope equilibrium;
    for (int i = 0; i < model.size(); ++i) {
        const std::string name = starredName(model.symbols.quantities[i]);
        if (!declarations.definitionOf(name) && !declarations.isVariable(name))
            equilibrium[name] = model.graph.variable(model.size() + i);
    }
    return resolver.resolve(formula, equilibrium);
}

LyapunovFunction compileLyapunov(const Definition& function, NodeId resolved, Model& model) {
    Graph& graph = model.graph;
    std::map<int, NodeId> equilibrium;
    for (int i = 0; i < model.size(); ++i)
        equilibrium[model.size() + i] =
            graph.parameter(static_cast<int>(model.symbols.parameters.size()) + i);
    const NodeId value = withVariablesReplaced(graph, {&resolved, 1}, equilibrium).front();

    // On the border, I − ln I is infinite and its term of the derivative is ∞·0. The other terms' sum is not
    // the limit, so the derivative is multiplied by 0/0 there.
    const NodeId isFinite = graph.make(Op::Less, graph.make(Op::Abs, value), graph.constant(infinity));
    const NodeId rate =
        graph.multiply(lieDerivative(graph, value, model.dynamics.rates), graph.divide(isFinite, isFinite));

    const std::string unnamed = indexOf(model.symbols.quantities, "V") ? "L" : "V";
    return {function.name.empty() ? unnamed : function.name, typeset(function.formula),
            Program(graph, std::array{value, rate}, model.size()), value != resolved};
}

Program compileDulac(const Syntax& function, Model& model, Resolver& resolver) {
    Graph& graph = model.graph;
    const NodeId dulac = resolver.resolve(function);
    NodeId divergence = graph.constant(0);
    NodeId norm = divergence;
    for (int i = 0; i < model.size() && model.size() == 2; ++i) {
        const NodeId weighted = graph.multiply(dulac, model.dynamics.rates[i]);
        divergence = graph.add(divergence, differentiate(graph, weighted, graph.variable(i)));
        norm = graph.add(norm, graph.make(Op::Abs, weighted));
    }
    return {graph, std::array{divergence, dulac, norm}, model.size()};
}

Program compileCompoundNorm(const Inequality& bound, Model& model, Resolver& resolver) {
    const int n = model.size();
    if (n > capacity::compoundVariables)
        throw InputError(Text::tr("The compound system is computed for 2 to %1 variables.")
                             .arg(capacity::compoundVariables),
                         bound.lesser.at);
    Resolver::Scope components;
    for (int k = 0; k < n * (n - 1) / 2; ++k)
        components["y_" + std::to_string(k + 1)] = model.graph.variable(n + k);
    const std::array formulas{resolver.resolve(bound.lesser, components), resolver.resolve(bound.greater)};
    return {model.graph, formulas, n * (n + 1) / 2};
}

} // namespace

StabilityCertificates compileCertificates(const Declarations& declarations, Model& model,
                                          Resolver& resolver) {
    if (!model.dynamics.isFlow() &&
        (!declarations.lyapunov.empty() || declarations.dulac || declarations.compound))
        throw InputError(Text::tr(
            "The lines “lyapunov:”, “dulac:” and “compound:” are for ordinary differential equations."));
    StabilityCertificates certificates;
    std::vector<NodeId> lyapunov;
    for (const Definition& function : declarations.lyapunov)
        lyapunov.push_back(resolveLyapunov(declarations, function.formula, model, resolver));

    const Syntax dulac = declarations.dulac.value_or(Syntax::number(1));
    certificates.statesDulac = declarations.dulac.has_value();
    certificates.dulacDivergence = compileDulac(dulac, model, resolver);
    certificates.dulacFormula = typeset(dulac);

    if (declarations.compound)
        certificates.compoundNormAndBound = compileCompoundNorm(*declarations.compound, model, resolver);
    for (std::size_t k = 0; k < lyapunov.size(); ++k)
        certificates.lyapunov.push_back(compileLyapunov(declarations.lyapunov[k], lyapunov[k], model));
    return certificates;
}

} // namespace epiphase

#include "core/model/certificate_builder.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/printer.h"

namespace epiphase {
namespace {

LyapunovFunction compileLyapunov(const Definition& function, Model& model, Resolver& resolver) {
    const NodeId value = resolver.resolve(function.formula);
    const NodeId rate = lieDerivative(model.graph, value, model.dynamics.rates);
    const std::string unnamed = indexOf(model.symbols.quantities, "V") ? "L" : "V";
    return {function.name.empty() ? unnamed : function.name, typeset(function.formula),
            Program(model.graph, std::array{value, rate}, model.size())};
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
    StabilityCertificates certificates;
    for (const Definition& function : declarations.lyapunov)
        certificates.lyapunov.push_back(compileLyapunov(function, model, resolver));

    const Syntax dulac = declarations.dulac.value_or(Syntax::number(1));
    certificates.statesDulac = declarations.dulac.has_value();
    certificates.dulacDivergence = compileDulac(dulac, model, resolver);
    certificates.dulacFormula = typeset(dulac);

    if (declarations.compound)
        certificates.compoundNormAndBound = compileCompoundNorm(*declarations.compound, model, resolver);
    return certificates;
}

} // namespace epiphase

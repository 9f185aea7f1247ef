#include "core/analysis/stochastic/reaction_network.h"

#include "core/language/expression/calculus.h"

#include "core/base/capacity.h"
#include "core/model/population.h"

namespace epiphase {
namespace {

NodeId nearestInteger(Graph& graph, NodeId formula) {
    return graph.make(Op::Floor, graph.add(formula, graph.constant(0.5)));
}

/// The size of the host population, in the model's units. Susceptibles that appear only as a bracket, such as
/// N − I, are not among the variables, so the stated size is then used.
double hostsOf(const StochasticInput& input) {
    const Model& model = *input.problem.model;
    const std::vector<Population>& populations = model.epidemiology.populations;
    if (populations.empty() || !populations.front().susceptible.empty() || !populations.front().size)
        return initialHosts(input.problem);
    const Program size(model.graph, std::array{populations.front().size.value()}, model.size());
    return Evaluator(size, input.problem.parameters)[0];
}

struct PopulationScales {
    NodeId hosts = 0;
    NodeId others = 0;
    bool isGuess = false;
};

NodeId hostScaleOf(const StochasticInput& input, Graph& graph) {
    if (!needsPopulation(input.problem)) {
        const double hosts = hostsOf(input);
        return graph.constant(hosts > 0 ? input.settings.population.value_or(hosts) / hosts : 1);
    }
    const auto hosts = populationFormula(input, graph);
    if (!hosts)
        throw InputError(Text::tr("The model is in fractions, and stochastic simulation needs numbers of "
                                  "individuals. Give the population."));
    return nearestInteger(graph, *hosts);
}

PopulationScales scalesOf(const StochasticInput& input, Graph& graph) {
    const NodeId hostScale = hostScaleOf(input, graph);
    const bool hostsAreCounted = !needsPopulation(input.problem);
    if (!needsVectorsPerHost(input.problem))
        return {hostScale,
                hostsAreCounted || !hasCountedVectors(input.problem) ? hostScale : graph.constant(1)};
    const NodeId hosts = hostsAreCounted ? graph.multiply(hostScale, graph.constant(hostsOf(input)))
                                         : populationFormula(input, graph).value_or(hostScale);
    const auto vectors = vectorsPerHostFormula(input, graph);
    return {hostScale, nearestInteger(graph, graph.multiply(hosts, vectors.value_or(graph.constant(1)))),
            !vectors};
}

/// The variables that are scaled as vectors. Those that one reaction changes must share one scale.
VariableSet nonHostVariables(const StochasticInput& input, const std::vector<Reaction>& reactions) {
    const Model& model = *input.problem.model;
    VariableSet others = vectorVariables(input.problem);
    for (VariableSet before; before != others;) {
        before = others;
        for (const Reaction& reaction : reactions)
            if (const VariableSet ends =
                    (reaction.gains() | reaction.losses()) & ~VariableSet::of(model.size());
                ends.intersects(others))
                others |= ends;
    }
    return others;
}

/// Makes a propensity, in counts, zero while a reactant has too few individuals.
NodeId needingReactants(Graph& graph, const Reaction& reaction, NodeId propensity) {
    NodeId result = propensity;
    for (const auto& [variable, count] : reaction.reactants) {
        const bool vanishes =
            graph.is(withZeros(graph, std::array{reaction.propensity}, VariableSet::of(variable)).front(), 0);
        if (count > 1 || !vanishes)
            result = graph.make(
                Op::Gate, graph.make(Op::Less, graph.constant(count - 1), graph.variable(variable)), result);
    }
    return result;
}

NodeId propensitySlopeOf(Graph& graph, const std::vector<Reaction::Amount>& changes, NodeId propensity) {
    NodeId slope = graph.constant(0);
    for (const auto& [variable, count] : changes)
        slope = graph.add(slope, graph.multiply(graph.constant(count),
                                                differentiate(graph, propensity, graph.variable(variable))));
    return slope;
}

} // namespace

ReactionNetwork::ReactionNetwork(const StochasticInput& input) : model(input.problem.model) {
    if (!model->dynamics.isFlow())
        throw InputError(Text::tr(
            "Stochastic simulation is for ordinary differential equations, and not for maps or delays."));
    if (!canSimulateStochastically(*model))
        throw InputError(
            Text::tr("Stochastic simulation needs a compartmental model, whose individuals can be counted."));
    Graph graph = model->graph;
    reactions = reactionsOf(*model, graph);
    for (const Reaction& reaction : reactions) {
        stoichiometry.push_back(reaction.changes());
        moving |= reaction.gains() | reaction.losses();
    }
    const PopulationScales scales = scalesOf(input, graph);
    guessesVectors = scales.isGuess;
    const VariableSet others = nonHostVariables(input, reactions);
    std::vector<NodeId> sizes;
    std::map<int, NodeId> inUnits;
    for (int i = 0; i < model->size(); ++i) {
        const NodeId scale = others.contains(i) ? scales.others : scales.hosts;
        sizes.push_back(moving.contains(i) ? scale : graph.constant(1));
        inUnits[i] = graph.divide(graph.variable(i), sizes[i]);
    }
    individualsPerUnit = Program(graph, sizes, 0);

    std::vector<NodeId> formulas;
    for (const Reaction& reaction : reactions) {
        const Reaction::Amount first = reaction.changes().front();
        const int scaled =
            first.variable < model->size() ? first.variable : reaction.reactants.front().variable;
        formulas.push_back(graph.multiply(sizes[scaled], reaction.propensity));
    }
    for (const Event& event : model->dynamics.events) {
        formulas.push_back(event.marginNode.value_or(graph.constant(0)));
        hasConditions = hasConditions || event.marginNode;
    }
    formulas = withVariablesReplaced(graph, formulas, inUnits);
    for (std::size_t k = 0; k < reactions.size(); ++k)
        formulas[k] = needingReactants(graph, reactions[k], formulas[k]);
    for (const NodeId formula : formulas) {
        dependencies |= graph[formula].variables;
        usesTime = usesTime || graph[formula].usesTime;
    }
    propensities = Program(graph, formulas, size());

    formulas.resize(reactions.size());
    std::vector<NodeId> derivatives;
    for (const int variable : model->epidemiology.infectedSet().members())
        std::ranges::copy(differentiate(graph, formulas, graph.variable(variable)),
                          std::back_inserter(derivatives));
    perCaseRates = Program(graph, derivatives, size());
    for (std::size_t k = 0; k < reactions.size(); ++k)
        formulas[k] = propensitySlopeOf(graph, stoichiometry[k], formulas[k]);
    propensitySlopes = Program(graph, formulas, size());
}

Values ReactionNetwork::individualsPerUnitAt(const Values& parameters) const {
    Values sizes = Evaluator(individualsPerUnit, parameters).results();
    if (!std::ranges::all_of(sizes,
                             [](double counts) { return counts > 0 && counts <= capacity::individuals; }))
        throw InputError(Text::tr("The population must be from 1 to %1.").arg(capacity::individuals));
    return sizes;
}

bool canSimulateStochastically(const Model& model) {
    if (!model.dynamics.isFlow())
        return false;
    if (!model.epidemiology.flows.empty())
        return true;
    const VariableSet typed = model.dynamics.reactionVariables();
    return !typed.empty() &&
           std::ranges::all_of((VariableSet::firstN(model.size()) & ~typed).members(),
                               [&](int i) { return model.graph.is(model.dynamics.rates[i], 0); });
}

} // namespace epiphase

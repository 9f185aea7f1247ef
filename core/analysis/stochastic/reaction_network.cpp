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

PopulationScales scalesOf(const StochasticInput& input, Graph& graph) {
    if (!needsPopulation(input.problem)) {
        const double hosts = hostsOf(input);
        const NodeId scale =
            graph.constant(hosts > 0 ? input.settings.population.value_or(hosts) / hosts : 1);
        return {scale, scale};
    }
    const auto hosts = populationFormula(input, graph);
    if (!hosts)
        throw InputError(Text::tr("The model is in fractions, and stochastic simulation needs numbers of "
                                  "individuals. Give the population."));
    const auto vectors = vectorsPerHostFormula(input, graph);
    return {nearestInteger(graph, *hosts),
            nearestInteger(graph, graph.multiply(*hosts, vectors.value_or(graph.constant(1)))),
            !vectors && needsVectorsPerHost(input.problem)};
}

/// The variables that are scaled as vectors. A reaction's source, target and counters must share one scale.
VariableSet nonHostVariables(const Model& model, const std::vector<Reaction>& reactions) {
    const std::vector<Population>& populations = model.epidemiology.populations;
    VariableSet others;
    for (std::size_t k = 1; k < populations.size(); ++k)
        others |= populations[k].members;
    for (VariableSet before; before != others;) {
        before = others;
        for (const Reaction& reaction : reactions)
            if (const VariableSet ends =
                    (reaction.gains() | (reaction.from ? VariableSet::of(*reaction.from) : VariableSet())) &
                    ~VariableSet::of(model.size());
                ends.intersects(others))
                others |= ends;
    }
    return others;
}

NodeId propensitySlopeOf(Graph& graph, const Reaction& reaction, NodeId propensity) {
    const auto derivativeBy = [&](std::optional<int> variable) {
        return variable ? differentiate(graph, propensity, graph.variable(*variable)) : graph.constant(0);
    };
    return graph.subtract(derivativeBy(reaction.to), derivativeBy(reaction.from));
}

} // namespace

ReactionNetwork::ReactionNetwork(const StochasticInput& input) : model(input.problem.model) {
    if (!canSimulateStochastically(*model))
        throw InputError(
            Text::tr("Stochastic simulation needs a compartmental model, whose individuals can be counted."));
    Graph graph = model->graph;
    reactions = reactionsOf(*model, graph);
    for (const Reaction& reaction : reactions)
        moving |= reaction.gains() | (reaction.from ? VariableSet::of(*reaction.from) : VariableSet());
    const PopulationScales scales = scalesOf(input, graph);
    guessesVectors = scales.isGuess;
    const VariableSet others = nonHostVariables(*model, reactions);
    std::vector<NodeId> sizes;
    std::map<int, NodeId> inUnits;
    for (int i = 0; i < model->size(); ++i) {
        const NodeId scale = others.contains(i) ? scales.others : scales.hosts;
        sizes.push_back(moving.contains(i) ? scale : graph.constant(1));
        inUnits[i] = graph.divide(graph.variable(i), sizes[i]);
    }
    individualsPerUnit = Program(graph, sizes, 0);

    std::vector<NodeId> formulas;
    for (const Reaction& reaction : reactions)
        formulas.push_back(
            graph.multiply(sizes[reaction.from ? *reaction.from : reaction.to.value()], reaction.propensity));
    for (const Event& event : model->dynamics.events) {
        formulas.push_back(event.marginNode.value_or(graph.constant(0)));
        hasConditions = hasConditions || event.marginNode;
    }
    formulas = withVariablesReplaced(graph, formulas, inUnits);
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
        formulas[k] = propensitySlopeOf(graph, reactions[k], formulas[k]);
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
    return !model.epidemiology.flows.empty();
}

} // namespace epiphase

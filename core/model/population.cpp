#include "core/model/population.h"
#include "core/model/observed_formula.h"
#include <numeric>

namespace epiphase {
namespace {

/// After the equations are edited, the model's formula may use names that no longer exist. It is then
/// ignored.
std::optional<NodeId> givenValueOrFormula(const Model& model, Graph& graph, std::optional<double> given,
                                          const std::string& formula) {
    if (given)
        return graph.constant(*given);
    std::optional<NodeId> node;
    if (!formula.empty())
        failureOf([&] { node = resolveObserved(model, graph, formula); });
    return node && !graph[*node].varies() ? node : std::nullopt;
}

Values initialCompartments(const InitialValueProblem& problem) {
    const Model& model = *problem.model;
    const Epidemiology& epidemiology = model.epidemiology;
    const Values initial = problem.initialState();
    Values amounts;
    for (const int variable : epidemiology.populations.empty()
                                  ? model.nonCounterVariables()
                                  : epidemiology.populations.front().members.members())
        if (!model.dynamics.changedParameters.contains(variable))
            amounts.push_back(initial[variable]);
    return amounts;
}

/// A sum of fractions may exceed 1 by the first cases.
constexpr double aboutOne = 1.1;

/// The size of a population that becomes infected, in the model's units. It is empty for a free pathogen.
std::optional<double> sizeOfVectors(const InitialValueProblem& problem, const Population& population) {
    const Model& model = *problem.model;
    if (population.susceptible.empty()) {
        if (!population.size)
            return std::nullopt;
        const Program size(model.graph, std::array{*population.size}, model.size());
        return Evaluator(size, problem.parameters)[0];
    }
    const Values initial = problem.initialState();
    double sum = 0;
    for (const int variable : population.members.members())
        sum += initial[variable];
    return sum;
}

/// The members of the populations other than the hosts whose size is in the range.
VariableSet vectorsOfSize(const InitialValueProblem& problem, Range sizes) {
    const std::vector<Population>& populations = problem.model->epidemiology.populations;
    VariableSet members;
    for (std::size_t k = 1; k < populations.size(); ++k)
        if (const auto size = sizeOfVectors(problem, populations[k]); size > 0 && sizes.contains(*size))
            members |= populations[k].members;
    return members;
}

} // namespace

double initialHosts(const InitialValueProblem& problem) {
    const Values amounts = initialCompartments(problem);
    return std::accumulate(amounts.begin(), amounts.end(), 0.0);
}

bool isInFractions(const InitialValueProblem& problem) {
    const std::vector<Population>& populations = problem.model->epidemiology.populations;
    if (populations.empty())
        return false;
    const double hosts = initialHosts(problem);
    // If the susceptibles are implicit, I(0) = 1 means one individual and not the whole population.
    return hosts <= aboutOne && (!populations.front().susceptible.empty() || hosts != 1);
}

bool needsPopulation(const InitialValueProblem& problem) {
    constexpr double fewIndividuals = 10;
    constexpr double integerTolerance = 1e-9;
    const auto isFractional = [](double amount) {
        return std::abs(amount - std::round(amount)) > integerTolerance;
    };
    return isInFractions(problem) || (initialHosts(problem) < fewIndividuals &&
                                      std::ranges::any_of(initialCompartments(problem), isFractional));
}

bool hasCountedVectors(const InitialValueProblem& problem) {
    // No model has this many vectors for each host.
    constexpr double manyVectors = 1000;
    return !vectorsOfSize(problem, {manyVectors, infinity}).empty();
}

VariableSet vectorVariables(const InitialValueProblem& problem) {
    if (!needsPopulation(problem))
        return vectorsOfSize(problem, {0, aboutOne});
    const std::vector<Population>& populations = problem.model->epidemiology.populations;
    VariableSet members;
    for (std::size_t k = 1; k < populations.size(); ++k)
        members |= populations[k].members;
    return members;
}

bool needsVectorsPerHost(const InitialValueProblem& problem) {
    return !vectorVariables(problem).empty() && !(needsPopulation(problem) && hasCountedVectors(problem));
}

std::optional<NodeId> populationFormula(const StochasticInput& input, Graph& graph) {
    return givenValueOrFormula(*input.problem.model, graph, input.settings.population,
                               input.problem.model->source.about.population);
}

std::optional<NodeId> vectorsPerHostFormula(const StochasticInput& input, Graph& graph) {
    return givenValueOrFormula(*input.problem.model, graph, input.settings.vectorsPerHost,
                               input.problem.model->source.about.vectorsPerHost);
}

StochasticSettings effectiveStochasticSettings(const StochasticInput& input) {
    Graph graph = input.problem.model->graph;
    const auto valueOf = [&](std::optional<NodeId> formula) -> std::optional<double> {
        if (!formula)
            return std::nullopt;
        const Program program(graph, std::array{*formula}, 0);
        return Evaluator(program, input.problem.parameters)[0];
    };
    return {input.settings.seed, input.settings.runs, valueOf(populationFormula(input, graph)),
            valueOf(vectorsPerHostFormula(input, graph))};
}

} // namespace epiphase

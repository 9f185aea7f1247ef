#include "core/model/population.h"
#include "core/model/observed_formula.h"
#include <numeric>

namespace epiphase {
namespace {

/// An edit of the equations can leave the model's formula without its names.
std::optional<NodeId> givenOrOwn(const Model& model, Graph& graph, std::optional<double> given,
                                 const std::string& formula) {
    if (given)
        return graph.constant(*given);
    std::optional<NodeId> node;
    if (!formula.empty())
        failureOf([&] { node = resolveObserved(model, graph, formula); });
    return node && !graph[*node].varies() ? node : std::nullopt;
}

Values initialCompartments(const Scene& scene) {
    const Model& model = *scene.model;
    const Epidemiology& epidemiology = model.epidemiology;
    const Values start = scene.stateOf(scene.selectedInitialCondition());
    Values amounts;
    for (const int variable : epidemiology.populations.empty()
                                  ? model.nonCounterVariables()
                                  : epidemiology.populations.front().members.members())
        if (!model.dynamics.changedParameters.contains(variable))
            amounts.push_back(start[variable]);
    return amounts;
}

} // namespace

double initialHosts(const Scene& scene) {
    const Values amounts = initialCompartments(scene);
    return std::accumulate(amounts.begin(), amounts.end(), 0.0);
}

bool isInFractions(const Scene& scene) {
    constexpr double aboutOne = 1.1;
    const std::vector<Population>& populations = scene.model->epidemiology.populations;
    if (populations.empty())
        return false;
    const double total = initialHosts(scene);
    // Where the susceptibles are only a bracket, I(0) = 1 is one person and not everybody.
    return total <= aboutOne && (!populations.front().susceptible.empty() || total != 1);
}

bool needsPopulation(const Scene& scene) {
    constexpr double fewIndividuals = 10;
    const auto isBroken = [](double amount) { return std::abs(amount - std::round(amount)) > sliver; };
    return isInFractions(scene) || (initialHosts(scene) < fewIndividuals &&
                                    std::ranges::any_of(initialCompartments(scene), isBroken));
}

bool needsVectorsPerHost(const Scene& scene) {
    return scene.model->epidemiology.populations.size() > 1 && needsPopulation(scene);
}

std::optional<NodeId> populationFormula(const Scene& scene, Graph& graph) {
    return givenOrOwn(*scene.model, graph, scene.stochastic.population, scene.model->source.about.population);
}

std::optional<NodeId> vectorsPerHostFormula(const Scene& scene, Graph& graph) {
    return givenOrOwn(*scene.model, graph, scene.stochastic.vectorsPerHost,
                      scene.model->source.about.vectorsPerHost);
}

StochasticSettings effectiveStochasticSettings(const Scene& scene) {
    Graph graph = scene.model->graph;
    const auto valueOf = [&](std::optional<NodeId> formula) -> std::optional<double> {
        if (!formula)
            return std::nullopt;
        const Program program(graph, std::array{*formula}, 0);
        return Evaluator(program, scene.runSettings.parameters)[0];
    };
    return {scene.stochastic.seed, scene.stochastic.runs, valueOf(populationFormula(scene, graph)),
            valueOf(vectorsPerHostFormula(scene, graph))};
}

} // namespace epiphase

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

Values compartmentsAtStart(const Scene& scene) {
    const Model& model = *scene.model;
    const Structure& structure = model.structure;
    const Values start = scene.stateOf(scene.selectedStart());
    Values amounts;
    for (const int variable : structure.populations.empty()
                                  ? model.settlingVariables()
                                  : membersOf(structure.populations.front().members))
        if (!model.changedParameters.contains(variable))
            amounts.push_back(start[variable]);
    return amounts;
}

} // namespace

double hostsAtStart(const Scene& scene) {
    const Values amounts = compartmentsAtStart(scene);
    return std::accumulate(amounts.begin(), amounts.end(), 0.0);
}

bool isInFractions(const Scene& scene) {
    constexpr double aboutOne = 1.1;
    const std::vector<Population>& populations = scene.model->structure.populations;
    if (populations.empty())
        return false;
    const double total = hostsAtStart(scene);
    // Where the susceptibles are only a bracket, I(0) = 1 is one person and not everybody.
    return total <= aboutOne && (populations.front().susceptible != 0 || total != 1);
}

bool needsPopulation(const Scene& scene) {
    constexpr double fewIndividuals = 10;
    const auto isBroken = [](double amount) { return std::abs(amount - std::round(amount)) > sliver; };
    return isInFractions(scene) || (hostsAtStart(scene) < fewIndividuals &&
                                    std::ranges::any_of(compartmentsAtStart(scene), isBroken));
}

bool needsVectorsPerHost(const Scene& scene) {
    return scene.model->structure.populations.size() > 1 && needsPopulation(scene);
}

std::optional<NodeId> populationFormula(const Scene& scene, Graph& graph) {
    return givenOrOwn(*scene.model, graph, scene.chance.population, scene.model->about.population);
}

std::optional<NodeId> vectorsPerHostFormula(const Scene& scene, Graph& graph) {
    return givenOrOwn(*scene.model, graph, scene.chance.vectorsPerHost, scene.model->about.vectorsPerHost);
}

ChanceSetup chanceInEffect(const Scene& scene) {
    Graph graph = scene.model->graph;
    const auto valueOf = [&](std::optional<NodeId> formula) -> std::optional<double> {
        if (!formula)
            return std::nullopt;
        const Program program(graph, std::array{*formula}, 0);
        return Evaluator(program, scene.setting.parameters)[0];
    };
    return {scene.chance.seed, scene.chance.runs, valueOf(populationFormula(scene, graph)),
            valueOf(vectorsPerHostFormula(scene, graph))};
}

} // namespace epiphase

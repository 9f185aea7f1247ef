#include "core/scene/default_view/default_parameter.h"

#include "core/language/expression/calculus.h"
#include "core/model/defaults.h"
#include "core/model/region.h"

namespace epiphase {
namespace {

/// How much a parameter looks like the transmission rate: it acts on new infections, and on nothing else.
/// The rate of shedding comes next.
int transmissionScore(const Model& model, int parameter) {
    int infections = 0;
    bool elsewhere = false;
    bool sheds = false;
    for (const Flow& flow : model.epidemiology.flows) {
        const bool acts = std::ranges::count(model.parametersIn(flow.rate), parameter) > 0;
        infections += acts && flow.newInfection ? 1 : 0;
        sheds =
            sheds || (acts && !flow.from && flow.to && model.epidemiology.infectedSet().contains(*flow.to));
        elsewhere = elsewhere || (acts && !flow.newInfection && flow.from.has_value() == flow.to.has_value());
    }
    const std::string& name = model.symbols.constants[parameter];
    const bool namedSo = name.starts_with("beta") || name == "b";
    if (elsewhere || infections == 0)
        return sheds && !elsewhere ? 1 : 0;
    return 2 * std::min(infections, 2) + (namedSo ? 1 : 0);
}

bool chooseByThreshold(Scene& scene, const PhasePortrait& analysis) {
    const Model& model = *scene.model;
    std::vector<std::pair<int, int>> ranked;
    for (int k = 0; k < std::ssize(model.symbols.parameters); ++k)
        ranked.emplace_back(-transmissionScore(model, k), k);
    std::ranges::sort(ranked);
    const std::vector<Thresholds> thresholds =
        analysis.thresholds.empty()
            ? findAllThresholds(analysis.system, analysis.reproduction, scene.parameterRanges)
            : analysis.thresholds;
    enum class Pass { Rising, AnyCrossing, AnyRange };
    for (const Pass pass : {Pass::Rising, Pass::AnyCrossing, Pass::AnyRange}) {
        for (const auto& [score, k] : ranked) {
            const std::vector<Thresholds::Crossing>& crossings = thresholds[k].crossings;
            const bool crosses = !crossings.empty() && (pass != Pass::Rising || crossings.front().rising);
            // Widening goes upward, so from above the threshold it finds only what lowers R0.
            const bool wouldRise = analysis.reproduction.deciding() < 1;
            const bool mayWiden = crossings.empty() && analysis.reproduction.r0 &&
                                  (pass != Pass::Rising || wouldRise) &&
                                  (score < 0 || pass == Pass::AnyRange) &&
                                  scene.parameterRanges[k] == defaultParameterRange(model, k);
            const auto beyond = mayWiden ? nearestThreshold(analysis.system, k, scene.parameterRanges[k],
                                                            decidingNumber(analysis.reproduction))
                                         : std::nullopt;
            const bool widens = beyond > scene.parameterRanges[k].range.high;
            if (!crosses && !widens)
                continue;
            if (const double roomy = widens ? roundUpNicely(1.5 * *beyond) : 0; widens)
                scene.parameterRanges[k].widen(scene.problem().allows(k, roomy) ? roomy : *beyond);
            scene.activeParameter = k;
            return true;
        }
    }
    return false;
}

/// How often the stable and unstable equilibria change in number along the slider, by a quick look at a few
/// values.
int changesAlong(System system, int parameter, const ParameterRange& parameterRange) {
    constexpr int samples = 7;
    EquilibriumSearch search{.effort = 0.25, .traceContinua = false};
    std::optional<std::pair<std::size_t, std::ptrdiff_t>> before;
    int changes = 0;
    for (int k = 0; k < samples; ++k) {
        system.setParameter(parameter, parameterRange.at((k + 0.5) / samples));
        const std::vector<Equilibrium> found = findEquilibria(system, search).isolated;
        search.hints.clear();
        for (const Equilibrium& equilibrium : found)
            search.hints.push_back(equilibrium.state);
        const std::pair now(found.size(),
                            std::ranges::count(found, Stability::Stable, &Equilibrium::stability));
        changes += before && before != now ? 1 : 0;
        before = now;
    }
    return changes;
}

/// 5 for a parameter that is only added, 4 for one that only multiplies, and 1 for any other.
int plainnessOf(const Model& model, int parameter) {
    Graph graph = model.graph;
    const NodeId node = graph.parameter(parameter);
    const std::vector<NodeId> slopes = differentiate(graph, model.dynamics.rates, node);
    if (std::ranges::binary_search(graph.partsOf(slopes), node))
        return 1;
    return std::ranges::all_of(slopes, [&](NodeId slope) { return graph[slope].variables.empty(); }) ? 5 : 4;
}

} // namespace

void chooseActiveParameter(Scene& scene, const PhasePortrait& analysis) {
    constexpr int maxTried = 16;
    constexpr int maxVariables = 8;
    const Model& model = *scene.model;
    if (chooseByThreshold(scene, analysis) || model.dynamics.linear || !model.dynamics.ode.autonomous ||
        model.size() > maxVariables)
        return;
    int most = 0;
    for (int k = 0; k < std::min<int>(static_cast<int>(model.symbols.parameters.size()), maxTried); ++k) {
        // A forcing or a rate makes a plainer story than a width or an exponent.
        const int changes = changesAlong(analysis.system, k, scene.parameterRanges[k]);
        const int score = changes > 0 ? changes + plainnessOf(model, k) : 0;
        if (score > most) {
            most = score;
            scene.activeParameter = k;
        }
    }
}

} // namespace epiphase

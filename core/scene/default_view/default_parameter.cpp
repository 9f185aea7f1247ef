#include "core/scene/default_view/default_parameter.h"

#include "core/analysis/threshold/elasticity.h"
#include "core/base/numbers.h"
#include "core/language/expression/calculus.h"
#include "core/model/defaults.h"
#include "core/model/region.h"
#include "core/solve/iterate.h"

namespace epiphase {
namespace {

struct ActiveParameterOptions {
    /// A range is widened to this multiple of the threshold value, rounded up.
    double thresholdPadding = 1.5;
    /// Equilibria are counted at this many values in a parameter's range.
    int samples = 7;
    /// EquilibriumSearch::effort at each of those values.
    double searchEffort = 0.25;
    /// Bifurcations are sought for only this many parameters, and only in models of up to this many
    /// variables.
    int maxParameters = 16;
    int maxVariables = 8;
};
constexpr ActiveParameterOptions activeParameterOptions;

/// Scores how much a parameter resembles the transmission rate, which enters new infections and no other
/// transition. A shedding rate has the lowest positive score.
int transmissionScore(const Model& model, int parameter) {
    constexpr int sheddingScore = 1;
    constexpr int scorePerInfection = 2;
    constexpr int maxInfectionsCounted = 2;
    constexpr int nameScore = 1;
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
    const bool hasUsualName = name.starts_with("beta") || name == "b";
    if (elsewhere || infections == 0)
        return sheds && !elsewhere ? sheddingScore : 0;
    return scorePerInfection * std::min(infections, maxInfectionsCounted) + (hasUsualName ? nameScore : 0);
}

bool chooseByThreshold(Scene& scene, const PhasePortrait& portrait) {
    const Model& model = *scene.model;
    std::vector<std::pair<int, int>> ranked;
    for (int k = 0; k < std::ssize(model.symbols.parameters); ++k)
        if (!model.symbols.parameters[k].inArray)
            ranked.emplace_back(-transmissionScore(model, k), k);
    std::ranges::sort(ranked);
    // In a large model each parameter's thresholds take long, and those of the first usually suffice.
    std::map<int, Thresholds> found;
    const auto thresholdsOf = [&](int k) -> const Thresholds& {
        if (!portrait.thresholds.empty())
            return portrait.thresholds[k];
        if (!found.contains(k) && model.hasR0() && !portrait.reproduction.contradiction)
            found[k] = findThresholds(portrait.system, k, scene.parameterRanges[k],
                                      decidingNumber(portrait.reproduction));
        return found[k];
    };
    enum class Pass { Rising, AnyCrossing, AnyRange };
    for (const Pass pass : {Pass::Rising, Pass::AnyCrossing, Pass::AnyRange}) {
        for (const auto& [score, k] : ranked) {
            const std::vector<Thresholds::Crossing>& crossings = thresholdsOf(k).crossings;
            const bool crosses = !crossings.empty() && (pass != Pass::Rising || crossings.front().rising);
            // A range is widened only upward. From above the threshold, that finds only parameters that lower
            // R0.
            const bool wouldRise = portrait.reproduction.deciding() < 1;
            const bool mayWiden = crossings.empty() && portrait.reproduction.r0 &&
                                  (pass != Pass::Rising || wouldRise) &&
                                  (score < 0 || pass == Pass::AnyRange) &&
                                  scene.parameterRanges[k] == defaultParameterRange(model, k);
            const auto threshold = mayWiden ? nearestThreshold(portrait.system, k, scene.parameterRanges[k],
                                                               decidingNumber(portrait.reproduction))
                                            : std::nullopt;
            const bool widens = threshold > scene.parameterRanges[k].range.high;
            if (!crosses && !widens)
                continue;
            if (widens) {
                const double padded = roundUpNicely(activeParameterOptions.thresholdPadding * *threshold);
                scene.parameterRanges[k].widen(scene.problem().allows(k, padded) ? padded : *threshold);
            }
            scene.activeParameter = k;
            return true;
        }
    }
    return false;
}

/// Without an “infected:” line no R0 is shown, but that of the detected infected variables still finds the
/// threshold.
bool chooseByDetectedThreshold(Scene& scene) {
    if (scene.model->hasR0() || scene.model->epidemiology.infected.empty())
        return false;
    Model declaring = *scene.model;
    declaring.epidemiology.declaresInfected = true;
    Scene trial = scene;
    trial.model = std::make_shared<const Model>(std::move(declaring));
    trial.runSettings = {scene.runSettings.parameters, {scene.selectedInitialCondition()}};
    if (!chooseByThreshold(trial, PhasePortrait(trial, {})))
        return false;
    scene.activeParameter = trial.activeParameter;
    scene.parameterRanges = trial.parameterRanges;
    return true;
}

/// How often the number of equilibria, or of stable ones, changes between a few values in the range. It is a
/// cheap test for bifurcations.
int equilibriumCountChanges(System system, int parameter, const ParameterRange& range) {
    constexpr int samples = activeParameterOptions.samples;
    EquilibriumSearch search{.effort = activeParameterOptions.searchEffort, .traceContinua = false};
    std::optional<std::pair<std::size_t, std::ptrdiff_t>> before;
    int changes = 0;
    for (int k = 0; k < samples; ++k) {
        system.setParameter(parameter, range.at((k + 0.5) / samples));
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

/// Scores how simply a parameter enters the vector field: as an added term, as a linear coefficient, or
/// nonlinearly.
int simplicityScore(const Model& model, int parameter) {
    constexpr int additiveScore = 5;
    constexpr int linearScore = 4;
    constexpr int nonlinearScore = 1;
    Graph graph = model.graph;
    const NodeId node = graph.parameter(parameter);
    const std::vector<NodeId> derivatives = differentiate(graph, model.dynamics.rates, node);
    if (std::ranges::binary_search(graph.partsOf(derivatives), node))
        return nonlinearScore;
    const bool isAdditive = std::ranges::all_of(
        derivatives, [&](NodeId derivative) { return graph[derivative].variables.empty(); });
    return isAdditive ? additiveScore : linearScore;
}

/// Ends each default range where the map's orbit begins to diverge, as the logistic map's does at r = 4.
void trimRangesOfMap(Scene& scene) {
    constexpr int steps = 200;
    constexpr int bisections = 20;
    constexpr int digits = 3;
    const Model& model = *scene.model;
    for (int k = 0; k < std::min<int>(static_cast<int>(scene.parameterRanges.size()),
                                      activeParameterOptions.maxParameters);
         ++k) {
        const auto staysBounded = [&](double value) {
            const InitialValueProblem problem = scene.problem().withParameter(k, value);
            return MapIterator(model, problem.parameters).skip(problem.initialState().data(), steps);
        };
        Range bracket{scene.runSettings.parameters[k], scene.parameterRanges[k].range.high};
        if (scene.parameterRanges[k] != defaultParameterRange(model, k) || !staysBounded(bracket.low) ||
            staysBounded(bracket.high))
            continue;
        for (int step = 0; step < bisections; ++step)
            (staysBounded(bracket.at(0.5)) ? bracket.low : bracket.high) = bracket.at(0.5);
        const double end = std::max(roundToDigits(bracket.low, digits), scene.runSettings.parameters[k]);
        if (end > scene.parameterRanges[k].range.low)
            scene.parameterRanges[k].range.high = end;
    }
}

} // namespace

void chooseActiveParameter(Scene& scene, const PhasePortrait& portrait) {
    const ActiveParameterOptions& options = activeParameterOptions;
    const Model& model = *scene.model;
    const auto withSlider = std::ranges::find(model.symbols.parameters, false, &Parameter::inArray);
    if (withSlider != model.symbols.parameters.end())
        scene.activeParameter = static_cast<int>(withSlider - model.symbols.parameters.begin());
    if (model.dynamics.isMap() && !model.dynamics.linear && model.dynamics.ode.autonomous)
        trimRangesOfMap(scene);
    if (chooseByThreshold(scene, portrait) || chooseByDetectedThreshold(scene) ||
        (model.dynamics.linear && model.dynamics.isFlow()) || !model.dynamics.ode.autonomous ||
        model.size() > options.maxVariables)
        return;
    int bestScore = 0;
    for (int k = 0;
         k < std::min<int>(static_cast<int>(model.symbols.parameters.size()), options.maxParameters); ++k) {
        // A forcing term or a rate is easier to interpret than a width or an exponent.
        const int changes = equilibriumCountChanges(portrait.system, k, scene.parameterRanges[k]);
        const int score = changes > 0 ? changes + simplicityScore(model, k) : 0;
        if (score > bestScore) {
            bestScore = score;
            scene.activeParameter = k;
        }
    }
}

void chooseMappedParameters(Panel& panel, const Model& model) {
    constexpr std::size_t maxCandidates = 100;
    if (!model.hasR0())
        return;
    // The pointer owns nothing.
    System system({ModelPointer(ModelPointer(), &model),
                   model.defaultValues(),
                   {std::vector<std::optional<double>>(model.size())}});
    const Reproduction reproduction = findReproduction(system);
    std::vector<std::pair<double, int>> elasticities;
    for (int k = 0; k < std::ssize(model.symbols.parameters) && elasticities.size() < maxCandidates; ++k) {
        if (model.symbols.parameters[k].inArray)
            continue;
        const double elasticity = slopeOfR0(system, reproduction, k) * system.parameters()[k] /
                                  reproduction.r0.value_or(notANumber);
        // Rounding must not decide between equal ones.
        if (const double rounded = std::round(1e4 * elasticity); std::abs(rounded) > 0)
            elasticities.emplace_back(rounded, k);
    }
    if (elasticities.empty())
        return;
    const auto raising = std::ranges::max_element(elasticities, {}, &std::pair<double, int>::first);
    panel.x.name = model.symbols.constants[raising->second];
    elasticities.erase(raising);
    if (!elasticities.empty())
        panel.y.name = model.symbols.constants[std::ranges::min(elasticities).second];
}

void activateParameterOfR0(Scene& scene) {
    System system(scene.problem());
    if (slopeOfR0(system, findReproduction(system), scene.activeParameter) != 0)
        return;
    Panel map;
    chooseMappedParameters(map, *scene.model);
    scene.activeParameter =
        indexOf(scene.model->parameterNames(), map.x.name).value_or(scene.activeParameter);
}

} // namespace epiphase

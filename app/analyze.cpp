#include "app/commands.h"
#include "app/output.h"
#include "core/analysis/formulas/formulas.h"
#include "core/analysis/global/lyapunov.h"
#include "core/analysis/global/monotone.h"
#include "core/analysis/portrait/landmarks.h"
#include "core/analysis/portrait/outbreak.h"
#include "core/analysis/portrait/phase_portrait.h"
#include "core/analysis/threshold/reproduction.h"
#include "core/language/expression/printer.h"
#include "core/model/structure/flow_list.h"
#include "core/scene/default_view/default_view.h"
#include "core/solve/events.h"
#include "core/view/report/labels.h"
#include "core/view/report/reports.h"

namespace epiphase {
namespace {

struct Analysis {
    Equilibria equilibria;
    Reproduction reproduction;
    Monotone monotone;
    std::optional<Signs> dulac;
    std::vector<Signs> lyapunov; ///< Of the derivative of each of the model's functions.
};

std::vector<Signs> surveyLyapunovFunctions(const Scene& scene, System& system) {
    std::vector<Signs> signs;
    const std::vector<LyapunovFunction>& functions = scene.model->certificates.lyapunov;
    if (functions.empty())
        return signs;
    Scene solved = scene;
    chooseTimeSpan(solved);
    const PhasePortrait portrait(solved, {});
    const Values parameters = lyapunovParameters(system, portrait.equilibria,
                                                 portrait.selectedEquilibrium(scene.selectedEquilibrium));
    for (const LyapunovFunction& function : functions)
        signs.push_back(surveyLyapunov(system, function, parameters));
    return signs;
}

Json lyapunovJson(const Model& model, const std::vector<Signs>& signs) {
    Json list = Json::array();
    for (std::size_t k = 0; k < signs.size(); ++k) {
        const Json sign = signs[k].positive ? "mixed" : "nonpositive";
        list.push_back(
            {{"name", model.certificates.lyapunov[k].name}, {"sign", signs[k].defined ? sign : Json()}});
    }
    return list;
}

Json continuaJson(const Model& model, const Equilibria& equilibria) {
    Json continua = Json::array();
    for (const Continuum& curve : equilibria.continua) {
        Json points = Json::array();
        for (std::size_t k = 0; k < curve.states.size(); ++k)
            points.push_back({{"state", stateJson(model, curve.states[k].data())},
                              {"stability", stabilities.of(curve.stability[k])}});
        continua.push_back({{"shape", "curve"}, {"points", points}});
    }
    if (equilibria.fillsSurface)
        continua.push_back({{"shape", "surface"}, {"points", Json::array()}});
    return continua;
}

const char* signWord(const Signs& signs) {
    if (signs.isMixed())
        return "mixed";
    return signs.positive ? "positive" : "negative";
}

Json namesJson(const Model& model, const std::vector<int>& variables) {
    Json names = Json::array();
    for (const int variable : variables)
        names.push_back(model.symbols.quantities[variable]);
    return names;
}

Json conservationLawsJson(const System& system) {
    Json conservationLaws = Json::array();
    for (const ConservationLaw& law : system.model().dynamics.conservationLaws) {
        if (law.integrals)
            continue;
        Json weights;
        for (int i = 0; i < system.size(); ++i)
            if (law.weights[i] != 0)
                weights[system.model().symbols.quantities[i]] = law.weights[i];
        conservationLaws.push_back(
            {{"weights", weights}, {"value", toVector(law.weights).dot(system.start())}});
    }
    return conservationLaws;
}

Json flowsJson(const Model& model) {
    const auto end = [&](std::optional<int> variable) {
        return variable ? Json(model.symbols.quantities[*variable]) : Json();
    };
    Json flows = Json::array();
    for (const Arc& arc : arcsOf(model))
        flows.push_back({{"from", end(arc.from)},
                         {"to", end(arc.to)},
                         {"rate", arc.rate ? Json(print(*arc.rate)) : Json()},
                         {"new_infection", arc.newInfection}});
    return flows;
}

Json outbreakJson(Scene scene, const Reproduction& reproduction) {
    const Model& model = *scene.model;
    if (!model.epidemiology.declaresInfected)
        return {};
    chooseTimeSpan(scene);
    System system(scene.problem());
    const Trajectory orbit = advanceWithEvents(
        model, scene.runSettings.parameters,
        OrbitRequest{toValues(system.start()),
                     scene.selectedInitialCondition().time.value_or(model.dynamics.startTime), scene.endTime},
        {});
    Json peaks;
    for (const int variable : model.epidemiology.declaredInfected()) {
        const double time =
            timeOfPeak(orbit, [variable](const double* state, double /*time*/) { return state[variable]; });
        peaks[model.symbols.quantities[variable]] = {{"time", time},
                                                     {"value", orbit.stateAt(time)[variable]}};
    }
    return {{"r_effective", reproduction.nextGeneration
                                ? Json(ReproductionFinder(system).effectiveAt(system.start()))
                                : Json()},
            {"infections", orbit.failed() ? Json() : Json(Incidence(system, orbit).total())},
            {"peaks", orbit.failed() ? Json() : peaks}};
}

Json formulasJson(const Scene& scene) {
    if (!scene.model->epidemiology.declaresInfected || !scene.model->dynamics.ode.autonomous)
        return {};
    const auto [threshold, endemic] = findFormulas({scene.problem()});
    const auto state = [](const std::vector<Formula>& formulas) {
        Json values;
        for (const Formula& formula : formulas)
            values[formula.name] = print(formula.inParameters);
        return values;
    };
    // The JSON cannot state that a formula holds only when some parameter is zero, so such formulas are
    // omitted.
    const bool isGeneral = !endemic.polynomial && endemic.terms.zeroParameters.empty();
    return {{"r0_next_generation",
             threshold.nextGeneration ? Json(print(threshold.nextGeneration->inParameters)) : Json()},
            {"disease_free", state(threshold.diseaseFree)},
            {"endemic", isGeneral ? state(endemic.state) : Json()}};
}

Json toJson(const Scene& scene, const System& system, const Analysis& analysis) {
    const Model& model = system.model();
    Json equilibria = Json::array();
    for (const Equilibrium& each : analysis.equilibria.isolated)
        equilibria.push_back({{"state", stateJson(model, each.state.data())},
                              {"kind", equilibriumKinds.of(each.kind)},
                              {"stability", stabilities.of(each.stability)},
                              {"eigenvalues", complexJson(each.eigenvalues)}});
    Json signs;
    for (std::size_t i = 0; i < analysis.monotone.signs.size(); ++i)
        signs[model.symbols.quantities[i]] = analysis.monotone.signs[i];
    const Json monotone{{"type", monotoneTypes.of(analysis.monotone.type)}, {"signs", signs}};
    const auto& nextGeneration = analysis.reproduction.nextGeneration;
    const auto& dulac = analysis.dulac;
    return {{"time", timeKinds.of(model.dynamics.time)},
            {"r0", orNull(analysis.reproduction.r0)},
            {"r0_next_generation", nextGeneration ? Json(nextGeneration->radius) : Json()},
            {"r0_averaged", orNull(analysis.reproduction.averaged)},
            {"period", orNull(periodOf(model.dynamics.ode, system.parameters()))},
            {"infected", namesJson(model, model.epidemiology.declaredInfected())},
            {"counters", namesJson(model, model.epidemiology.counters.members())},
            {"totals", conservationLawsJson(system)},
            {"flows", flowsJson(model)},
            {"formulas", formulasJson(scene)},
            {"outbreak", outbreakJson(scene, analysis.reproduction)},
            {"equilibria", equilibria},
            {"continua", continuaJson(model, analysis.equilibria)},
            {"monotone", model.dynamics.isFlow() ? monotone : Json()},
            {"lyapunov", lyapunovJson(model, analysis.lyapunov)},
            {"dulac", dulac ? Json{{"sign", signWord(*dulac)}} : Json()}};
}

void printReport(const System& system, const Analysis& analysis) {
    constexpr int digits = 7;
    if (const auto r0 = analysis.reproduction.r0)
        print(Text::pattern("R0 = %1").arg(*r0, 10));
    if (const auto& nextGeneration = analysis.reproduction.nextGeneration)
        print(Text::tr("Next-generation number: %1.").arg(nextGeneration->radius, 10));
    if (const auto averaged = analysis.reproduction.averaged)
        print(Text::tr("With time-averaged rates: %1.").arg(*averaged, 10));
    if (system.model().dynamics.seasonal)
        print(noteOnTime(system.model(), system.parameters()));
    if (const auto effective = analysis.reproduction.effectiveAtStart)
        print(Text::tr("Initial effective $R$: %1.").arg(*effective, 10));
    print(describeRegion(system.model()));
    print(equilibriumReport(system, analysis.equilibria, digits));
    if (const Text reason = whyNoEquilibria(system.model(), analysis.equilibria); !reason.empty())
        print(reason);
    if (system.size() > 1 && system.model().dynamics.isFlow())
        print(describeMonotone(analysis.monotone));
    for (std::size_t k = 0; k < analysis.lyapunov.size(); ++k)
        print(describeLyapunov(system.model().certificates.lyapunov[k], analysis.lyapunov[k]));
    if (analysis.dulac)
        print(describeDulac(*analysis.dulac));
}

} // namespace

ExitStatus analyze(const Arguments& arguments) {
    const Scene scene = sceneFrom(arguments);
    noteIgnoredEvents(scene);
    const Model& model = *scene.model;
    System system(scene.problem());
    Analysis analysis;
    analysis.equilibria = findEquilibria(system, {.effort = 3});
    analysis.reproduction = findReproduction(system);
    if (const Text warning = r0Warning(analysis.reproduction); !warning.empty())
        printDiagnostic(Text::tr("note: %1").arg(warning));
    if (model.dynamics.isFlow())
        analysis.monotone = findMonotone(system);
    analysis.lyapunov = surveyLyapunovFunctions(scene, system);
    if (model.certificates.statesDulac && model.size() == 2 && model.dynamics.ode.autonomous)
        analysis.dulac = surveyDulac(system);
    if (arguments.json)
        print(toJson(scene, system, analysis));
    else
        printReport(system, analysis);
    return Done;
}

} // namespace epiphase

#include "app/commands.h"
#include "app/output.h"
#include "core/analysis/continuation/continuation.h"
#include "core/analysis/cycles/cycle_branches.h"
#include "core/analysis/global/attractors.h"
#include "core/analysis/threshold/thresholds.h"
#include "core/scene/default_view/default_view.h"
#include "core/view/report/labels.h"
#include "core/view/report/reports.h"
#include "core/view/report/threshold_report.h"

namespace epiphase {
namespace {

constexpr int digits = 8;
/// A component smaller than this times its variable's scale is rounding error, and is printed as 0.
constexpr double printedZeroTolerance = 1e-9;

/// The segments of the branches that lie inside the feasible region.
std::vector<Branch> feasibleSegments(const Diagram& diagram) {
    std::vector<Branch> parts;
    for (const Branch& branch : diagram.branches) {
        for (std::size_t k = 1; k < branch.size(); ++k) {
            if (branch[k].inside && (k == 1 || !branch[k - 1].inside))
                parts.push_back({branch[k - 1]});
            if (branch[k].inside)
                parts.back().push_back(branch[k]);
        }
    }
    for (Branch& part : parts)
        part[0].stability = part[1].stability;
    return parts;
}

Json toJson(const Model& model, const Diagram& diagram) {
    Json branches = Json::array();
    for (const Branch& branch : feasibleSegments(diagram)) {
        Json points = Json::array();
        for (const PointOnBranch& point : branch)
            points.push_back({{"value", point.value},
                              {"state", stateJson(model, point.state.data())},
                              {"stability", stabilities.of(point.stability)}});
        branches.push_back({{"points", points}});
    }
    Json events = Json::array();
    for (const Bifurcation& event : diagram.events) {
        Json json{{"type", bifurcationTypes.of(event.type)},
                  {"value", event.value},
                  {"state", stateJson(model, event.state.data())}};
        if (event.direction)
            json["direction"] = directions.of(*event.direction);
        if (event.coefficients) {
            json["a"] = event.coefficients->a;
            json["b"] = event.coefficients->b;
        }
        if (event.period)
            json["period"] = *event.period;
        if (event.criticality)
            json["criticality"] = criticalities.of(*event.criticality);
        events.push_back(json);
    }
    return {{"branches", branches}, {"events", events}};
}

void printReport(const Model& model, const Diagram& diagram) {
    Block table{Block::Kind::Table};
    table.rows.push_back({{}, {Text::symbol(model.symbols.constants[diagram.parameter])}});
    for (const int i : model.nonCounterVariables())
        table.rows[0].push_back({Text::symbol(model.symbols.quantities[i])});
    const auto addRow = [&](const Text& what, double value, const Vector& state) {
        table.rows.push_back({{what}, {Text::number(value, digits)}});
        for (const int i : model.nonCounterVariables())
            table.rows.back().push_back({Text::number(
                std::abs(state[i]) < printedZeroTolerance * diagram.scale[i] ? 0 : state[i], digits)});
    };
    for (const Bifurcation& event : diagram.events)
        addRow(event.period ? Text::tr("%1   (period %2)").arg(nameOf(event)).arg(*event.period, digits)
                            : nameOf(event),
               event.value, event.state);
    int number = 0;
    for (const Branch& branch : feasibleSegments(diagram)) {
        addRow(Text::tr("branch %1 starts").arg(++number), branch[0].value, branch[0].state);
        for (std::size_t k = 1; k < branch.size(); ++k)
            if (k + 1 == branch.size() || branch[k + 1].stability != branch[k].stability)
                addRow(Text::tr("  %1 until").arg(nameOf(branch[k].stability)), branch[k].value,
                       branch[k].state);
    }
    if (table.rows.size() > 1)
        print(std::vector{table});
    print(centreManifoldReport(model, diagram));
}

Json toJson(const CycleDiagram& cycles) {
    Json events = Json::array();
    for (const CycleEvent& event : cycles.events)
        events.push_back(
            {{"type", cycleEventTypes.of(event.type)},
             {"value", event.at.value},
             {"period", event.type == CycleEvent::Type::Homoclinic ? Json() : Json(event.at.period)}});
    return events;
}

void printReport(const Model& model, const CycleDiagram& cycles) {
    for (const CycleEvent& event : cycles.events) {
        const Text line = Text::pattern("%1: %2 = %3")
                              .arg(nameOf(event.type))
                              .arg(Text::symbol(model.symbols.constants[cycles.parameter]))
                              .arg(event.at.value, digits);
        print(event.type == CycleEvent::Type::Homoclinic
                  ? line
                  : Text::tr("%1   (period %2)").arg(line).arg(event.at.period, digits));
    }
}

void addCurves(Json& json, const Model& model, const ParameterPlane& plane, const BifurcationCurves& found) {
    const auto valuesAt = [&](Point fractions) {
        const Point values = plane.valuesAt(fractions);
        return Json{{model.symbols.constants[plane.parameters[0]], values.x},
                    {model.symbols.constants[plane.parameters[1]], values.y}};
    };
    json["curves"] = json["points"] = Json::array();
    for (const BifurcationCurves::Curve& curve : found.curves) {
        Json points = Json::array();
        for (const Point point : curve.path)
            points.push_back(valuesAt(point));
        json["curves"].push_back({{"type", bifurcationTypes.of(curve.type)}, {"points", points}});
    }
    for (const BifurcationCurves::SpecialPoint& point : found.points)
        json["points"].push_back(
            {{"type", specialPointTypes.of(point.type)}, {"values", valuesAt(point.at)}});
}

void printReport(const Scene& scene, const ParameterPlane& plane, const BifurcationCurves& found) {
    Block table{Block::Kind::Table};
    table.rows.push_back({{},
                          {Text::symbol(scene.model->symbols.constants[plane.parameters[0]])},
                          {Text::symbol(scene.model->symbols.constants[plane.parameters[1]])}});
    const auto addRow = [&](const Text& what, Point fractions) {
        const Point values = plane.valuesAt(fractions);
        table.rows.push_back({{what}, {Text::number(values.x, digits)}, {Text::number(values.y, digits)}});
    };
    for (const BifurcationCurves::Curve& curve : found.curves) {
        addRow(Text::tr("%1, from").arg(nameOf(curve.type)), curve.path.front());
        addRow(Text::tr("  to"), curve.path.back());
    }
    for (const BifurcationCurves::SpecialPoint& point : found.points)
        addRow(nameOf(point.type), point.at);
    for (const NamedRegion& region : nameRegions({scene.problem(), plane, scene.endTime}, found))
        addRow(nameOf(region.attractor), region.at);
    print(std::vector{table});
}

/// A periodically forced model has no branches of equilibria to continue, so only its thresholds are found.
Diagram diagramOf(const Scene& scene) {
    const int parameter = scene.activeParameter;
    if (!scene.model->dynamics.seasonal)
        return continueEquilibria({scene.problem(), scene.sweepOf(parameter)});
    System system(scene.problem());
    Diagram diagram{
        .parameter = parameter, .parameterRange = scene.parameterRanges[parameter], .scale = system.scale()};
    for (const Thresholds::Crossing& crossing :
         findThresholds(system, parameter, diagram.parameterRange).crossings) {
        system.setParameter(parameter, crossing.value);
        if (const auto diseaseFree = findReproduction(system).diseaseFree;
            diseaseFree && !diseaseFree->closed)
            diagram.events.push_back({.type = Bifurcation::Type::Transcritical,
                                      .value = crossing.value,
                                      .state = diseaseFree->state});
    }
    return diagram;
}

std::optional<ParameterPlane> planeOf(const Arguments& arguments, const Scene& scene) {
    if (!arguments.second)
        return std::nullopt;
    const int first = scene.activeParameter;
    const int second = scene.model->parameterNamed(*arguments.second);
    if (first == second)
        throw InputError(Text::tr("%1 and %2 must differ.").arg("--param").arg("--second"));
    if (!scene.model->dynamics.ode.autonomous)
        throw InputError(Text::tr("Bifurcation curves need equations that do not depend on $t$."));
    if (!scene.model->dynamics.isFlow())
        throw InputError(Text::tr("Bifurcation curves are computed for ordinary differential equations, and "
                                  "not for maps or delays."));
    return ParameterPlane{{first, second}, {scene.parameterRanges[first], scene.parameterRanges[second]}};
}

} // namespace

ExitStatus sweep(const Arguments& arguments) {
    Scene scene = sceneFrom(arguments);
    const Model& model = *scene.model;
    noteIgnoredEvents(scene);
    if (model.symbols.parameters.empty())
        throw InputError(Text::tr("The model has no parameter to sweep."));
    if (!model.dynamics.ode.autonomous && !model.dynamics.seasonal)
        throw InputError(whyNoEquilibria(model, {}));
    if (!arguments.parameter)
        throw InputError(Text::tr("Name the parameter to vary with --param."));
    const std::optional<ParameterPlane> plane = planeOf(arguments, scene);
    chooseTimeSpan(scene);
    const Diagram diagram = diagramOf(scene);
    if (diagram.omitsSingularBranch)
        printDiagnostic(Text::tr("note: %1").arg(diagram.warning()));
    const CycleDiagram cycles =
        continueCycles({scene.problem(), scene.sweepOf(scene.activeParameter), scene.endTime,
                        std::make_shared<const Diagram>(diagram), true});
    const BifurcationCurves curves =
        plane ? findBifurcationCurves(scene.problem(), *plane) : BifurcationCurves{};
    if (arguments.json) {
        Json json = toJson(model, diagram);
        json["cycle_events"] = toJson(cycles);
        if (plane)
            addCurves(json, model, *plane, curves);
        print(json);
        return Done;
    }
    printReport(model, diagram);
    printReport(model, cycles);
    if (diagram.events.empty() && cycles.events.empty())
        print(Text::tr("No bifurcation was found in the region."));
    if (plane)
        printReport(scene, *plane, curves);
    return Done;
}

} // namespace epiphase

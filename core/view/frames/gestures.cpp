#include "core/view/frames/gestures.h"

#include "core/analysis/equilibria/planar_linear_system.h"
#include "core/analysis/equilibria/quasi_steady_projection.h"
#include "core/analysis/global/ensemble.h"
#include "core/analysis/portrait/epidemic_curve.h"
#include "core/analysis/portrait/phase_portrait.h"
#include "core/base/numbers.h"
#include "core/scene/panel_kinds.h"
#include "core/view/picture/camera.h"
#include "core/view/report/labels.h"

#include <numeric>

namespace epiphase {
namespace {

/// An axis is about a thousand pixels long.
constexpr double pixelFraction = 1e-3;

/// The value at a coordinate, rounded to about a pixel so that the input fields show short numbers.
double valueNear(const Axis& axis, double coordinate) {
    const double value = axis.valueAt(coordinate);
    const double step =
        std::pow(10.0, std::floor(std::log10(pixelFraction * axis.view.width() / axis.slopeAt(value))));
    return std::isnormal(step) ? roundToDigits(step * std::round(value / step), 14) : value;
}

Text describeCrossing(const SliderMarks::Mark& mark, const std::string& name, bool increasing) {
    const Text where = assignment(name, mark.value, 6);
    if (!mark.isThreshold)
        return Text::tr("Crossed a bifurcation at %1: %2.").arg(where).arg(mark.label);
    const Text kind = mark.bifurcation.empty() ? Text{} : Text::pattern(" (%1)").arg(mark.bifurcation);
    return (mark.rising == increasing ? Text::tr("↑ Crossed %3 upward at %1%2.")
                                      : Text::tr("↓ Crossed %3 downward at %1%2."))
        .arg(where)
        .arg(kind)
        .arg(mark.label);
}

std::optional<Point> placeInStateSpace(const Panel& panel, const Plot& plot, const Values& quantities,
                                       double time) {
    const auto [x, y, z] = plot.subjects;
    if (!plot.showsStates)
        return std::nullopt;
    if (z >= 0)
        return Camera(plot.volume, panel.turn, panel.tilt)({quantities[x], quantities[y], quantities[z]});
    return plot.place(x < 0 ? time : quantities[x], y < 0 ? 0 : quantities[y]);
}

void fillChart(const PhasePortrait& portrait, const FlowChart& chart, double time, Moment& moment) {
    const Trajectory* orbit = portrait.selectedOrbit();
    if (!orbit || !Range{orbit->startTime(), orbit->endTime()}.contains(time))
        return;
    const Compartments& compartments = portrait.setup.model->epidemiology.compartments;
    const Values state = orbit->stateAt(time);
    const Values quantities = portrait.quantitiesAt(state.data(), time);
    std::map<int, Values> groups;
    for (const Compartments::Box& box : compartments.boxes)
        groups[box.group].push_back(quantities[box.quantity]);
    for (const Compartments::Box& box : compartments.boxes) {
        const Values& group = groups[box.group];
        double total = std::accumulate(group.begin(), group.end(), 0.0);
        // A box that is alone in its group is full at its own peak.
        if (group.size() == 1 && box.quantity < orbit->size())
            total = EpidemicCurve(*orbit, {box.quantity}).range().high;
        moment.amounts.push_back(quantities[box.quantity]);
        moment.fills.push_back(total > 0 ? Range{}.clamp(quantities[box.quantity] / total) : 0);
    }
    Evaluator rates(compartments.rates, portrait.setup.runSettings.parameters);
    portrait.run(rates, state.data(), time);
    for (int k = 0; k < rates.size(); ++k)
        moment.flows.push_back(rates[k] > 0 ? std::fmin(rates[k] / chart.flows[k].fullRate, 1) : 0);
}

} // namespace

InitialCondition initialConditionAt(const Scene& scene, const Plot& plot, Point point,
                                    std::optional<int> movedOrbit) {
    const auto [x, y, unused] = plot.subjects;
    System system(scene.problem());
    InitialCondition initial =
        movedOrbit ? scene.runSettings.orbits[*movedOrbit]
                   : InitialCondition{.backward = x < 0 || scene.selectedInitialCondition().backward};
    Vector state = movedOrbit ? toVector(scene.stateOf(initial)) : system.start();
    if (x >= 0 && y >= 0) {
        state[x] = system.bounds()[x].clamp(valueNear(plot.x, point.x));
        state[y] = system.bounds()[y].clamp(valueNear(plot.y, point.y));
        QuasiSteadyProjection projection(system, x, y, system.start());
        const double* quasiSteady = (!movedOrbit && scene.model->dynamics.isFlow()) ||
                                            projection.rule() == QuasiSteadyProjection::Hidden::Conserved
                                        ? projection.stateAt(state[x], state[y])
                                        : nullptr;
        for (const int i : projection.hiddenVariables())
            state[i] = system.bounds()[i].clamp(quasiSteady && scene.model->dynamics.ode.autonomous
                                                    ? roundToDigits(quasiSteady[i], 6)
                                                    : state[i]);
        state = toVector(
            system.region().nearestInside(toValues(state), ~(VariableSet::of(x) | VariableSet::of(y))));
    } else {
        const int shown = std::max(x, y);
        const double value =
            system.bounds()[shown].clamp(x >= 0 ? valueNear(plot.x, point.x) : valueNear(plot.y, point.y));
        state += system.lift().col(0) * (value - state[shown]) / system.lift()(shown, 0);
        if (x < 0)
            initial.time =
                Range{scene.model->dynamics.startTime, scene.endTime}.clamp(valueNear(plot.x, point.x));
    }
    const Values inside = system.region().nearestInside(toValues(state), ~VariableSet{});
    initial.values.assign(inside.begin(), inside.end());
    return state.allFinite() ? initial : scene.selectedInitialCondition();
}

Values parametersAtTraceAndDeterminant(const Scene& scene, const Plot& plot, Point point) {
    constexpr double snapDistance = 0.012;
    constexpr int digits = 4;
    // Centres lie on a line, which the pointer could not otherwise hit.
    const bool isCentre = std::abs(point.x) < snapDistance * plot.x.view.width() && point.y > 0;
    Values values =
        parametersWith(isCentre ? 0 : valueNear(plot.x, point.x), valueNear(plot.y, point.y), scene);
    for (std::size_t k = 0; k < values.size(); ++k) {
        const double width = scene.parameterRanges[k].range.width();
        values[k] = std::abs(values[k]) < roundingSlack * width
                        ? 0
                        : roundToDigits(values[k], isCentre ? 12 : digits);
    }
    return values;
}

void chooseBarAt(Scene& scene, const Plot& plot, Point point) {
    const double row = std::round(-point.y);
    if (!(row >= 0 && row < static_cast<double>(plot.barParameters.size())))
        return;
    scene.sensitivity.plotted =
        scene.model->symbols.constants[plot.barParameters[static_cast<std::size_t>(row)]];
    if (std::ranges::count(scene.panels, PanelKind::ScatterPlot, &Panel::kind) == 0)
        addPanelTo(scene.panels, PanelKind::ScatterPlot, *scene.model);
    // The ranges of a zoom belong to the parameter that was shown.
    for (Panel& panel : scene.panels)
        if (panel.kind == PanelKind::ScatterPlot)
            panel.x = {};
}

double roundedValueAt(const ParameterRange& range, double fraction) {
    if (!(fraction > 0) || fraction >= 1)
        return fraction >= 1 ? range.range.high : range.range.low;
    const Axis axis{{.scale = range.logarithmic ? Scale::Log : Scale::Linear,
                     .view = range.logarithmic
                                 ? Range{std::log10(range.range.low), std::log10(range.range.high)}
                                 : range.range}};
    return range.range.clamp(valueNear(axis, axis.view.at(fraction)));
}

std::optional<Crossing> crossingBetween(const Frame& before, const Frame& after) {
    const Values& from = before.scene.runSettings.parameters;
    const Values& to = after.scene.runSettings.parameters;
    if (before.scene.model != after.scene.model || before.scene.preset != after.scene.preset || from == to ||
        after.scene.hidesAnswers)
        return std::nullopt;
    const auto k = static_cast<int>(std::ranges::mismatch(from, to).in1 - from.begin());
    if (!std::equal(from.begin() + k + 1, from.end(), to.begin() + k + 1)) {
        const Reproduction& now = after.analysis->reproduction;
        const auto was = before.analysis->reproduction.deciding();
        if (!was || !now.deciding() || (was > 1) == (now.deciding() > 1))
            return std::nullopt;
        const Text message = was > 1 ? Text::tr("↓ Crossed %1 downward.") : Text::tr("↑ Crossed %1 upward.");
        return Crossing{k, Text(message).arg(thresholdLabel(now))};
    }
    std::vector<SliderMarks::Mark> marks = after.sliders[k].marks;
    const bool increasing = to[k] > from[k];
    std::ranges::sort(marks, {},
                      [&](const SliderMarks::Mark& mark) { return increasing ? mark.value : -mark.value; });
    std::erase_if(marks, [&](const SliderMarks::Mark& mark) {
        // Landing on a mark is not yet a crossing; leaving it is.
        const auto isAt = [&](double value) {
            return std::abs(value - mark.value) <= roundingSlack * std::abs(mark.value);
        };
        return isAt(to[k]) || (!isAt(from[k]) && (from[k] < mark.value) == (to[k] < mark.value));
    });
    std::vector<Text> passed;
    // Bifurcations of cycles come in cascades, and the banner has space only for the last.
    for (const SliderMarks::Mark& mark : marks)
        if (!mark.ofCycles || &mark == &marks.back())
            passed.push_back(describeCrossing(mark, after.scene.model->symbols.constants[k], increasing));
    return passed.empty() ? std::nullopt : std::optional(Crossing{k, Text::join(passed, "  ")});
}

bool stillHolds(const Crossing& crossing, const Frame& before, const Frame& after) {
    if (before.scene.model != after.scene.model || before.scene.preset != after.scene.preset ||
        after.scene.hidesAnswers)
        return false;
    Values others = after.scene.runSettings.parameters;
    others[crossing.parameter] = before.scene.runSettings.parameters[crossing.parameter];
    const bool landsOnThreshold = after.banner.outcome == Banner::Outcome::AtThreshold;
    return others == before.scene.runSettings.parameters && !landsOnThreshold;
}

std::optional<int> nextEquilibrium(const Frame& frame) {
    const auto selected = frame.analysis->selectedEquilibrium(frame.scene.selectedEquilibrium);
    return selected
               ? std::optional((*selected + 1) % static_cast<int>(frame.analysis->equilibria.isolated.size()))
               : std::nullopt;
}

double sweepStride(const SliderMarks& slider, const ParameterRange& range, double fraction, double seconds) {
    constexpr double fullSpeed = 0.12;       // Fractions of the range per second.
    constexpr double slowingDistance = 0.08; // From a mark, as a fraction of the range.
    constexpr double minRelativeSpeed = 0.12;
    double nearest = 1;
    for (const SliderMarks::Mark& mark : slider.marks)
        nearest = std::min(nearest, std::abs(range.fractionOf(mark.value) - fraction));
    return seconds * fullSpeed * std::clamp(nearest / slowingDistance, minRelativeSpeed, 1.0);
}

Moment momentIn(const Frame& frame, int panel, double time, bool everyOrbit) {
    const std::optional<Plot>& plot = frame.pictures[panel].plot;
    const PhasePortrait& portrait = *frame.analysis;
    Moment moment;
    if (!plot)
        return moment;
    std::vector<Text> values{Text::pattern("$t$\u00a0=\u00a0%1")
                                 .arg(plot->x.unit ? Text::tr("%1 years").arg(time / plot->x.unit->size, 4)
                                                   : duration(*frame.scene.model, time, 4))};
    for (int k = 0; k < std::ssize(portrait.orbits); ++k) {
        const bool selected = k == frame.scene.runSettings.selectedOrbit;
        const Trajectory& orbit =
            time < portrait.orbits[k].startTime() ? portrait.backwardOrbits[k] : portrait.orbits[k];
        if ((!selected && !everyOrbit) || (time - orbit.startTime()) * (time - orbit.endTime()) > 0)
            continue;
        const Values quantities = portrait.quantitiesAt(orbit.stateAt(time).data(), time);
        if (const auto point = placeInStateSpace(frame.scene.panels[panel], *plot, quantities, time))
            moment.markers.push_back({*point, selected ? Shape::StableNode : Shape::Dot, ColorRole::Accent});
        const std::vector<ColorRole>& colorRoles = plot->seriesColors;
        for (std::size_t curve = 0; selected && curve < colorRoles.size(); ++curve) {
            const int quantity = plot->series[curve];
            moment.markers.push_back({plot->place(time, plot->gainOf(quantity) * quantities[quantity]),
                                      Shape::Dot, colorRoles[curve]});
            values.push_back(
                assignment(frame.scene.model->symbols.quantities[quantity], quantities[quantity]));
        }
    }
    const bool showsOrbits = frame.scene.panels[panel].shows(PlotPart::Orbits);
    std::erase_if(moment.markers,
                  [&](const Marker& marker) { return !showsOrbits || !plot->shows(marker.at); });
    if (plot->gesture == Plot::Gesture::ReadsTime) {
        moment.cursor = plot->x.coordinateOf(time);
        moment.readOut = Text::join(values, "    ");
    }
    if (plot->chart)
        fillChart(portrait, *plot->chart, time, moment);
    if (plot->cloud) {
        moment.cloud = plot->cloud->at(time);
        std::erase_if(moment.cloud, [&](Point point) { return !plot->shows(point); });
        moment.readOut = Text::tr("ensemble at %1").arg(values.front());
    }
    return moment;
}

Moment defaultMoment(const Frame& frame, int panel) {
    const std::optional<Plot>& plot = frame.pictures[panel].plot;
    if (!plot || !plot->cloud)
        return {};
    constexpr double fractionOfSpan = 0.05;
    Moment moment = momentIn(frame, panel, plot->cloud->times.at(fractionOfSpan), false);
    moment.markers.clear();
    return moment;
}

} // namespace epiphase

#include "core/analysis/cycles/cycle_branches.h"

#include "core/analysis/cycles/cycle_tracer.h"
#include "core/analysis/cycles/cycles.h"
#include <numbers>
#include <numeric>

namespace epiphase {
namespace {

/// Of the track: a branch that ends this near to a birth has come back to it.
constexpr double sameBirth = 2e-3;
/// Two findings of one event differ by less than this share of the period.
constexpr double samePeriod = 1e-2;
/// Of the period, in a mesh.
constexpr double shortestInterval = 1e-6;

/// Gathers branches, each once.
class Collector {
public:
    Collector(const InitialValueProblem& problem, const Diagram& diagram, const TaskControl& control)
        : result{diagram.parameter}, system_(problem), diagram_(diagram), control_(control) {}

    void addFromHopfPoint(const Bifurcation& hopf, double period) {
        const auto isAtEnd = [&](const CycleBranch& branch) {
            return branch.front().value == hopf.value || branch.back().value == hopf.value;
        };
        if (std::ranges::any_of(result.branches, isAtEnd))
            return;
        const CollocationField field(
            system_, {diagram_.scale, CollocationField::logarithmicVariables(system_.model(), hopf.state)});
        ComplexVector mode = hopf.mode(system_.freeVariables());
        for (Eigen::Index k = 0; k < mode.size(); ++k)
            mode[k] /= (field.isLogarithm(k) ? hopf.state : diagram_.scale)[system_.freeVariables()[k]];
        const Values mesh = PeriodicOrbit::evenMesh(20);
        const PeriodicOrbit rest =
            PeriodicOrbit::sampled(mesh, [&](double /*phase*/) { return field.coordinatesOf(hopf.state); });
        const PeriodicOrbit swing = PeriodicOrbit::sampled(mesh, [&](double phase) -> Vector {
            return (mode * std::polar(1.0, 2 * std::numbers::pi * phase)).real();
        });
        CycleTracer tracer = tracerFor(field);
        tracer.followFrom(
            {{rest, std::log(period), diagram_.parameterRange.fractionOf(hopf.value)}, {swing}});
        keep(tracer, field.coordinates(), 0);
    }

    void addThrough(const Cycle& cycle, double fraction) {
        CyclePoint point{diagram_.parameterRange.at(fraction), cycle.period, cycle.stability, cycle.range};
        Vector scale = diagram_.scale;
        Vector lows(system_.size());
        for (int i = 0; i < system_.size(); ++i) {
            lows[i] = cycle.range[i].low;
            scale[i] = cycle.range[i].magnitude() > sliver * scale[i] ? cycle.range[i].magnitude() : scale[i];
            if (system_.model().isCounter(i))
                point.range[i] = {notANumber, notANumber};
        }
        if (isKnown(point))
            return;
        const CollocationField field(
            system_, {scale, CollocationField::logarithmicVariables(system_.model(), lows), cycle.seasons});
        const Trajectory orbit = cycle.shotBackward ? cycle.orbit.reversed() : cycle.orbit;
        const Range times{orbit.startTime(), orbit.endTime()};
        // The solver's own steps show where the orbit is fast.
        constexpr int maxIntervals = 120;
        Values mesh;
        for (int knot = 0; knot < orbit.steps(); knot += 1 + orbit.steps() / maxIntervals)
            mesh.push_back(times.fractionOf(orbit.time(knot)));
        mesh.push_back(1);
        mesh.erase(std::unique(mesh.begin(), mesh.end(),
                               [](double a, double b) { return b < 1 && b - a < shortestInterval; }),
                   mesh.end());
        CycleTracer tracer = tracerFor(field);
        tracer.followThrough(
            {PeriodicOrbit::sampled(
                 mesh,
                 [&](double phase) { return field.coordinatesOf(toVector(orbit.stateAt(times.at(phase)))); }),
             std::log(cycle.period), fraction});
        keep(tracer, field.coordinates(), 0);
    }

    CycleDiagram result;

private:
    [[nodiscard]] CycleTracer tracerFor(const CollocationField& field) const {
        return {field, {diagram_.parameter, diagram_.parameterRange}, control_.stop};
    }

    [[nodiscard]] bool isKnown(const CyclePoint& point) const {
        constexpr std::size_t maxBranches = 16;
        for (const CycleBranch& branch : result.branches)
            for (std::size_t k = 1; k < branch.size(); ++k)
                if (liesBetween(point, branch[k - 1], branch[k]))
                    return true;
        return result.branches.size() >= maxBranches;
    }

    [[nodiscard]] double gapBetween(double a, double b) const {
        return std::abs(diagram_.parameterRange.fractionOf(a) - diagram_.parameterRange.fractionOf(b));
    }

    /// A branch that shrinks to a point ends exactly at a Hopf point of the diagram.
    void closeAtHopfPoint(CycleBranch& branch, bool atFront) const {
        constexpr double near = 5e-3;
        CyclePoint end = atFront ? branch.front() : branch.back();
        for (const Bifurcation& hopf : diagram_.events) {
            bool isThere = hopf.period && gapBetween(hopf.value, end.value) < near &&
                           std::abs(*hopf.period / end.period - 1) < 10 * near;
            for (const int i : system_.freeVariables())
                isThere = isThere && end.range[i].width() <
                                         10 * near * std::max(diagram_.scale[i], end.range[i].magnitude());
            if (!isThere)
                continue;
            end.value = hopf.value;
            for (const int i : system_.model().nonCounterVariables())
                end.range[i] = {hopf.state[i], hopf.state[i]};
            if (gapBetween(hopf.value, (atFront ? branch.front() : branch.back()).value) < roundingSlack)
                (atFront ? branch.front() : branch.back()) = end;
            else
                branch.insert(atFront ? branch.begin() : branch.end(), end);
            return;
        }
    }

    void addEvent(CycleEvent event) {
        constexpr double same = 1e-5;
        // Where the saddle is born on the cycle itself, the period grows slowly, and the fold is the better
        // value.
        for (const Bifurcation& fold : diagram_.events)
            if (event.type == CycleEvent::Type::Homoclinic && fold.type == Bifurcation::Type::Fold &&
                gapBetween(fold.value, event.at.value) < same)
                event.at.value = fold.value;
        const auto isSame = [&](const CycleEvent& known) {
            return known.type == event.type && gapBetween(known.at.value, event.at.value) < same &&
                   (event.type == CycleEvent::Type::Homoclinic ||
                    std::abs(known.at.period / event.at.period - 1) < samePeriod);
        };
        if (std::ranges::none_of(result.events, isSame))
            result.events.push_back(std::move(event));
    }

    void keep(CycleTracer& tracer, CollocationField::Coordinates coordinates, int doublings) {
        constexpr int maxDoublings = 2;
        constexpr int maxSeasons = 6;
        if (tracer.branch.size() < 2)
            return;
        for (const bool atFront : {true, false})
            closeAtHopfPoint(tracer.branch, atFront);
        const CyclePoint end = tracer.branch.back();
        result.branches.push_back(std::move(tracer.branch));
        for (CycleEvent& event : tracer.events)
            addEvent(std::move(event));
        if (tracer.shrankAway)
            ends_.push_back(end);
        coordinates.seasons *= 2;
        if (doublings >= maxDoublings || coordinates.seasons > maxSeasons)
            return;
        const CollocationField field(system_, coordinates);
        for (const CycleTracer::Birth& birth : tracer.doublings) {
            const auto isReached = [&](const CyclePoint& known) {
                const bool hasPeriod = coordinates.seasons > 0
                                           ? std::ssize(known.passes) == coordinates.seasons
                                           : std::abs(std::log(known.period) - birth.at.logPeriod) < 0.02;
                return hasPeriod && std::abs(diagram_.parameterRange.fractionOf(known.value) -
                                             birth.at.fraction) < sameBirth;
            };
            if (std::ranges::any_of(ends_, isReached))
                continue;
            CycleTracer twice = tracerFor(field);
            twice.followFrom(birth);
            if (twice.branch.size() > 2 && !isKnown(twice.branch[twice.branch.size() / 2]))
                keep(twice, coordinates, doublings + 1);
        }
    }

    System system_;
    const Diagram& diagram_;
    const TaskControl& control_;
    std::vector<CyclePoint> ends_; ///< Where branches shrank away.
};

/// The middles of the stretches beside a Hopf point in which nothing is known to attract. The cycles born
/// there may explode too abruptly to be followed, as FitzHugh and Nagumo's do.
Values unexplainedStretches(const Diagram& diagram, const std::vector<CycleBranch>& cycles) {
    const auto isStableAt = [](const auto& branches, double value) {
        for (const auto& branch : branches)
            for (std::size_t k = 1; k < branch.size(); ++k)
                if (branch[k].stability == Stability::Stable &&
                    (branch[k - 1].value < value) != (branch[k].value < value))
                    return true;
        return false;
    };
    const std::vector<Bifurcation>& events = diagram.events;
    Values middles;
    for (std::size_t k = 0; k <= events.size(); ++k) {
        const bool besideHopf = (k > 0 && events[k - 1].period) || (k < events.size() && events[k].period);
        const double from = k > 0 ? diagram.parameterRange.fractionOf(events[k - 1].value) : 0;
        const double to = k < events.size() ? diagram.parameterRange.fractionOf(events[k].value) : 1;
        const double value = diagram.parameterRange.at(std::midpoint(from, to));
        if (besideHopf && !isStableAt(diagram.branches, value) && !isStableAt(cycles, value))
            middles.push_back(std::midpoint(from, to));
    }
    return middles;
}

} // namespace

CycleDiagram continueCycles(const CycleDiagramInput& input, const TaskControl& control) {
    const Model& model = *input.problem.model;
    if (!canHaveCycles(model))
        return {input.sweep.parameter};
    const Diagram withoutEquilibria{.parameter = input.sweep.parameter,
                                    .parameterRange = input.sweep.parameterRange,
                                    .scale = System(input.problem).scale()};
    const Diagram& diagram = input.equilibria ? *input.equilibria : withoutEquilibria;
    Collector collector(input.problem, diagram, control);
    for (const Bifurcation& event : diagram.events)
        if (event.period && event.criticality && control.reached(0.1))
            collector.addFromHopfPoint(event, *event.period);
    Values fractions = unexplainedStretches(diagram, collector.result.branches);
    if (input.searchWidely || model.dynamics.seasonal)
        fractions.insert(fractions.end(), {0.27, 0.53, 0.83});
    for (const double fraction : fractions) {
        if (!control.reached(fraction))
            break;
        const InitialValueProblem moved =
            input.problem.withParameter(diagram.parameter, diagram.parameterRange.at(fraction));
        for (const Cycle& cycle : findCycles({moved, input.endTime}, {control.stop}).isolated)
            // Chaos holds any number of unstable ones.
            if (cycle.stability == Stability::Stable ||
                (model.dynamics.seasonal ? cycle.seasons == 1 : model.dimension() == 2))
                collector.addThrough(cycle, fraction);
    }
    std::ranges::sort(collector.result.events, {}, [](const CycleEvent& event) { return event.at.value; });
    return std::move(collector.result);
}

} // namespace epiphase

#include "core/analysis/cycles/cycle_branches.h"

#include "core/analysis/cycles/cycle_tracer.h"
#include "core/analysis/cycles/cycles.h"
#include "core/analysis/cycles/envelope.h"
#include "core/analysis/cycles/map_cycle_branches.h"
#include <numbers>
#include <numeric>

namespace epiphase {
namespace {

struct CycleBranchOptions {
    /// A branch that ends within this fraction of the range from a period doubling is the branch born there.
    double sameOriginTolerance = 2e-3;
    /// The logarithms of their periods must also agree to this.
    double logPeriodTolerance = 0.02;
    /// Two events coincide if they are within this fraction of the range.
    double sameEventTolerance = 1e-5;
    /// Their periods must also agree to this fraction.
    double samePeriodTolerance = 1e-2;
    /// A branch ends at a Hopf point if it is within this fraction of the range, and its relative amplitude
    /// and difference in period are below 10 times this.
    double hopfTolerance = 5e-3;
    /// The size of the initial mesh at a Hopf point.
    int hopfMeshIntervals = 20;
    /// As a fraction of the period.
    double minMeshInterval = 1e-6;
    /// A variable below this fraction of the diagram's scale keeps that scale.
    double zeroTolerance = 1e-9;
};
constexpr CycleBranchOptions cycleBranchOptions;

/// Collects branches of periodic orbits without duplicates.
class CycleBranchCollector {
public:
    CycleBranchCollector(const InitialValueProblem& problem, const Diagram& diagram,
                         const TaskControl& control)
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
        const Values mesh = PeriodicOrbit::evenMesh(cycleBranchOptions.hopfMeshIntervals);
        const PeriodicOrbit equilibrium =
            PeriodicOrbit::sampled(mesh, [&](double /*phase*/) { return field.coordinatesOf(hopf.state); });
        const PeriodicOrbit oscillation = PeriodicOrbit::sampled(mesh, [&](double phase) -> Vector {
            return (mode * std::polar(1.0, 2 * std::numbers::pi * phase)).real();
        });
        CycleTracer tracer = tracerFor(field);
        tracer.followFrom(
            {{equilibrium, std::log(period), diagram_.parameterRange.fractionOf(hopf.value)}, {oscillation}});
        keep(tracer, field.coordinates(), 0);
    }

    void addThrough(const Cycle& cycle, double fraction) {
        CyclePoint point{diagram_.parameterRange.at(fraction), cycle.period, cycle.stability, cycle.range};
        Vector scale = diagram_.scale;
        Vector lows(system_.size());
        for (int i = 0; i < system_.size(); ++i) {
            lows[i] = cycle.range[i].low;
            scale[i] = cycle.range[i].magnitude() > cycleBranchOptions.zeroTolerance * scale[i]
                           ? cycle.range[i].magnitude()
                           : scale[i];
            if (system_.model().isCounter(i))
                point.range[i] = {notANumber, notANumber};
        }
        if (isKnown(point))
            return;
        const CollocationField field(
            system_, {scale, CollocationField::logarithmicVariables(system_.model(), lows), cycle.mapPeriod});
        const Trajectory orbit = cycle.shotBackward ? cycle.orbit.reversed() : cycle.orbit;
        const Range times{orbit.startTime(), orbit.endTime()};
        // The solver's own steps show where the orbit is fast.
        constexpr int maxIntervals = 120;
        Values mesh;
        for (int knot = 0; knot < orbit.steps(); knot += 1 + orbit.steps() / maxIntervals)
            mesh.push_back(times.fractionOf(orbit.time(knot)));
        mesh.push_back(1);
        mesh.erase(std::unique(mesh.begin(), mesh.end(),
                               [](double a, double b) {
                                   return b < 1 && b - a < cycleBranchOptions.minMeshInterval;
                               }),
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
        CyclePoint end = atFront ? branch.front() : branch.back();
        for (const Bifurcation& hopf : diagram_.events) {
            bool isThere = hopf.period &&
                           gapBetween(hopf.value, end.value) < cycleBranchOptions.hopfTolerance &&
                           std::abs(*hopf.period / end.period - 1) < 10 * cycleBranchOptions.hopfTolerance;
            for (const int i : system_.freeVariables())
                isThere = isThere &&
                          end.range[i].width() < 10 * cycleBranchOptions.hopfTolerance *
                                                     std::max(diagram_.scale[i], end.range[i].magnitude());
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
        // At a saddle-node on an invariant circle the period diverges slowly, and the fold gives the more
        // accurate parameter value.
        for (const Bifurcation& fold : diagram_.events)
            if (event.type == CycleEvent::Type::Homoclinic && fold.type == Bifurcation::Type::Fold &&
                gapBetween(fold.value, event.at.value) < cycleBranchOptions.sameEventTolerance)
                event.at.value = fold.value;
        const auto isSame = [&](const CycleEvent& known) {
            return known.type == event.type &&
                   gapBetween(known.at.value, event.at.value) < cycleBranchOptions.sameEventTolerance &&
                   (event.type == CycleEvent::Type::Homoclinic ||
                    std::abs(known.at.period / event.at.period - 1) < cycleBranchOptions.samePeriodTolerance);
        };
        if (std::ranges::none_of(result.events, isSame))
            result.events.push_back(std::move(event));
    }

    void keep(CycleTracer& tracer, CollocationField::Coordinates coordinates, int doublings) {
        constexpr int maxDoublings = 2;
        constexpr int maxForcingPeriods = 6;
        if (tracer.branch.size() < 2)
            return;
        for (const bool atFront : {true, false})
            closeAtHopfPoint(tracer.branch, atFront);
        const CyclePoint end = tracer.branch.back();
        result.branches.push_back(std::move(tracer.branch));
        for (CycleEvent& event : tracer.events)
            addEvent(std::move(event));
        if (tracer.collapsed)
            ends_.push_back(end);
        coordinates.mapPeriod *= 2;
        if (doublings >= maxDoublings || coordinates.mapPeriod > maxForcingPeriods)
            return;
        const CollocationField field(system_, coordinates);
        for (const CycleTracer::BranchOrigin& origin : tracer.doublings) {
            const auto isReached = [&](const CyclePoint& known) {
                const bool hasPeriod = coordinates.mapPeriod > 0
                                           ? std::ssize(known.stroboscopicStates) == coordinates.mapPeriod
                                           : std::abs(std::log(known.period) - origin.at.logPeriod) <
                                                 cycleBranchOptions.logPeriodTolerance;
                return hasPeriod && std::abs(diagram_.parameterRange.fractionOf(known.value) -
                                             origin.at.fraction) < cycleBranchOptions.sameOriginTolerance;
            };
            if (std::ranges::any_of(ends_, isReached))
                continue;
            CycleTracer doubledTracer = tracerFor(field);
            doubledTracer.followFrom(origin);
            if (doubledTracer.branch.size() > 2 &&
                !isKnown(doubledTracer.branch[doubledTracer.branch.size() / 2]))
                keep(doubledTracer, coordinates, doublings + 1);
        }
    }

    System system_;
    const Diagram& diagram_;
    const TaskControl& control_;
    /// The ends at which branches collapsed onto an equilibrium or an orbit of half the period.
    std::vector<CyclePoint> ends_;
};

/// The midpoints, as fractions of the range, of the intervals next to a Hopf point in which no attractor is
/// known. The cycles born there may grow too abruptly to be continued, as in the canard explosion of the
/// FitzHugh–Nagumo model.
Values intervalsWithoutAttractor(const Diagram& diagram, const std::vector<CycleBranch>& cycles) {
    const auto isStableAt = [](const auto& branches, double value) {
        for (const auto& branch : branches)
            for (std::size_t k = 1; k < branch.size(); ++k)
                if (branch[k].stability == Stability::Stable &&
                    (branch[k - 1].value < value) != (branch[k].value < value))
                    return true;
        return false;
    };
    const std::vector<Bifurcation>& events = diagram.events;
    Values midpoints;
    for (std::size_t k = 0; k <= events.size(); ++k) {
        const bool besideHopf = (k > 0 && events[k - 1].period) || (k < events.size() && events[k].period);
        const double from = k > 0 ? diagram.parameterRange.fractionOf(events[k - 1].value) : 0;
        const double to = k < events.size() ? diagram.parameterRange.fractionOf(events[k].value) : 1;
        const double value = diagram.parameterRange.at(std::midpoint(from, to));
        if (besideHopf && !isStableAt(diagram.branches, value) && !isStableAt(cycles, value))
            midpoints.push_back(std::midpoint(from, to));
    }
    return midpoints;
}

} // namespace

CycleDiagram continueCycles(const CycleDiagramInput& input, const TaskControl& control) {
    const Model& model = *input.problem.model;
    if (model.dynamics.time == TimeKind::Delay)
        return simulateEnvelope(input, control);
    if (!canHaveCycles(model))
        return {input.sweep.parameter};
    if (model.dynamics.isMap())
        return continueMapCycles(input, control);
    const Diagram withoutEquilibria{.parameter = input.sweep.parameter,
                                    .parameterRange = input.sweep.parameterRange,
                                    .scale = System(input.problem).scale()};
    const Diagram& diagram = input.equilibria ? *input.equilibria : withoutEquilibria;
    CycleBranchCollector collector(input.problem, diagram, control);
    for (const Bifurcation& event : diagram.events)
        if (event.period && event.criticality && control.reached(0.1))
            collector.addFromHopfPoint(event, *event.period);
    Values fractions = intervalsWithoutAttractor(diagram, collector.result.branches);
    if (input.searchWidely || model.dynamics.seasonal)
        fractions.insert(fractions.end(), {0.27, 0.53, 0.83});
    for (const double fraction : fractions) {
        if (!control.reached(fraction))
            break;
        const InitialValueProblem atValue =
            input.problem.withParameter(diagram.parameter, diagram.parameterRange.at(fraction));
        for (const Cycle& cycle : findCycles({atValue, input.endTime}, {control.stop}).isolated)
            // A chaotic attractor contains infinitely many unstable orbits, so most unstable ones are
            // skipped.
            if (cycle.stability == Stability::Stable ||
                (model.dynamics.seasonal ? cycle.mapPeriod == 1 : model.dimension() == 2))
                collector.addThrough(cycle, fraction);
    }
    std::ranges::sort(collector.result.events, {}, [](const CycleEvent& event) { return event.at.value; });
    return std::move(collector.result);
}

} // namespace epiphase

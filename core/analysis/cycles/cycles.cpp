#include "core/analysis/cycles/cycles.h"

#include "core/analysis/cycles/map_cycles.h"
#include "core/analysis/cycles/poincare_map.h"
#include "core/analysis/cycles/seasonal_cycles.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/base/capacity.h"

#include <numbers>

namespace epiphase {
namespace {

struct CycleSearchOptions {
    double integrationTolerance = 1e-9;
    /// The relative integration error that accumulates over one revolution.
    double errorPerRevolution = 1e-7;
    /// An orbit is abandoned once it is outside the region by this fraction of the scale.
    double boundaryTolerance = 1e-6;
    /// It is also abandoned this many widths outside the box.
    double escapePadding = 100;
    /// Two cycles coincide if their ranges agree to this fraction.
    double sameRangeTolerance = 1e-3;
    /// A duplicate replaces a known cycle if its period is below this fraction of the known one, which was
    /// then traversed more than once.
    double shorterPeriodRatio = 0.75;
    /// A smaller revolution, in units of the scale, is the end of a spiral into an equilibrium.
    double minExtent = 1e-5;
    /// An orbit is near a cycle if it returns to within this fraction of its extent.
    double returnTolerance = 0.01;
    /// A population above this fraction of its peak is far enough from zero for the Poincaré section.
    double nearExtinctionRatio = 1e-2;
    /// A population whose peak is below this fraction of its scale is absent.
    double zeroTolerance = 1e-9;
    /// An orbit that starts next to an equilibrium does so at this fraction of the ray.
    double equilibriumOffset = 1e-3;
    std::size_t maxCycles = 20;
};
constexpr CycleSearchOptions cycleSearchOptions;

class AutonomousCycleSearch {
public:
    AutonomousCycleSearch(const CycleSearchInput& input, const TaskControl& control)
        : control_(control), system_(input.problem),
          equilibria_(findEquilibria(system_, {.stop = control.stop})),
          shooter_(*input.problem.model, control.stop), planar_(system_.freeVariables().size() == 2),
          horizon_(std::max(input.endTime - input.problem.model->dynamics.startTime, 1.0)),
          solverOptions_{.tolerance = cycleSearchOptions.integrationTolerance,
                         .maxSteps = 15'000,
                         .stop = control.stop} {
        solverOptions_.escapeBounds = system_.escapeBounds(cycleSearchOptions.escapePadding);
        for (const int i : system_.model().nonCounterVariables()) {
            const double slack = cycleSearchOptions.boundaryTolerance * system_.scale()[i];
            Range& escapeBounds = solverOptions_.escapeBounds[i];
            escapeBounds = {std::max(escapeBounds.low, system_.bounds()[i].low - slack),
                            std::min(escapeBounds.high, system_.bounds()[i].high + slack)};
        }
    }

    Cycles find() && {
        const double parts = static_cast<double>(equilibria_.isolated.size()) + 2;
        double done = 0;
        for (const Equilibrium& equilibrium : equilibria_.isolated)
            if (control_.reached(done++ / parts))
                searchAround(equilibrium);
        // In the plane a repelling cycle attracts when time runs backward.
        for (const double timeDirection : {1.0, -1.0})
            if ((timeDirection > 0 || planar_) && control_.reached(done++ / parts))
                searchAttractors(timeDirection);
        std::ranges::sort(result_.isolated, {},
                          [](const Cycle& cycle) { return cycle.range.front().width(); });
        return std::move(result_);
    }

private:
    /// A sample of the Poincaré map's displacement function: an initial radius on a ray, and its increase
    /// over one revolution.
    struct Probe {
        double radius;
        double displacement = notANumber;
        Vector state{};
        double period = 0;
        bool ranOutOfSteps = false; ///< The step limit was reached before one revolution.
    };

    /// A ray from a focus. The Poincaré section contains it, and has the given normal.
    struct Ray {
        Vector origin;
        Vector direction;
        Vector normal;
        double duration;
    };

    bool tryCandidate(const Vector& state, double time) {
        if (control_.stop.stop_requested() || result_.isolated.size() >= cycleSearchOptions.maxCycles)
            return true;
        auto cycle = shooter_.refine(system_, state, time);
        if (!cycle && planar_)
            cycle = shooter_.refine(system_, state, -time);
        if (cycle && !hasCollapsed(*cycle, state))
            keep(std::move(*cycle));
        return cycle.has_value();
    }

    /// Newton's method follows a spiral into a weak focus, until a revolution closes to within the error. A
    /// member of a true family passes through the state that was tried.
    [[nodiscard]] bool hasCollapsed(const Cycle& cycle, const Vector& tried) const {
        double amplitude = 0;
        for (const int i : system_.freeVariables())
            amplitude = std::max(amplitude, cycle.range[i].width() / system_.scale()[i]);
        return cycle.inFamily && system_.distance(cycle.state, tried) > amplitude;
    }

    void keep(Cycle cycle) {
        const auto isSame = [&](const Cycle& known) {
            for (const int i : system_.freeVariables()) {
                const Range a = known.range[i];
                const Range b = cycle.range[i];
                if (std::abs(a.low - b.low) + std::abs(a.high - b.high) >
                    cycleSearchOptions.sameRangeTolerance * a.width() +
                        cycleSearchOptions.errorPerRevolution * system_.scale()[i])
                    return false;
            }
            return true;
        };
        const auto duplicate = std::ranges::find_if(result_.isolated, isSame);
        if (cycle.inFamily)
            result_.hasFamily = true;
        else if (duplicate == result_.isolated.end())
            result_.isolated.push_back(std::move(cycle));
        else if (cycle.period < cycleSearchOptions.shorterPeriodRatio * duplicate->period)
            *duplicate = std::move(cycle);
    }

    std::vector<Probe> probe(const Ray& ray, const Values& radii) {
        std::vector<OrbitRequest> requests;
        for (const double radius : radii)
            requests.push_back({toValues(ray.origin + radius * ray.direction), 0, ray.duration});
        const Vector weights = ray.direction.cwiseQuotient(system_.scale().cwiseAbs2());
        const auto radiusOf = [&](const Vector& state) {
            return weights.dot(state - ray.origin) / weights.dot(ray.direction);
        };
        std::vector<Probe> probes;
        for (const Trajectory& orbit :
             integrate(system_.model().dynamics.ode, system_.parameters(), requests, solverOptions_)) {
            Probe& result = probes.emplace_back(Probe{radii[probes.size()]});
            std::vector<SectionCrossing> returns = poincareCrossings(orbit, ray.origin, ray.normal);
            std::erase_if(returns,
                          [&](const SectionCrossing& crossing) { return radiusOf(crossing.state) <= 0; });
            // In more than two dimensions the first revolution is discarded, so that transverse components
            // decay.
            if (planar_)
                returns.insert(returns.begin(), {0, ray.origin + result.radius * ray.direction});
            if (returns.size() >= 2)
                result = {result.radius, radiusOf(returns[1].state) - radiusOf(returns[0].state),
                          returns[1].state, returns[1].time - returns[0].time};
            else
                result.ranOutOfSteps = orbit.termination == Termination::TooManySteps;
        }
        return probes;
    }

    std::optional<Ray> rayFrom(const Equilibrium& equilibrium) {
        const auto complexEigenvalue =
            std::ranges::find_if(equilibrium.eigenvalues, [](Complex value) { return value.imag() > 0; });
        if (complexEigenvalue == equilibrium.eigenvalues.end())
            return std::nullopt;
        const ComplexVector mode =
            eigenvectorOf(system_.reduced(system_.jacobian(equilibrium.state)), *complexEigenvalue);
        const Vector& scale = system_.scale();
        const Vector radial = system_.lift().lazyProduct(mode.real()).cwiseQuotient(scale).normalized();
        const Vector round = -system_.lift().lazyProduct(mode.imag()).cwiseQuotient(scale);
        const double period = 2 * std::numbers::pi / complexEigenvalue->imag();
        horizon_ = std::max(horizon_, 4 * period);
        Ray ray{equilibrium.state, radial.cwiseProduct(scale),
                (round - round.dot(radial) * radial).cwiseQuotient(scale), 8 * period};
        for (int shrink = 0; shrink < 200 && !system_.admits(ray.origin + ray.direction); ++shrink)
            ray.direction *= 0.9;
        return ray;
    }

    /// A cycle around the equilibrium lies where the displacement function changes sign.
    void searchAround(const Equilibrium& equilibrium) {
        const auto ray = rayFrom(equilibrium);
        if (!ray)
            return;
        Values radii;
        for (int k = -12; k < 20; ++k)
            radii.push_back(k < 0 ? 0.05 * std::pow(1.6, k) : 0.05 * (k + 1));
        std::vector<Probe> probes = probe(*ray, radii);
        for (int round = 0; round < 3; ++round)
            refineBrackets(*ray, probes);
        for (std::size_t k = 1; k < probes.size() && !result_.hasFamily; ++k) {
            const Probe& nearer = std::abs(probes[k - 1].displacement) < std::abs(probes[k].displacement)
                                      ? probes[k - 1]
                                      : probes[k];
            if (probes[k - 1].displacement * probes[k].displacement < 0 ||
                std::abs(nearer.displacement) < cycleSearchOptions.errorPerRevolution * nearer.radius)
                tryCandidate(nearer.state, nearer.period);
            if (result_.hasFamily && !closeOutward(std::span(probes).subspan(k)))
                result_.hasFamily = false;
        }
    }

    /// Near a weak focus the orbits close to within the error too, but the gap grows with the radius. In a
    /// family they go on closing, until the radius has grown much or they no longer return.
    static bool closeOutward(std::span<const Probe> probes) {
        constexpr double decisiveGrowth = 30;
        for (const Probe& each : probes) {
            if (std::isnan(each.displacement) || each.radius > decisiveGrowth * probes.front().radius)
                break;
            if (std::abs(each.displacement) > cycleSearchOptions.errorPerRevolution * each.radius)
                return false;
        }
        return true;
    }

    /// Subdivides where the displacement changes sign, and at the edge of the set of returning orbits, which
    /// may be a homoclinic loop.
    void refineBrackets(const Ray& ray, std::vector<Probe>& probes) {
        constexpr int pieces = 8;
        Values radii;
        for (std::size_t k = 1; k < probes.size() && radii.size() < 48; ++k) {
            const Probe& inner = probes[k - 1];
            const Probe& outer = probes[k];
            const bool isEdge = std::isnan(inner.displacement) != std::isnan(outer.displacement) &&
                                !inner.ranOutOfSteps && !outer.ranOutOfSteps;
            for (int piece = 1; (inner.displacement * outer.displacement < 0 || isEdge) && piece < pieces;
                 ++piece)
                radii.push_back(std::lerp(inner.radius, outer.radius, static_cast<double>(piece) / pieces));
        }
        for (Probe& extra : probe(ray, radii))
            probes.push_back(std::move(extra));
        std::ranges::sort(probes, {}, &Probe::radius);
    }

    /// Initial states spread over the box, and next to each repelling focus, since a cycle around it may have
    /// a small basin.
    std::vector<Vector> initialStatesFor(double timeDirection) {
        constexpr std::size_t stateCount = 16;
        std::vector<Vector> initialStates{system_.start()};
        for (const Equilibrium& equilibrium : equilibria_.isolated) {
            const auto ray = rayFrom(equilibrium);
            if (ray && timeDirection * equilibrium.eigenvalues.front().real() > 0 &&
                initialStates.size() < stateCount / 2)
                initialStates.emplace_back(ray->origin +
                                           cycleSearchOptions.equilibriumOffset * ray->direction);
        }
        for (int index = 0; index < 400 && initialStates.size() < stateCount; ++index)
            if (const Vector initial =
                    system_.ontoLevelSet(pointInBox(system_.box(), haltonPoint(index, system_.size())));
                system_.admits(initial))
                initialStates.push_back(initial);
        return initialStates;
    }

    void searchAttractors(double timeDirection) {
        std::vector<OrbitRequest> requests;
        for (const Vector& initial : initialStatesFor(timeDirection))
            requests.push_back({toValues(initial), 0, timeDirection * 5 * horizon_});
        const OdeSystem& ode = system_.model().dynamics.ode;
        int longerTries = 2;
        for (const Trajectory& orbit : integrate(ode, system_.parameters(), requests, solverOptions_)) {
            const bool hitStepLimit = orbit.termination == Termination::TooManySteps;
            if (result_.hasFamily || (!hitStepLimit && orbit.termination != Termination::Finished) ||
                tryLastRevolution(orbit))
                continue;
            // One revolution of a stiff cycle can exhaust the step limit, and one that comes near to
            // extinction can last many time spans.
            SolverOptions longer = solverOptions_;
            longer.maxSteps *= 10;
            const bool unexplained = hitStepLimit || (timeDirection > 0 && !knowsAnAttractor());
            if (unexplained && !isNearKnownCycle(orbit) && --longerTries >= 0)
                tryLastRevolution(integrate(
                    ode, system_.parameters(),
                    OrbitRequest{orbit.endState(), 0, timeDirection * (hitStepLimit ? 20 : 100) * horizon_},
                    longer));
        }
    }

    [[nodiscard]] bool knowsAnAttractor() const {
        return !equilibria_.continua.empty() || equilibria_.fillsSurface ||
               std::ranges::count(equilibria_.isolated, Stability::Stable, &Equilibrium::stability) > 0 ||
               std::ranges::count(result_.isolated, Stability::Stable, &Cycle::stability) > 0;
    }

    /// Whether the orbit ends on a known cycle, within the tolerance for equal ranges.
    [[nodiscard]] bool isNearKnownCycle(const Trajectory& orbit) const {
        const Vector end = toVector(orbit.endState());
        const std::vector<int>& free = system_.freeVariables();
        return std::ranges::any_of(result_.isolated, [&](const Cycle& cycle) {
            const auto isNear = [&](int knot) {
                return std::ranges::all_of(free, [&](int i) {
                    Range step = Range::nothing();
                    step.include(cycle.orbit.state(knot - 1)[i]);
                    step.include(cycle.orbit.state(knot)[i]);
                    return std::abs(end[i] - step.clamp(end[i])) <=
                           cycleSearchOptions.sameRangeTolerance * cycle.range[i].width();
                });
            };
            for (int knot = 1; knot <= cycle.orbit.steps(); ++knot)
                if (isNear(knot))
                    return true;
            return false;
        });
    }

    /// Places the Poincaré section where the smallest population, relative to its peak, is largest; near zero
    /// a cycle resembles an equilibrium.
    [[nodiscard]] int sectionKnot(const Trajectory& orbit) const {
        const int first = orbit.steps() * 2 / 3;
        Vector peaks = Vector::Constant(orbit.size(), std::numeric_limits<double>::min());
        for (int knot = first; knot <= orbit.steps(); ++knot)
            peaks = peaks.cwiseMax(Eigen::Map<const Vector>(orbit.state(knot), orbit.size()));
        int best = orbit.steps();
        double bestRatio = 0;
        for (int knot = orbit.steps(); knot >= first; --knot) {
            double smallestRatio = cycleSearchOptions.nearExtinctionRatio;
            for (const int i : system_.freeVariables())
                if (system_.model().dynamics.ode.populations.contains(i) &&
                    peaks[i] > cycleSearchOptions.zeroTolerance * system_.scale()[i])
                    smallestRatio = std::min(smallestRatio, orbit.state(knot)[i] / peaks[i]);
            if (smallestRatio > bestRatio) {
                bestRatio = smallestRatio;
                best = knot;
            }
        }
        return best;
    }

    /// Tries a cycle if the orbit returns close to an earlier crossing of a Poincaré section. Returns whether
    /// it does return.
    bool tryLastRevolution(const Trajectory& orbit) {
        constexpr int maxCrossings = 12;
        const auto stateAt = [&](int knot) {
            return Eigen::Map<const Vector>(orbit.state(knot), orbit.size());
        };
        int knot = sectionKnot(orbit);
        const Vector end = stateAt(knot);
        const double endTime = orbit.time(knot);
        Vector normal = system_.field(end).cwiseQuotient(system_.scale().cwiseAbs2());
        normal(system_.model().epidemiology.counters.members()).setZero();
        std::vector<SectionCrossing> crossings = poincareCrossings(orbit, end, normal);
        std::erase_if(crossings, [&](const SectionCrossing& crossing) {
            return std::abs(crossing.time) > std::abs(endTime);
        });
        double extent = 0;
        for (int back = 0; back < maxCrossings && !crossings.empty(); ++back, crossings.pop_back()) {
            const SectionCrossing& crossing = crossings.back();
            for (; knot > 0 && std::abs(orbit.time(knot)) > std::abs(crossing.time); --knot)
                extent = std::max(extent, system_.distance(stateAt(knot), end));
            if (extent <= cycleSearchOptions.minExtent ||
                system_.distance(crossing.state, end) >= cycleSearchOptions.returnTolerance * extent)
                continue;
            const double period = endTime - crossing.time;
            if (isNearKnownCycle(orbit) || tryCandidate(end, period))
                return true;
            if (auto cycle = iteratePoincareMap(system_, end, period, control_.stop);
                cycle && !hasCollapsed(*cycle, end))
                keep(std::move(*cycle));
            return true;
        }
        return false;
    }

    const TaskControl& control_;
    System system_;
    Equilibria equilibria_;
    Shooter shooter_;
    bool planar_;
    double horizon_;
    SolverOptions solverOptions_;
    Cycles result_;
};

} // namespace

Text whyNoCycleSearch(const Model& model) {
    if (model.dynamics.time == TimeKind::Delay)
        return Text::tr("Cycles of a delay equation are not computed. The bifurcation diagram shows the "
                        "envelope of its oscillations.");
    if (model.dynamics.isMap() && !model.dynamics.ode.autonomous)
        return Text::tr("The search for cycles needs a map that does not depend on the step.");
    if (!model.dynamics.ode.autonomous && !model.dynamics.seasonal)
        return Text::tr("The search for cycles needs equations that are autonomous or periodic in $t$.");
    if (model.size() > capacity::cycleVariables)
        return Text::tr("The search for cycles is limited to models of at most %1 variables.")
            .arg(capacity::cycleVariables);
    return {};
}

bool canHaveCycles(const Model& model) {
    return whyNoCycleSearch(model).empty() &&
           model.dimension() >= (model.dynamics.seasonal || model.dynamics.isMap() ? 1 : 2);
}

Cycles findCycles(const CycleSearchInput& input, const TaskControl& control) {
    if (!canHaveCycles(*input.problem.model))
        return {};
    if (input.problem.model->dynamics.isMap())
        return findMapCycles(input.problem, control);
    return input.problem.model->dynamics.seasonal ? Cycles{findSeasonalCycles(input.problem, control)}
                                                  : AutonomousCycleSearch(input, control).find();
}

} // namespace epiphase

#include "core/analysis/cycles/cycles.h"

#include "core/analysis/cycles/poincare_map.h"
#include "core/analysis/cycles/seasonal_cycles.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/base/capacity.h"

#include <numbers>

namespace epiphase {
namespace {

constexpr double searchTolerance = 1e-9;
/// What that tolerance can add up to over a turn.
constexpr double solverError = 1e-7;
/// An orbit may stray this share of the scale outside the region before it is given up.
constexpr double borderSlack = 1e-6;
/// Cycles whose ranges agree to this share are one.
constexpr double sameRange = 1e-3;
/// A smaller loop, in units of the scale, is the end of a spiral.
constexpr double minLoop = 1e-5;
/// A population above this share of its peak is in no trough.
constexpr double troughShare = 1e-2;
/// The share of a ray at which an orbit starts beside an equilibrium.
constexpr double besideEquilibrium = 1e-3;

class Search {
public:
    Search(const CycleSearchInput& input, const TaskControl& control)
        : control_(control), system_(input.problem),
          equilibria_(findEquilibria(system_, {.stop = control.stop})),
          shooter_(*input.problem.model, control.stop), planar_(system_.freeVariables().size() == 2),
          horizon_(std::max(input.endTime - input.problem.model->dynamics.startTime, 1.0)),
          solverOptions_{.tolerance = searchTolerance, .maxSteps = 15'000, .stop = control.stop} {
        solverOptions_.escapeBounds = system_.escapeBounds(100);
        for (const int i : system_.model().nonCounterVariables()) {
            const double slack = borderSlack * system_.scale()[i];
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
        for (const double sense : {1.0, -1.0})
            if ((sense > 0 || planar_) && control_.reached(done++ / parts))
                searchAttractors(sense);
        std::ranges::sort(result_.isolated, {},
                          [](const Cycle& cycle) { return cycle.range.front().width(); });
        return std::move(result_);
    }

private:
    /// A start on a ray from an equilibrium, and how much farther out it is after one turn.
    struct Probe {
        double radius;
        double gain = notANumber;
        Vector state{};
        double period = 0;
        bool ranOutOfSteps = false; ///< Before it had made its turn.
    };

    struct Ray {
        Vector origin;
        Vector direction;
        Vector normal;
        double duration;
    };

    bool tryCandidate(const Vector& state, double time) {
        if (control_.stop.stop_requested() || result_.isolated.size() >= 20)
            return true;
        auto cycle = shooter_.refine(system_, state, time);
        if (!cycle && planar_)
            cycle = shooter_.refine(system_, state, -time);
        if (cycle)
            keep(std::move(*cycle));
        return cycle.has_value();
    }

    void keep(Cycle cycle) {
        const auto isSame = [&](const Cycle& known) {
            for (const int i : system_.freeVariables()) {
                const Range a = known.range[i];
                const Range b = cycle.range[i];
                if (std::abs(a.low - b.low) + std::abs(a.high - b.high) >
                    sameRange * a.width() + solverError * system_.scale()[i])
                    return false;
            }
            return true;
        };
        const auto twin = std::ranges::find_if(result_.isolated, isSame);
        if (cycle.inFamily)
            result_.hasFamily = true;
        else if (twin == result_.isolated.end())
            result_.isolated.push_back(std::move(cycle));
        else if (cycle.period < 0.75 * twin->period)
            *twin = std::move(cycle);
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
            std::vector<SectionCrossing> turns = poincareCrossings(orbit, ray.origin, ray.normal);
            std::erase_if(turns, [&](const SectionCrossing& turn) { return radiusOf(turn.state) <= 0; });
            // Beyond the plane, a first turn lets the other directions die away.
            if (planar_)
                turns.insert(turns.begin(), {0, ray.origin + result.radius * ray.direction});
            if (turns.size() >= 2)
                result = {result.radius, radiusOf(turns[1].state) - radiusOf(turns[0].state), turns[1].state,
                          turns[1].time - turns[0].time};
            else
                result.ranOutOfSteps = orbit.termination == Termination::TooManySteps;
        }
        return probes;
    }

    std::optional<Ray> rayFrom(const Equilibrium& equilibrium) {
        const auto turning =
            std::ranges::find_if(equilibrium.eigenvalues, [](Complex value) { return value.imag() > 0; });
        if (turning == equilibrium.eigenvalues.end())
            return std::nullopt;
        const ComplexVector mode =
            eigenvectorOf(system_.reduced(system_.jacobian(equilibrium.state)), *turning);
        const Vector& scale = system_.scale();
        const Vector out = system_.lift().lazyProduct(mode.real()).cwiseQuotient(scale).normalized();
        const Vector round = -system_.lift().lazyProduct(mode.imag()).cwiseQuotient(scale);
        const double period = 2 * std::numbers::pi / turning->imag();
        horizon_ = std::max(horizon_, 4 * period);
        Ray ray{equilibrium.state, out.cwiseProduct(scale),
                (round - round.dot(out) * out).cwiseQuotient(scale), 8 * period};
        for (int shrink = 0; shrink < 200 && !system_.admits(ray.origin + ray.direction); ++shrink)
            ray.direction *= 0.9;
        return ray;
    }

    /// A cycle around the equilibrium lies where the gain per turn changes sign.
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
            const Probe& nearer =
                std::abs(probes[k - 1].gain) < std::abs(probes[k].gain) ? probes[k - 1] : probes[k];
            if (probes[k - 1].gain * probes[k].gain < 0 ||
                std::abs(nearer.gain) < solverError * nearer.radius)
                tryCandidate(nearer.state, nearer.period);
        }
    }

    /// Looks closer where the gain changes sign, and at the edge of the orbits that return, by a saddle's
    /// loop.
    void refineBrackets(const Ray& ray, std::vector<Probe>& probes) {
        constexpr int pieces = 8;
        Values radii;
        for (std::size_t k = 1; k < probes.size() && radii.size() < 48; ++k) {
            const Probe& inner = probes[k - 1];
            const Probe& outer = probes[k];
            const bool isEdge = std::isnan(inner.gain) != std::isnan(outer.gain) && !inner.ranOutOfSteps &&
                                !outer.ranOutOfSteps;
            for (int piece = 1; (inner.gain * outer.gain < 0 || isEdge) && piece < pieces; ++piece)
                radii.push_back(std::lerp(inner.radius, outer.radius, static_cast<double>(piece) / pieces));
        }
        for (Probe& extra : probe(ray, radii))
            probes.push_back(std::move(extra));
        std::ranges::sort(probes, {}, &Probe::radius);
    }

    /// Starts over the box, and beside each equilibrium that orbits leave: a cycle round it may attract
    /// nothing else.
    std::vector<Vector> startsFor(double sense) {
        constexpr std::size_t spread = 16;
        std::vector<Vector> starts{system_.start()};
        for (const Equilibrium& equilibrium : equilibria_.isolated) {
            const auto ray = rayFrom(equilibrium);
            if (ray && sense * equilibrium.eigenvalues.front().real() > 0 && starts.size() < spread / 2)
                starts.emplace_back(ray->origin + besideEquilibrium * ray->direction);
        }
        for (int index = 0; index < 400 && starts.size() < spread; ++index)
            if (const Vector start =
                    system_.ontoLevelSet(pointInBox(system_.box(), haltonPoint(index, system_.size())));
                system_.admits(start))
                starts.push_back(start);
        return starts;
    }

    void searchAttractors(double sense) {
        std::vector<OrbitRequest> requests;
        for (const Vector& start : startsFor(sense))
            requests.push_back({toValues(start), 0, sense * 5 * horizon_});
        const OdeSystem& ode = system_.model().dynamics.ode;
        int longerTries = 2;
        for (const Trajectory& orbit : integrate(ode, system_.parameters(), requests, solverOptions_)) {
            const bool spent = orbit.termination == Termination::TooManySteps;
            if (result_.hasFamily || (!spent && orbit.termination != Termination::Finished) ||
                tryLastRevolution(orbit))
                continue;
            // One turn of a stiff cycle can take the whole budget, and one with deep troughs many time spans.
            SolverOptions longer = solverOptions_;
            longer.maxSteps *= 10;
            const bool unexplained = spent || (sense > 0 && !knowsAnAttractor());
            if (unexplained && !isNearKnownCycle(orbit) && --longerTries >= 0)
                tryLastRevolution(integrate(
                    ode, system_.parameters(),
                    OrbitRequest{orbit.endState(), 0, sense * (spent ? 20 : 100) * horizon_}, longer));
        }
    }

    [[nodiscard]] bool knowsAnAttractor() const {
        return !equilibria_.continua.empty() || equilibria_.fillsSurface ||
               std::ranges::count(equilibria_.isolated, Stability::Stable, &Equilibrium::stability) > 0 ||
               std::ranges::count(result_.isolated, Stability::Stable, &Cycle::stability) > 0;
    }

    /// Whether the orbit ends on a cycle that has been found, as far as the eye could tell.
    [[nodiscard]] bool isNearKnownCycle(const Trajectory& orbit) const {
        const Vector end = toVector(orbit.endState());
        const std::vector<int>& free = system_.freeVariables();
        return std::ranges::any_of(result_.isolated, [&](const Cycle& cycle) {
            const auto isNear = [&](int knot) {
                return std::ranges::all_of(free, [&](int i) {
                    Range step = Range::nothing();
                    step.include(cycle.orbit.state(knot - 1)[i]);
                    step.include(cycle.orbit.state(knot)[i]);
                    return std::abs(end[i] - step.clamp(end[i])) <= sameRange * cycle.range[i].width();
                });
            };
            for (int knot = 1; knot <= cycle.orbit.steps(); ++knot)
                if (isNear(knot))
                    return true;
            return false;
        });
    }

    /// In a trough a loop cannot be told from a rest, so it is taken up where its rarest population is
    /// commonest.
    [[nodiscard]] int clearestKnot(const Trajectory& orbit) const {
        const int first = orbit.steps() * 2 / 3;
        Vector peaks = Vector::Constant(orbit.size(), std::numeric_limits<double>::min());
        for (int knot = first; knot <= orbit.steps(); ++knot)
            peaks = peaks.cwiseMax(Eigen::Map<const Vector>(orbit.state(knot), orbit.size()));
        int best = orbit.steps();
        double clearest = 0;
        for (int knot = orbit.steps(); knot >= first; --knot) {
            double clearness = troughShare;
            for (const int i : system_.freeVariables())
                if (system_.model().dynamics.ode.populations.contains(i) &&
                    peaks[i] > sliver * system_.scale()[i])
                    clearness = std::min(clearness, orbit.state(knot)[i] / peaks[i]);
            if (clearness > clearest) {
                clearest = clearness;
                best = knot;
            }
        }
        return best;
    }

    /// An orbit that comes close to where it was one loop earlier is near a cycle. Returns whether it did.
    bool tryLastRevolution(const Trajectory& orbit) {
        constexpr int maxCrossings = 12;
        const auto stateAt = [&](int knot) {
            return Eigen::Map<const Vector>(orbit.state(knot), orbit.size());
        };
        int knot = clearestKnot(orbit);
        const Vector end = stateAt(knot);
        const double endTime = orbit.time(knot);
        Vector normal = system_.field(end).cwiseQuotient(system_.scale().cwiseAbs2());
        normal(system_.model().epidemiology.counters.members()).setZero();
        std::vector<SectionCrossing> passages = poincareCrossings(orbit, end, normal);
        std::erase_if(passages, [&](const SectionCrossing& passage) {
            return std::abs(passage.time) > std::abs(endTime);
        });
        double extent = 0;
        for (int back = 0; back < maxCrossings && !passages.empty(); ++back, passages.pop_back()) {
            const SectionCrossing& passage = passages.back();
            for (; knot > 0 && std::abs(orbit.time(knot)) > std::abs(passage.time); --knot)
                extent = std::max(extent, system_.distance(stateAt(knot), end));
            if (extent <= minLoop || system_.distance(passage.state, end) >= 0.01 * extent)
                continue;
            const double period = endTime - passage.time;
            if (isNearKnownCycle(orbit) || tryCandidate(end, period))
                return true;
            if (auto cycle = iteratePoincareMap(system_, end, period, control_.stop))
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
    if (!model.dynamics.ode.autonomous && !model.dynamics.seasonal)
        return Text::tr("The search for cycles needs equations that are autonomous or periodic in $t$.");
    if (model.size() > capacity::cycleVariables)
        return Text::tr("The search for cycles is limited to models of at most %1 variables.")
            .arg(capacity::cycleVariables);
    return {};
}

bool canHaveCycles(const Model& model) {
    return whyNoCycleSearch(model).empty() && model.dimension() >= (model.dynamics.seasonal ? 1 : 2);
}

Cycles findCycles(const CycleSearchInput& input, const TaskControl& control) {
    if (!canHaveCycles(*input.problem.model))
        return {};
    return input.problem.model->dynamics.seasonal ? Cycles{findSeasonalCycles(input.problem, control)}
                                                  : Search(input, control).find();
}

} // namespace epiphase

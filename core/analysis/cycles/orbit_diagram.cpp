#include "core/analysis/cycles/orbit_diagram.h"

#include "core/analysis/cycles/harmonic_solution.h"
#include "core/analysis/cycles/lyapunov_exponent.h"
#include "core/analysis/cycles/map_orbit_diagram.h"
#include "core/analysis/equilibria/system.h"
#include "core/analysis/numerics/bracketing.h"
#include "core/base/capacity.h"
#include "core/model/history.h"
#include "core/model/periodicity.h"
#include "core/solve/advance.h"
#include "core/solve/integrate.h"
#include "core/solve/past.h"

namespace epiphase {
namespace {

struct OrbitDiagramOptions {
    /// The number of forcing periods that are discarded.
    int transientPeriods = 40;
    /// The number that are then recorded.
    int recordedPeriods = 24;
    /// The transient is this many times longer after a restart from the initial state.
    double restartFactor = 4;
    /// A population is extinct if its peak is below this fraction of its initial value.
    double extinctionRatio = 1e-6;
    /// Recorded values that agree to this fraction are merged.
    double sameValueTolerance = 1e-3;
    /// The Lyapunov exponent is a mean over this many times the recorded stretch.
    double exponentStretches = 3;
    /// A delay equation's recorded stretch is at least this many delays long.
    double minDelays = 20;
};
constexpr OrbitDiagramOptions orbitDiagramOptions;

Values distinctSamples(Values samples, std::optional<Range> heights) {
    std::erase_if(samples, [](double sample) { return !std::isfinite(sample); });
    std::ranges::sort(samples);
    samples.erase(std::unique(samples.begin(), samples.end(),
                              [&](double a, double b) {
                                  return b - a <= orbitDiagramOptions.sameValueTolerance *
                                                      (heights ? heights->width() : std::abs(a));
                              }),
                  samples.end());
    return samples;
}

class AttractorSampler {
public:
    AttractorSampler(const OrbitDiagramInput& input, std::stop_token stop)
        : system_(input.problem), model_(*input.problem.model), quantity_(input.quantity),
          heights_(input.heights), span_(input.endTime - model_.dynamics.startTime),
          quantities_(model_.symbols.quantityValues, system_.parameters()), stop_(std::move(stop)) {}

    Values at(int parameter, double value, bool restart) {
        system_.setParameter(parameter, value);
        quantities_.setParameters(system_.parameters());
        const auto period = periodOf(model_.dynamics.ode, system_.parameters());
        restart = restart || needsRestart();
        span_ = std::max(span_, orbitDiagramOptions.minDelays * longestDelayOf(model_, system_.parameters()));
        // A delay equation's conserved quantities are set by its history.
        if (restart || !model_.dynamics.conservationLaws.empty())
            latest_.reset();
        if (restart || (hasDelays() && !latest_))
            state_ = system_.start();
        else if (period && isHarmonic_ && skipToHarmonicSolution(*period))
            return {quantityOf(state_.data(), model_.dynamics.startTime)};
        isHarmonic_ = false;
        const double transient = (period ? orbitDiagramOptions.transientPeriods * *period : 2 * span_) *
                                 (restart ? orbitDiagramOptions.restartFactor : 1);
        run(transient, period, false);
        const Trajectory orbit =
            run(period ? orbitDiagramOptions.recordedPeriods * *period : span_, period, true);
        if (orbit.failed() || (!period && !model_.dynamics.ode.autonomous))
            return {};
        if (!period)
            return distinctSamples(peaksOf(orbit), heights_);
        // With slow births and deaths the transient lasts centuries, and would be mistaken for an attractor.
        if (skipToHarmonicSolution(*period))
            return {quantityOf(state_.data(), model_.dynamics.startTime)};
        Values samples;
        for (int periodIndex = 1; periodIndex <= orbitDiagramOptions.recordedPeriods; ++periodIndex)
            samples.push_back(quantityAt(orbit, model_.dynamics.startTime + periodIndex * *period));
        return distinctSamples(samples, heights_);
    }

    /// On the attractor that at() has last reached.
    [[nodiscard]] double exponent(const LyapunovExponent& lyapunov) const {
        const auto period = periodOf(model_.dynamics.ode, system_.parameters());
        const double duration = period ? orbitDiagramOptions.recordedPeriods * *period
                                       : orbitDiagramOptions.exponentStretches * span_;
        const double rate =
            lyapunov.along(system_, state_, duration, solverOptionsFor(duration, period, true));
        // Growth by less than a factor of e is no evidence of chaos. A transient near a period doubling has
        // it too.
        return rate * duration < 1 ? std::min(rate, 0.0) : rate;
    }

private:
    bool skipToHarmonicSolution(double period) {
        const auto harmonic = harmonicSolutionNear(
            system_, state_, {model_.dynamics.startTime, model_.dynamics.startTime + period}, stop_);
        state_ = harmonic.value_or(state_);
        return isHarmonic_ = harmonic.has_value();
    }

    /// An infection that has died out at one parameter value must be reintroduced at the next.
    [[nodiscard]] bool needsRestart() const {
        return !state_.allFinite() ||
               std::ranges::any_of(model_.dynamics.ode.populations.members(), [&](int i) {
                   return system_.start()[i] > 0 &&
                          peaks_[i] < orbitDiagramOptions.extinctionRatio * system_.start()[i];
               });
    }

    [[nodiscard]] bool hasDelays() const { return model_.dynamics.time == TimeKind::Delay; }

    [[nodiscard]] SolverOptions solverOptionsFor(double duration, std::optional<double> period,
                                                 bool keepSteps) const {
        constexpr double stepsPerPeriod = 12;
        return {.tolerance = 1e-5,
                .keepSteps = keepSteps,
                .maxSteps = 40'000,
                .minSteps = period ? static_cast<int>(stepsPerPeriod * duration / *period) : 20,
                .stop = stop_};
    }

    Trajectory run(double duration, std::optional<double> period, bool keepSteps) {
        const double start = latest_ ? latest_->endTime() : model_.dynamics.startTime;
        const OrbitRequest request{toValues(hasDelays() ? state_ : system_.ontoLevelSet(state_)), start,
                                   start + duration, latest_ ? &*latest_ : nullptr};
        Trajectory orbit =
            advance(model_, system_.parameters(), request, solverOptionsFor(duration, period, keepSteps));
        if (hasDelays())
            earlier_ = std::exchange(latest_, orbit);
        state_ = orbit.failed() ? Vector::Constant(system_.size(), notANumber) : toVector(orbit.endState());
        peaks_ = state_;
        for (int knot = 0; knot < orbit.steps(); ++knot)
            peaks_ = peaks_.cwiseMax(Eigen::Map<const Vector>(orbit.state(knot), orbit.size()));
        return orbit;
    }

    double quantityOf(const double* state, double time) {
        if (quantity_ < model_.size())
            return state[quantity_];
        quantities_.run(state, time);
        return quantities_[quantity_];
    }

    double quantityAt(const Trajectory& orbit, double time) {
        return quantityOf(orbit.stateAt(time).data(), time);
    }

    Values peaksOf(const Trajectory& orbit) {
        constexpr std::size_t maxPeaks = 40;
        supplyPast(quantities_, model_, system_.parameters(), orbit, earlier_ ? &*earlier_ : nullptr);
        const auto atKnot = [&](int knot) { return quantityOf(orbit.state(knot), orbit.time(knot)); };
        Values peaks;
        for (int knot = orbit.steps() - 1; knot > 0 && peaks.size() < maxPeaks; --knot) {
            if (!(atKnot(knot) > atKnot(knot - 1) && atKnot(knot) >= atKnot(knot + 1)))
                continue;
            const auto sample = [&](double fraction) {
                return quantityAt(orbit, std::lerp(orbit.time(knot - 1), orbit.time(knot + 1), fraction));
            };
            peaks.push_back(sample(argumentOfMaximum(sample, 0, 1)));
        }
        if (peaks.empty())
            peaks.push_back(atKnot(orbit.steps()));
        quantities_.setPast({});
        return peaks;
    }

    System system_;
    const Model& model_;
    int quantity_;
    std::optional<Range> heights_;
    double span_;
    Evaluator quantities_;
    std::stop_token stop_;
    Vector state_;
    Vector peaks_;
    /// The last two stretches of a delay equation, each of which is the past of the next.
    std::optional<Trajectory> latest_;
    std::optional<Trajectory> earlier_;
    bool isHarmonic_ = false;
};

} // namespace

OrbitDiagram findOrbitDiagram(const OrbitDiagramInput& input, const TaskControl& control) {
    const Model& model = *input.problem.model;
    std::optional<LyapunovExponent> lyapunov;
    if (model.dynamics.time != TimeKind::Delay && model.size() <= capacity::cycleVariables &&
        model.dimension() > 0)
        lyapunov.emplace(System(input.problem));
    if (model.dynamics.isMap())
        return findMapOrbitDiagram(input, lyapunov ? &*lyapunov : nullptr, control);
    const int parameter = input.sweep.parameter;
    constexpr int count = 150;
    OrbitDiagram diagram{parameter, input.quantity};
    AttractorSampler sampler(input, control.stop);
    for (const bool rising : {true, false}) {
        for (int k = 0; k < count && control.reached((k + (rising ? 0.0 : count)) / (2 * count)); ++k) {
            const double fraction = (k + 0.25) / count;
            const double value = input.sweep.parameterRange.at(rising ? fraction : 1 - fraction);
            for (const double sample : sampler.at(parameter, value, k == 0))
                diagram.points.push_back({value, sample});
            if (lyapunov && rising)
                diagram.exponents.push_back({value, sampler.exponent(*lyapunov)});
        }
    }
    return diagram;
}

} // namespace epiphase

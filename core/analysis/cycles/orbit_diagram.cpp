#include "core/analysis/cycles/orbit_diagram.h"

#include "core/analysis/cycles/harmonic_solution.h"
#include "core/analysis/equilibria/system.h"
#include "core/analysis/numerics/bracketing.h"
#include "core/model/periodicity.h"
#include "core/solve/integrate.h"

namespace epiphase {
namespace {

/// Of a population's start.
constexpr double diedOut = 1e-6;

Values withoutRepeats(Values heights) {
    constexpr double same = 1e-3;
    std::erase_if(heights, [](double height) { return !std::isfinite(height); });
    std::ranges::sort(heights);
    heights.erase(std::unique(heights.begin(), heights.end(),
                              [](double a, double b) { return b - a <= same * std::abs(a); }),
                  heights.end());
    return heights;
}

class Sampler {
public:
    Sampler(const OrbitDiagramInput& input, std::stop_token stop)
        : system_(input.problem), model_(*input.problem.model), quantity_(input.quantity),
          span_(input.endTime - model_.dynamics.startTime),
          quantities_(model_.symbols.quantityValues, system_.parameters()), stop_(std::move(stop)) {}

    Values at(int parameter, double value, bool afresh) {
        constexpr int seasonsToSettle = 40;
        constexpr int seasonsShown = 24;
        constexpr double longerAfresh = 4;
        system_.setParameter(parameter, value);
        quantities_.setParameters(system_.parameters());
        const auto period = periodOf(model_.dynamics.ode, system_.parameters());
        afresh = afresh || needsANewStart();
        if (afresh)
            state_ = system_.start();
        else if (period && isSteady_ && skipToHarmonicSolution(*period))
            return {heightOf(state_.data(), model_.dynamics.startTime)};
        isSteady_ = false;
        const double settling =
            (period ? seasonsToSettle * *period : 2 * span_) * (afresh ? longerAfresh : 1);
        run(settling, period, false);
        const Trajectory orbit = run(period ? seasonsShown * *period : span_, period, true);
        if (orbit.failed() || (!period && !model_.dynamics.ode.autonomous))
            return {};
        if (!period)
            return withoutRepeats(peaksOf(orbit));
        // With slow births and deaths an orbit takes centuries to settle, and its drift is no attractor.
        if (skipToHarmonicSolution(*period))
            return {heightOf(state_.data(), model_.dynamics.startTime)};
        Values heights;
        for (int lap = 1; lap <= seasonsShown; ++lap)
            heights.push_back(heightAt(orbit, model_.dynamics.startTime + lap * *period));
        return withoutRepeats(heights);
    }

private:
    bool skipToHarmonicSolution(double period) {
        const auto steady = harmonicSolutionNear(
            system_, state_, {model_.dynamics.startTime, model_.dynamics.startTime + period}, stop_);
        state_ = steady.value_or(state_);
        return isSteady_ = steady.has_value();
    }

    /// An infection that has died out at one value must have its chance at the next.
    [[nodiscard]] bool needsANewStart() const {
        return !state_.allFinite() ||
               std::ranges::any_of(model_.dynamics.ode.populations.members(), [&](int i) {
                   return system_.start()[i] > 0 && peaks_[i] < diedOut * system_.start()[i];
               });
    }

    Trajectory run(double duration, std::optional<double> period, bool keepSteps) {
        constexpr double stepsPerSeason = 12;
        const SolverOptions solverOptions{
            .tolerance = 1e-5,
            .keepSteps = keepSteps,
            .maxSteps = 40'000,
            .minSteps = period ? static_cast<int>(stepsPerSeason * duration / *period) : 20,
            .stop = stop_};
        Trajectory orbit =
            integrate(model_.dynamics.ode, system_.parameters(),
                      OrbitRequest{toValues(system_.ontoLevelSet(state_)), model_.dynamics.startTime,
                                   model_.dynamics.startTime + duration},
                      solverOptions);
        state_ = orbit.failed() ? Vector::Constant(system_.size(), notANumber) : toVector(orbit.endState());
        peaks_ = state_;
        for (int knot = 0; knot < orbit.steps(); ++knot)
            peaks_ = peaks_.cwiseMax(Eigen::Map<const Vector>(orbit.state(knot), orbit.size()));
        return orbit;
    }

    double heightOf(const double* state, double time) {
        if (quantity_ < model_.size())
            return state[quantity_];
        quantities_.run(state, time);
        return quantities_[quantity_];
    }

    double heightAt(const Trajectory& orbit, double time) {
        return heightOf(orbit.stateAt(time).data(), time);
    }

    Values peaksOf(const Trajectory& orbit) {
        constexpr std::size_t maxPeaks = 40;
        const auto atKnot = [&](int knot) { return heightOf(orbit.state(knot), orbit.time(knot)); };
        Values peaks;
        for (int knot = orbit.steps() - 1; knot > 0 && peaks.size() < maxPeaks; --knot) {
            if (!(atKnot(knot) > atKnot(knot - 1) && atKnot(knot) >= atKnot(knot + 1)))
                continue;
            const auto height = [&](double share) {
                return heightAt(orbit, std::lerp(orbit.time(knot - 1), orbit.time(knot + 1), share));
            };
            peaks.push_back(height(argumentOfMaximum(height, 0, 1)));
        }
        return peaks.empty() ? Values{atKnot(orbit.steps())} : peaks;
    }

    System system_;
    const Model& model_;
    int quantity_;
    double span_;
    Evaluator quantities_;
    std::stop_token stop_;
    Vector state_;
    Vector peaks_;
    bool isSteady_ = false;
};

} // namespace

OrbitDiagram findOrbitDiagram(const OrbitDiagramInput& input, const TaskControl& control) {
    const int parameter = input.sweep.parameter;
    constexpr int count = 150;
    OrbitDiagram diagram{parameter, input.quantity};
    Sampler sampler(input, control.stop);
    for (const bool rising : {true, false}) {
        for (int k = 0; k < count && control.reached((k + (rising ? 0.0 : count)) / (2 * count)); ++k) {
            const double share = (k + 0.25) / count;
            const double value = input.sweep.parameterRange.at(rising ? share : 1 - share);
            for (const double height : sampler.at(parameter, value, k == 0))
                diagram.points.push_back({value, height});
        }
    }
    return diagram;
}

} // namespace epiphase

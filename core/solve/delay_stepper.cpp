#include "core/solve/delay_stepper.h"

#include "core/solve/breaking_points.h"
#include "core/solve/integration_state.h"
#include "core/solve/past.h"

#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

namespace epiphase {
namespace {

struct DelayStepOptions {
    double safetyFactor = 0.85;
    Range stepFactors{0.2, 5};
    /// A step that reads from itself is rejected if this many iterations leave it unsettled.
    int maxIterations = 8;
    /// It has settled when an iteration changes it by this fraction of the tolerance.
    double settledShare = 0.1;
    /// This many steps in a row may be too short to control, as they are at a discontinuity that is no
    /// breaking point.
    int maxForcedSteps = 50;
    /// After this many steps the solver gives up if, at its pace so far, it would need this many times its
    /// limit.
    int stepsBeforeForecast = 100'000;
    double hopelessMultiple = 10;
};
constexpr DelayStepOptions delayStepOptions;

class DelayStepper {
public:
    DelayStepper(const Model& model, std::span<const double> parameters, const OrbitRequest& request,
                 const SolverOptions& solverOptions)
        : options_(solverOptions), field_(model.dynamics.ode.field, parameters),
          orbit_(request.from, request.state), time_(request.from), state_(request.state) {
        supplyPast(field_, model, parameters, orbit_, request.earlier);
        for (const double delay : Evaluator(model.dynamics.delays.lengths, parameters).results())
            shortestDelay_ = delay > 0 ? std::min(shortestDelay_, delay) : shortestDelay_;
        span_ = request.to - request.from;
        const int minSteps =
            std::max(options_.minSteps, model.dynamics.ode.autonomous ? 1 : stepsPerSpanWhenForced);
        longestStep_ = std::max(span_, options_.wholeSpan) / minSteps;
        step_ = options_.firstStepShare * span_;
        startSize_ = largest() > 0 ? largest() : 1;
        if (std::ranges::min(state_) >= 0)
            populations_ = model.dynamics.ode.populations;
        for (Values* numbers :
             {&slope_, &next_, &nextSlope_, &error_, &middle_, &riseFrom_, &riseTo_, &floors_})
            numbers->resize(state_.size());
    }
    DelayStepper(const DelayStepper&) = delete;
    DelayStepper& operator=(const DelayStepper&) = delete;

    Trajectory solve(const std::vector<Range>& breakingPoints, double end) && {
        for (const Range& point : breakingPoints) {
            if (point.low < time_ || point.low >= end)
                continue;
            stepUntil(point.low);
            time_ = point.high;
        }
        stepUntil(end);
        if (!orbit_.failed() && orbit_.endTime() < end)
            orbit_.holdUntil(end);
        return std::move(orbit_);
    }

private:
    [[nodiscard]] double largest() const {
        return std::abs(std::ranges::max(state_, {}, [](double value) { return std::abs(value); }));
    }

    void stepUntil(double pause) {
        field_.run(state_.data(), time_, slope_.data());
        while (time_ < pause && !orbit_.failed()) {
            const double shortest = 4 * std::numeric_limits<double>::epsilon() *
                                    std::max(std::abs(time_), timeResolution * longestStep_);
            step_ = std::max(std::min(step_, longestStep_), shortest);
            const double endTime = std::min(time_ + step_, pause);
            const double length = endTime - time_;
            const double ratio = tryStep(endTime);
            const bool isForced = !(ratio <= 1) && length <= 2 * shortest;
            forcedSteps_ = isForced ? forcedSteps_ + 1 : (length > 1e3 * shortest ? 0 : forcedSteps_);
            if (ratio <= 1 || (isForced && std::isfinite(ratio)))
                accept(endTime);
            else
                orbit_.removeLastStep();
            // A step that was cut short by a breaking point says little about the next.
            const double factor =
                delayStepOptions.stepFactors.clamp(delayStepOptions.safetyFactor * std::pow(ratio, -0.2));
            step_ = time_ == pause ? std::max(step_, factor * length) : factor * length;
            orbit_.termination = terminationAfter(ratio);
        }
    }

    [[nodiscard]] Termination terminationAfter(double ratio) const {
        const bool isStuck = forcedSteps_ > delayStepOptions.maxForcedSteps;
        if (largest() > (isStuck ? blowUpGrowth * std::max(startSize_, 1.0) : blowUpSize))
            return Termination::BlewUp;
        if (isStuck)
            return std::isfinite(ratio) ? Termination::StepTooSmall : Termination::NotANumber;
        const double covered = (time_ - orbit_.startTime()) / span_;
        const bool isHopeless = attempts_ > delayStepOptions.stepsBeforeForecast &&
                                attempts_ > covered * delayStepOptions.hopelessMultiple * options_.maxSteps;
        if (attempts_ > options_.maxSteps || isHopeless)
            return Termination::TooManySteps;
        return options_.stop.stop_requested() ? Termination::Cancelled : Termination::Finished;
    }

    /// Adds the step to the orbit, and returns its error as a multiple of what is allowed.
    double tryStep(double endTime) {
        ++attempts_;
        computeStep(endTime);
        addStep(endTime);
        if (endTime - time_ <= shortestDelay_)
            return ratioOf(error_);
        for (int iteration = 0; iteration < delayStepOptions.maxIterations; ++iteration) {
            Values change = next_;
            computeStep(endTime);
            orbit_.removeLastStep();
            addStep(endTime);
            std::ranges::transform(change, next_, change.begin(), std::minus());
            if (ratioOf(change) <= delayStepOptions.settledShare)
                return ratioOf(error_);
        }
        // This ratio halves the step.
        constexpr double unsettled = 16;
        return std::max(ratioOf(error_), unsettled);
    }

    void computeStep(double endTime) {
        const auto rates = [&](const Values& state, Values& slope, double time) {
            field_.run(state.data(), std::min(time, endTime), slope.data());
        };
        const double length = endTime - time_;
        stepper_.do_step(rates, state_, slope_, time_, next_, nextSlope_, length, error_);
        stepper_.calc_state(length / 2, middle_, state_, slope_, 0.0, next_, nextSlope_, length);
    }

    void addStep(double endTime) {
        for (std::size_t i = 0; i < state_.size(); ++i) {
            riseFrom_[i] = (endTime - time_) * slope_[i];
            riseTo_[i] = (endTime - time_) * nextSlope_[i];
        }
        orbit_.addStep(endTime, state_.data(), middle_.data(), next_.data(), riseFrom_.data(),
                       riseTo_.data());
    }

    /// Each variable is judged as the ordinary stepper judges it.
    [[nodiscard]] double ratioOf(const Values& errors) const {
        const double zeroFloor = IntegrationState::floorShare * IntegrationState::floorShare * startSize_;
        double worst = 0;
        for (std::size_t i = 0; i < errors.size(); ++i) {
            if (!std::isfinite(errors[i] + next_[i]))
                return infinity;
            const double size = std::max({std::abs(state_[i]), std::abs(next_[i]), floors_[i],
                                          state_[i] == 0 ? zeroFloor : IntegrationState::minMagnitude});
            worst = std::max(worst, std::abs(errors[i]) / size);
        }
        return worst / options_.tolerance;
    }

    void accept(double endTime) {
        time_ = endTime;
        std::swap(state_, next_);
        std::swap(slope_, nextSlope_);
        for (int i = 0; i < std::ssize(state_); ++i)
            if (!populations_.contains(i) || state_[i] < 0)
                floors_[i] = std::max(floors_[i], IntegrationState::floorShare * std::abs(state_[i]));
    }

    const SolverOptions& options_;
    Evaluator field_;
    Trajectory orbit_;
    boost::numeric::odeint::runge_kutta_dopri5<Values> stepper_;
    VariableSet populations_;
    double shortestDelay_ = infinity;
    double span_;
    double longestStep_;
    double startSize_;
    double step_;
    double time_;
    int attempts_ = 0;
    int forcedSteps_ = 0;
    Values state_, slope_, next_, nextSlope_, error_, middle_, riseFrom_, riseTo_, floors_;
};

} // namespace

Trajectory integrateWithDelays(const Model& model, std::span<const double> parameters,
                               const OrbitRequest& request, const SolverOptions& solverOptions) {
    if (const auto breakingPoints = findBreakingPoints(model, parameters, request))
        return DelayStepper(model, parameters, request, solverOptions).solve(*breakingPoints, request.to);
    Trajectory orbit(request.from, request.state);
    orbit.termination = Termination::TooManySteps;
    return orbit;
}

} // namespace epiphase

#include "core/solve/integrate.h"

#include "core/language/expression/batch_evaluator.h"
#include "core/language/expression/per_processor.h"
#include "core/solve/stiff.h"
#include "core/solve/time_switches.h"

#include <boost/align/aligned_allocator.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

#include <bit>

namespace epiphase {
namespace {

/// Limits the growth of the step to about five times.
constexpr double minErrorRatio = 2e-4;

namespace odeint = boost::numeric::odeint;

/// Odeint's element-wise loops, over whole lanes so that they vectorise with no remainder.
template <int Width>
struct LaneAlgebra {
    template <typename Operation, typename... Inputs>
    static void each(Operation operation, std::size_t size, double* __restrict result,
                     const Inputs*... inputs) {
        for (std::size_t first = 0; first < size; first += Width)
#pragma omp simd
            for (int lane = 0; lane < Width; ++lane)
                operation(result[first + lane], inputs[first + lane]...);
    }

    template <typename Arguments, std::size_t... Inputs>
    static void unpack(const Arguments& arguments, std::index_sequence<Inputs...> /*indices*/) {
        auto& result = std::get<0>(arguments);
        each(std::get<sizeof...(Inputs) + 1>(arguments), result.size(), result.data(),
             std::get<Inputs + 1>(arguments).data()...);
    }

    /// The result, the inputs, then the operation.
    static constexpr auto forEach = [](auto&&... arguments) {
        unpack(std::forward_as_tuple(arguments...), std::make_index_sequence<sizeof...(arguments) - 2>());
    };
    // NOLINTNEXTLINE(readability-identifier-naming): Odeint calls these by name.
    static constexpr auto for_each3 = forEach, for_each4 = forEach, for_each5 = forEach, for_each6 = forEach,
                          for_each7 = forEach, for_each8 = forEach;
};

/// The step-size controller, about 0.9·ratio^(−1/5). It is computed from the bits of the number, as std::pow
/// would cost as much as the step itself.
double stepFactor(double ratio) {
    constexpr std::int32_t one = 0x3f800000;
    const auto bits =
        std::bit_cast<std::int32_t>(static_cast<float>(smaller(larger(ratio, minErrorRatio), 2e3)));
    return 0.85 *
           std::bit_cast<float>(one - static_cast<std::int32_t>(0.2F * static_cast<float>(bits - one)));
}

/// Odeint's Dormand–Prince stepper on Width orbits side by side. Odeint always steps from 0 to 1; each lane's
/// own step size is folded into the field. Arrays hold the lanes of one variable, then of the next.
/// With a Size, the number of variables is known to the compiler, which then unrolls the loops over them.
template <int Width, int Size = 0>
class LaneStepper {
public:
    LaneStepper(const SharedInputs& inputs, std::span<const OrbitRequest> requests,
                std::span<Trajectory> results)
        : inputs_(inputs), requests_(requests), results_(results),
          field_(inputs.ode.field, inputs.parameters), scalarField_(inputs.ode.field, inputs.parameters),
          jacobian_(inputs.ode.jacobian, inputs.parameters) {
        if constexpr (Size == 0)
            for (Numbers* numbers :
                 {&state_, &slope_, &rise_, &next_, &nextRise_, &error_, &middle_, &floors_, &floorShares_})
                numbers->resize(static_cast<std::size_t>(size()) * Width);
    }

    void run() {
        for (int lane = 0; lane < Width; ++lane)
            refill(lane);
        while (active_ > 0) {
            tryStep();
            for (int lane = 0; inputs_.solverOptions.keepSteps && lane < Width; ++lane)
                if (orbits_[lane] && ratio_[lane] <= 1)
                    record(lane);
            advance();
            for (int lane = 0; lane < Width; ++lane)
                if (slack_[lane] <= 0 && orbits_[lane])
                    reviewLane(lane);
        }
    }

private:
    using Numbers =
        std::conditional_t<Size == 0, std::vector<double, boost::alignment::aligned_allocator<double, 64>>,
                           std::array<double, std::size_t{Size} * Width>>;
    using Lanes = typename BatchEvaluator<Width>::Lanes;

    static constexpr auto multiply = [](double& product, double a, double b) { product = a * b; };

    template <typename Operation, typename... Inputs>
    static void eachLane(Operation operation, double* result, const Inputs*... inputs) {
        LaneAlgebra<Width>::each(operation, Width, result, inputs...);
    }

    [[nodiscard]] int size() const { return Size > 0 ? Size : inputs_.ode.size; }

    void evaluate(const double* __restrict state, double* __restrict rise, double fraction) {
        for (int lane = 0; lane < Width && !inputs_.ode.autonomous; ++lane)
            field_.time()[lane] = fraction == 1 ? nextTime_[lane] : time_[lane] + fraction * length_[lane];
        for (int i = 0; i < size(); ++i, state += Width)
            eachLane([](double& input, double value) { input = value; }, field_.variable(i).data(), state);
        field_.run();
        for (int i = 0; i < size(); ++i, rise += Width)
            eachLane(multiply, rise, length_.data(), field_[i].data());
    }

    void tryStep() {
        const auto aim = [](double& next, double time, double direction, double step, double pause) {
            next = std::abs(pause - time) <= step ? pause : time + direction * step;
        };
        eachLane(aim, nextTime_.data(), time_.data(), direction_.data(), step_.data(), pause_.data());
        eachLane([](double& length, double from, double to) { length = to - from; }, length_.data(),
                 time_.data(), nextTime_.data());
        for (int k = 0; k < size() * Width; k += Width)
            eachLane(multiply, &rise_[k], length_.data(), &slope_[k]);
        stepper_.do_step([this](const Numbers& state, Numbers& rise,
                                double fraction) { evaluate(state.data(), rise.data(), fraction); },
                         state_, rise_, 0.0, next_, nextRise_, 1.0, error_);
        if (inputs_.solverOptions.keepSteps)
            stepper_.calc_state(0.5, middle_, state_, rise_, 0.0, next_, nextRise_, 1.0);
        measureErrors();
    }

    void measureErrors() {
        ratio_.fill(0);
        const double perTolerance = 1 / inputs_.solverOptions.tolerance;
        const auto keepWorst = [perTolerance](double& worst, double from, double to, double error,
                                              double floor, double zeroFloor) {
            const double size = larger(larger(std::abs(from), std::abs(to)),
                                       larger(floor, from == 0 ? zeroFloor : IntegrationState::minMagnitude));
            // Odeint would accept a step that is not finite. 0·to turns an infinite end into NaN.
            const double ratio = std::abs(error) / size * perTolerance + 0 * to;
            worst = larger(worst, ratio < infinity ? ratio : infinity);
        };
        for (int k = 0; k < size() * Width; k += Width)
            eachLane(keepWorst, ratio_.data(), &state_[k], &next_[k], &error_[k], &floors_[k],
                     zeroFloor_.data());
    }

    void record(int lane) {
        orbits_[lane]->record(&state_[lane], &middle_[lane], &next_[lane], &rise_[lane], &nextRise_[lane],
                              Width, nextTime_[lane]);
    }

    /// Commits the accepted steps and sizes the next ones. A lane whose slack is used up is due for review().
    void advance() {
        const auto take = [](double& kept, double offered, double ratio) {
            kept = ratio <= 1 ? offered : kept;
        };
        const auto raise = [](double& floor, double value, double share) {
            floor = larger(floor, larger(-value * IntegrationState::floorShare, value * share));
        };
        for (int i = 0, k = 0; i < size(); ++i, k += Width) {
            eachLane(take, &state_[k], &next_[k], ratio_.data());
            eachLane(take, &slope_[k], field_[i].data(), ratio_.data());
            eachLane(raise, &floors_[k], &state_[k], &floorShares_[k]);
        }
        const auto resize = [](double& step, double ratio, double longest) {
            step = smaller(step * stepFactor(ratio), longest);
        };
        const auto measureSlack = [](double& slack, double untilReview, double time, double pause,
                                     double step, double shortStep) {
            slack = smaller(untilReview, smaller(std::abs(pause - time), step - shortStep));
        };
        eachLane(take, time_.data(), nextTime_.data(), ratio_.data());
        eachLane(resize, step_.data(), ratio_.data(), longestStep_.data());
        eachLane([](double& untilReview) { untilReview -= 1; }, untilReview_.data());
        eachLane(measureSlack, slack_.data(), untilReview_.data(), time_.data(), pause_.data(), step_.data(),
                 shortStep_.data());
    }

    void reviewLane(int lane) {
        IntegrationState& orbit = *orbits_[lane];
        orbit.attempts += IntegrationState::stepsBetweenReviews - static_cast<int>(untilReview_[lane]);
        unload(lane, state_, time_[lane]);
        const double shortest = orbit.shortestStep(orbit.time);
        bool changed = false;
        if (ratio_[lane] > 1 && std::abs(length_[lane]) <= 2 * shortest &&
            orbit.forceShortestStep(&error_[lane], Width)) {
            if (inputs_.solverOptions.keepSteps)
                record(lane);
            unload(lane, next_, nextTime_[lane]);
            changed = true;
        }
        orbit.step = std::max(step_[lane], shortest);
        changed = (!orbit.finished && orbit.review()) || changed;
        changed = (!orbit.finished && passStiffStretch(orbit)) || changed;
        if (orbit.finished)
            refill(lane);
        else
            load(lane, changed);
    }

    /// Returns whether the orbit was stiff.
    bool passStiffStretch(IntegrationState& orbit) {
        if (orbit.attempts < orbit.lastStiffnessTest + orbit.waitForStiffnessTest)
            return false;
        const bool isStiff = orbit.looksStiff(jacobian_);
        if (isStiff)
            (stiff_ ? *stiff_ : stiff_.emplace(inputs_)).follow(orbit);
        orbit.lastStiffnessTest = orbit.attempts;
        return isStiff;
    }

    void unload(int lane, const Numbers& state, double time) {
        IntegrationState& orbit = *orbits_[lane];
        orbit.time = time;
        for (int i = 0; i < size(); ++i) {
            orbit.state[i] = state[i * Width + lane];
            orbit.floors[i] = floors_[i * Width + lane];
        }
    }

    void load(int lane, bool newState) {
        const IntegrationState& orbit = *orbits_[lane];
        if (newState)
            scalarField_.run(orbit.state.data(), orbit.time);
        for (int i = 0, k = lane; i < size(); ++i, k += Width) {
            floors_[k] = orbit.floors[i];
            if (newState) {
                state_[k] = orbit.state[i];
                slope_[k] = scalarField_[i];
                floorShares_[k] = orbit.isPopulation(i) ? 0 : IntegrationState::floorShare;
            }
        }
        time_[lane] = orbit.time;
        pause_[lane] = orbit.pause;
        direction_[lane] = orbit.direction;
        step_[lane] = orbit.step;
        longestStep_[lane] = orbit.longestStep;
        shortStep_[lane] = 1e3 * orbit.shortestStep(orbit.time);
        zeroFloor_[lane] = orbit.zeroFloor;
        untilReview_[lane] = IntegrationState::stepsBetweenReviews;
    }

    void refill(int lane) {
        active_ -= orbits_[lane] ? 1 : 0;
        for (; started_ < requests_.size(); ++started_) {
            IntegrationState& orbit = orbits_[lane].emplace(inputs_, requests_[started_], results_[started_]);
            orbit.review();
            if (!orbit.finished) {
                ++started_;
                ++active_;
                return load(lane, true);
            }
        }
        orbits_[lane].reset();
        direction_[lane] = step_[lane] = 0;
    }

    const SharedInputs& inputs_;
    std::span<const OrbitRequest> requests_;
    std::span<Trajectory> results_;
    BatchEvaluator<Width> field_;
    Evaluator scalarField_;
    Evaluator jacobian_;
    std::optional<StiffStepper> stiff_;
    odeint::runge_kutta_dopri5<Numbers, double, Numbers, double, LaneAlgebra<Width>> stepper_;
    std::array<std::optional<IntegrationState>, Width> orbits_;
    std::size_t started_ = 0;
    int active_ = 0;

    Numbers state_{}, slope_{}, rise_{}, next_{}, nextRise_{}, error_{}, middle_{}, floors_{}, floorShares_{};
    Lanes time_{}, nextTime_{}, length_{}, pause_{}, direction_{}, step_{}, longestStep_{}, shortStep_{},
        zeroFloor_{}, ratio_{}, untilReview_{}, slack_{};
};

EPIPHASE_PER_PROCESSOR void stepTogether(const SharedInputs& inputs, std::span<const OrbitRequest> requests,
                                         std::span<Trajectory> results) {
    if (requests.size() > 8)
        LaneStepper<16>(inputs, requests, results).run();
    else
        LaneStepper<8>(inputs, requests, results).run();
}

EPIPHASE_SCALAR void stepInTurn(const SharedInputs& inputs, std::span<const OrbitRequest> requests,
                                std::span<Trajectory> results) {
    switch (inputs.ode.size) {
    case 2: return LaneStepper<1, 2>(inputs, requests, results).run();
    case 3: return LaneStepper<1, 3>(inputs, requests, results).run();
    case 4: return LaneStepper<1, 4>(inputs, requests, results).run();
    default: return LaneStepper<1>(inputs, requests, results).run();
    }
}

/// Where each orbit that ended with Termination::Sliding goes on, by its index.
using SlidingStarts = std::map<std::ptrdiff_t, SlidingStart>;

std::vector<Trajectory> stepUntilSliding(const OdeSystem& ode, std::span<const double> parameters,
                                         std::span<const OrbitRequest> requests,
                                         const SolverOptions& solverOptions, SlidingStarts& slidingStarts) {
    std::vector<Trajectory> results(requests.size());
    Range span = Range::nothing();
    for (const OrbitRequest& request : requests) {
        span.include(request.from);
        span.include(request.to);
    }
    auto switches =
        findTimeSwitches(ode, parameters, span.isEmpty() ? Range{} : span, solverOptions.switchCells);
    if (!switches) {
        for (std::size_t k = 0; k < requests.size(); ++k) {
            results[k].restartAt(requests[k].from, requests[k].state);
            results[k].termination = Termination::TooManySteps;
        }
        return results;
    }
    const SharedInputs inputs{ode, parameters, solverOptions, std::move(*switches),
                              [&](const Trajectory& orbit, SlidingStart start) {
                                  slidingStarts[&orbit - results.data()] = std::move(start);
                              }};
    if (requests.size() > 2)
        stepTogether(inputs, requests, results);
    else
        stepInTurn(inputs, requests, results);
    return results;
}

/// Alternates between sliding and ordinary steps until the orbit ends.
void finishSlidingOrbit(const OdeSystem& ode, std::span<const double> parameters, const OrbitRequest& request,
                        SolverOptions options, SlidingStart start, Trajectory& orbit) {
    const bool keepSteps = std::exchange(options.keepSteps, true);
    options.wholeSpan = std::max(options.wholeSpan, request.to - request.from);
    options.maxSteps -= orbit.steps();
    while (orbit.termination == Termination::Sliding) {
        slide(start, parameters, request.to, options, orbit);
        if (orbit.termination != Termination::Finished || orbit.endTime() == request.to)
            break;
        const OrbitRequest rest{orbit.endState(), orbit.endTime(), request.to};
        SlidingStarts next;
        const Trajectory free =
            std::move(stepUntilSliding(ode, parameters, {&rest, 1}, options, next).front());
        orbit.append(free, free.endTime());
        options.maxSteps -= free.steps() + 1;
        orbit.termination = free.termination;
        if (!next.empty())
            start = std::move(next.begin()->second);
    }
    if (!keepSteps) {
        Trajectory end(orbit.endTime(), orbit.endState());
        end.termination = orbit.termination;
        orbit = std::move(end);
    }
}

} // namespace

std::vector<Trajectory> integrate(const OdeSystem& ode, std::span<const double> parameters,
                                  std::span<const OrbitRequest> requests,
                                  const SolverOptions& solverOptions) {
    SlidingStarts slidingStarts;
    std::vector<Trajectory> orbits =
        stepUntilSliding(ode, parameters, requests, solverOptions, slidingStarts);
    for (auto& [k, start] : slidingStarts)
        finishSlidingOrbit(ode, parameters, requests[k], solverOptions, std::move(start), orbits[k]);
    return orbits;
}

Trajectory integrate(const OdeSystem& ode, std::span<const double> parameters, const OrbitRequest& request,
                     const SolverOptions& solverOptions) {
    return std::move(integrate(ode, parameters, std::span(&request, 1), solverOptions).front());
}

} // namespace epiphase

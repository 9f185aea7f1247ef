#include "core/solve/integration_state.h"

namespace epiphase {
namespace {

/// A step across a discontinuity is accepted if its error is below this fraction of the tolerance.
constexpr double negligibleShare = 1e-3;
/// Rescaled variables return to their true size once they are above this.
constexpr double safeFromUnderflow = 1e-200;
/// A variable below this triggers the rescaling.
constexpr double nearUnderflow = 1e-275;
/// The variables of an invariant face may be rescaled if all are below this.
constexpr double linearBelow = 1e-230;

/// A step below this many of the shortest possible steps has collapsed.
constexpr double collapsedSteps = 1e6;
/// A population that would reach zero within this many of the shortest steps may be set to zero.
constexpr double stepsToExtinction = 1e9;
/// The explicit step counts as limited by stability above this product with the spectral radius.
constexpr double stiffnessThreshold = 0.9;

} // namespace

IntegrationState::IntegrationState(const SharedInputs& inputs, const OrbitRequest& request,
                                   Trajectory& trajectory)
    : state(request.state), floors(state.size()), time(request.from),
      direction(request.to < request.from ? -1 : 1),
      step(inputs.solverOptions.firstStepShare * std::abs(request.to - request.from)),
      longestStep(
          std::max(std::abs(request.to - request.from), inputs.solverOptions.wholeSpan) /
          std::max(inputs.solverOptions.minSteps, inputs.ode.autonomous ? 1 : stepsPerSpanWhenForced)),
      result(trajectory), inputs_(inputs), end_(request.to), startSize_(largest()),
      populations_(inputs.ode.populations) {
    zeroFloor = floorShare * floorShare * (startSize_ > 0 ? startSize_ : 1);
    for (int i = 0; i < std::ssize(state); ++i) {
        // Some sensitivities are nothing but rounding error, and no step would be short enough for them.
        if (inputs.ode.sensitivities.contains(i))
            floors[i] = startSize_ > 0 ? startSize_ : 1;
        else if (state[i] < 0)
            populations_ = {};
    }
    result.restartAt(time, state);
    findPause();
}

double IntegrationState::largest() const {
    double size = 0;
    for (const double value : state)
        size = std::max(size, std::abs(value));
    return size;
}

void IntegrationState::findPause() {
    const std::vector<Range>& switches = inputs_.switches;
    const auto ahead = std::ranges::lower_bound(switches, time, {}, &Range::low);
    if (direction > 0)
        pause = ahead == switches.end() ? end_ : std::min(end_, ahead->low);
    else
        pause = ahead == switches.begin() ? end_ : std::max(end_, std::prev(ahead)->high);
}

void IntegrationState::finish(Termination termination) {
    finished = true;
    result.termination = termination;
    if (inputs_.solverOptions.keepSteps)
        return;
    for (int i = 0; i < std::ssize(state); ++i)
        state[i] = std::ldexp(state[i], magnified_.contains(i) ? -magnification_ : 0);
    result.restartAt(time, state);
}

bool IntegrationState::forceShortestStep(const double* errors, std::size_t stride) {
    double error = 0;
    for (std::size_t i = 0; i < state.size(); ++i)
        error += std::abs(errors[i * stride]);
    const bool finite = std::isfinite(error);
    // Across a jump the error of so short a step is negligible. Across a pole it is not.
    const bool harmless = error <= negligibleShare * inputs_.solverOptions.tolerance *
                                       std::max({largest(), startSize_, startSize_ > 0 ? 0.0 : 1.0});
    constexpr int maxForcedSteps = 200;
    const bool huge = largest() > blowUpGrowth * std::max(startSize_, 1.0);
    const Termination stuck = finite ? Termination::StepTooSmall : Termination::NotANumber;
    if (!harmless || ++forcedSteps_ > maxForcedSteps)
        finish(huge ? Termination::BlewUp : stuck);
    else if (forcedSteps_ > maxForcedSteps / 2)
        raiseFloors();
    return !finished;
}

/// A variable fed by the difference of two large ones is rounding noise, and no step is short enough for it.
void IntegrationState::raiseFloors() {
    VariableSet vanishing;
    for (const VariableSet& face : inputs_.ode.faces)
        vanishing |= face & populations_;
    for (int i = 0; i < std::ssize(state) && !floorsRaised_; ++i)
        if (!vanishing.contains(i))
            floors[i] = std::max(floors[i], floorShare * largest());
    floorsRaised_ = true;
}

bool IntegrationState::review() {
    const SolverOptions& solverOptions = inputs_.solverOptions;
    bool changed = false;
    while (time == pause && time != end_) {
        time = std::nextafter(time, end_);
        // A discontinuity at the very end leaves no step that would reach it.
        if (time == end_ && solverOptions.keepSteps)
            result.holdUntil(time);
        findPause();
        forcedSteps_ = 0;
        changed = true;
    }
    if (step > collapsedSteps * shortestStep(time))
        forcedSteps_ = 0;
    changed = (step < collapsedSteps * shortestStep(time) && emptyWhatRunsOut()) || changed;
    bool escaped = false;
    for (std::size_t i = 0; i < solverOptions.escapeBounds.size(); ++i)
        escaped = escaped || !solverOptions.escapeBounds[i].contains(state[i]);
    if (time == end_)
        finish(Termination::Finished);
    else if (escaped)
        finish(Termination::Escaped);
    else if (largest() > blowUpSize)
        finish(Termination::BlewUp);
    else if (attempts > solverOptions.maxSteps)
        finish(Termination::TooManySteps);
    else if (solverOptions.stop.stop_requested())
        finish(Termination::Cancelled);
    else if (startsToSlide())
        finish(Termination::Sliding);
    else if (attempts > solverOptions.maxSteps / 4)
        raiseFloors();
    return (!finished && keepAboveUnderflow()) || changed;
}

/// Only forward in time. A solution is not unique backward from a sliding motion.
bool IntegrationState::startsToSlide() {
    if (inputs_.ode.surfaces.empty() || direction < 0 || magnification_ != 0 || attempts == 0)
        return false;
    std::vector<double> magnitudes;
    for (std::size_t i = 0; i < state.size(); ++i)
        magnitudes.push_back(std::max({std::abs(state[i]), floors[i] / floorShare, zeroFloor / floorShare}));
    auto start = findSlidingStart(inputs_.ode, inputs_.parameters, state, time, magnitudes,
                                  inputs_.solverOptions.tolerance);
    if (start)
        inputs_.onSliding(result, std::move(*start));
    return start.has_value();
}

/// With a loss such as √S a population reaches zero in finite time. The steps close in on that moment for
/// ever, and any that passed it would take the root of a negative number.
bool IntegrationState::emptyWhatRunsOut() {
    Evaluator field(inputs_.ode.field, inputs_.parameters);
    field.run(state.data(), time);
    const std::vector<double> rates = field.results();
    bool emptied = false;
    for (const int i : populations_.members()) {
        const double timeLeft = -direction * state[i] / rates[i];
        if (!(timeLeft > 0 && timeLeft < stepsToExtinction * shortestStep(time)))
            continue;
        const double left = std::exchange(state[i], 0);
        field.run(state.data(), time);
        // Under a loss in proportion to itself it would only fall quickly.
        const bool runsOut = field[i] == 0 && losesEverFaster(field, i, left, rates[i]);
        state[i] = runsOut ? 0 : left;
        emptied = emptied || runsOut;
    }
    return emptied;
}

bool IntegrationState::losesEverFaster(Evaluator& field, int variable, double amount, double rate) const {
    constexpr double muchLess = 0x1p-100;
    std::vector<double> less = state;
    less[variable] = muchLess * amount;
    field.run(less.data(), time);
    return std::abs(field[variable]) > 2 * muchLess * std::abs(rate);
}

/// Between waves the infected can fall below 1e-308. So close to an invariant face their equations are
/// linear, so we multiply them all by a power of two and remember it, and the next wave still comes on time.
bool IntegrationState::keepAboveUnderflow() {
    constexpr int shift = 66;
    constexpr int deepest = 30'000;
    const auto largestOf = [&](VariableSet set) {
        double size = 0;
        for (int i = 0; i < std::ssize(state); ++i)
            size = std::max(size, set.contains(i) ? std::abs(state[i]) : 0);
        return size;
    };
    const auto magnify = [&](int power) {
        for (int i = 0; i < std::ssize(state); ++i)
            state[i] = std::ldexp(state[i], magnified_.contains(i) ? power : 0);
        magnification_ += power;
        return true;
    };
    if (magnification_ > 0 && largestOf(magnified_) > safeFromUnderflow)
        return magnify(-shift);
    const auto below = [](double size) {
        return [size](double value) { return value != 0 && std::abs(value) < size; };
    };
    if (std::ranges::none_of(state, below(nearUnderflow)))
        return false;
    for (const VariableSet& face : inputs_.ode.faces) {
        const bool usable = magnification_ == 0 ? face.isSubsetOf(populations_) : face == magnified_;
        if (usable && magnification_ < deepest && below(linearBelow)(largestOf(face))) {
            magnified_ = face;
            return magnify(shift);
        }
    }
    std::ranges::replace_if(state, below(1e3 * minMagnitude), 0.0);
    return true;
}

/// An orbit is stiff if stability, and not accuracy, limits the explicit step, and many steps remain (Hairer
/// and Wanner 1996, section IV.2).
bool IntegrationState::looksStiff(Evaluator& jacobian) const {
    // An orbit that has been stiff has its implicit stepper ready.
    const double affordableSteps = result.turnedStiff ? 1000 : 20'000;
    return jacobian.size() > 0 && std::abs(end_ - time) >= affordableSteps * step &&
           stepTimesFastestRate(jacobian) > stiffnessThreshold;
}

double IntegrationState::stepTimesFastestRate(Evaluator& jacobian) const {
    jacobian.run(state.data(), time);
    const std::size_t n = state.size();
    std::vector<double> probe(n);
    for (std::size_t i = 0; i < n; ++i)
        probe[i] = std::sin(static_cast<double>(i + 1));
    // Power iteration; the first rounds only turn the probe toward the fastest direction.
    constexpr int warmUp = 4;
    constexpr int rounds = 8;
    double logGrowth = 0;
    for (int round = -warmUp; round < rounds; ++round) {
        std::vector<double> image(n);
        for (std::size_t entry = 0; entry < n * n; ++entry)
            image[entry % n] += jacobian[static_cast<int>(entry)] * probe[entry / n];
        double length = 0;
        for (const double value : image)
            length = std::max(length, std::abs(value));
        for (std::size_t i = 0; i < n; ++i)
            probe[i] = image[i] / length;
        logGrowth += round < 0 ? 0 : std::log(length) / rounds;
    }
    return step * std::exp(logGrowth);
}

void IntegrationState::record(const double* from, const double* middle, const double* to,
                              const double* riseFrom, const double* riseTo, std::size_t stride,
                              double endTime) {
    const std::size_t n = state.size();
    double* numbers = result.addStep(endTime, from, middle, to, riseFrom, riseTo, stride);
    // Subnormal numbers have too few digits for a polynomial through them to keep its sign.
    for (std::size_t i = 0; magnification_ > 0 && i < n; ++i) {
        const bool vanishes = std::ldexp(std::abs(to[i * stride]), -magnification_) < minMagnitude;
        for (std::size_t k = i; magnified_.contains(static_cast<int>(i)) && k < 4 * n; k += n)
            numbers[k] = vanishes ? 0 : std::ldexp(numbers[k], -magnification_);
    }
}

} // namespace epiphase

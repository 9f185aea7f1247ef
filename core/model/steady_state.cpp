#include "core/model/steady_state.h"

#include "core/base/range.h"

namespace epiphase {
namespace {

/// A rate this much slower than the fastest is zero but for rounding.
constexpr double neutralShare = 1e-11;
/// A Newton step this short, relative to the variable, is the last.
constexpr double lastStep = 1e-11;
/// A variable that falls to this share of its own peak is on its way to zero.
constexpr double vanishedShare = 1e-18;
/// How far a state is pushed off an unstable rest, as a share of its size.
constexpr double push = 1e-3;

struct Pace {
    double growth = 0;
    double fastest = 0;
    double slowest = infinity;
    int neutral = 0;
};

Pace paceOf(const std::vector<Complex>& eigenvalues, double shift) {
    Pace pace;
    for (const Complex value : eigenvalues)
        pace.fastest = std::max({pace.fastest, std::abs(value), std::abs(value - shift)});
    for (const Complex value : eigenvalues) {
        if (std::abs(value - shift) <= neutralShare * pace.fastest) {
            ++pace.neutral;
            continue;
        }
        pace.slowest = std::min(pace.slowest, std::abs(value - shift));
        pace.growth = std::max(pace.growth, value.real() - shift);
    }
    return pace;
}

} // namespace

std::optional<SteadyState> findSteadyState(const SteadyStateProblem& system, const Vector& start) {
    constexpr int maxSteps = 300;
    constexpr double lengthening = 8;
    // Along a neutral direction, rounding errors in the rates add up over the length of the step.
    constexpr double longestWhenNeutral = 1e3;
    constexpr double longest = 1e12;
    SteadyState result{start};
    Vector& state = result.state;
    Vector peak = start.cwiseAbs();
    double length = 0;
    for (int count = 0, pushes = 0; count < maxSteps; ++count) {
        const Matrix jacobian = system.jacobian(state);
        const std::vector<Complex> eigenvalues = eigenvaluesOf(jacobian);
        if (eigenvalues.empty())
            return std::nullopt;
        const double shift = system.proportional ? eigenvalues.front().real() : 0;
        const Pace pace = paceOf(eigenvalues, shift);
        result.growth = std::abs(shift) > neutralShare * pace.fastest ? shift : 0;
        Vector target = system.rates(state) - shift * state;
        if (std::isinf(pace.slowest))
            return system.proportional || target.isZero(0) ? std::optional(result) : std::nullopt;

        const double fullLength =
            (pace.neutral > std::ssize(system.conservationLaws) ? longestWhenNeutral : longest) /
            pace.slowest;
        length = std::min(length > 0 ? lengthening * length : 1 / pace.fastest, fullLength);
        length = pace.growth > 0 ? std::min(length, 0.5 / pace.growth) : length;
        Matrix implicit = -jacobian;
        implicit.diagonal().array() += shift + 1 / length;
        for (const auto& [row, weights] : system.conservationLaws) {
            implicit.row(row) = weights.transpose();
            target[row] = weights.dot(start - state);
        }
        const Vector step = solve(implicit, target);
        if (!step.allFinite())
            return std::nullopt;
        if (((state + step).array() < -lastStep * peak.array() && state.array() > 0).any() &&
            length * pace.fastest > push) {
            length /= lengthening * lengthening;
            continue;
        }
        state += step;
        peak = peak.cwiseMax(state.cwiseAbs());
        state = (state.cwiseAbs().array() < vanishedShare * peak.array()).select(0, state);
        if (!(step.cwiseAbs().array() <= lastStep * state.cwiseAbs().array()).all())
            continue;
        if (pace.growth == 0 && (length * pace.slowest >= 1 || step.isZero(0)))
            return result;
        if (pace.growth == 0)
            continue;
        if (++pushes > 2)
            return std::nullopt;
        const Vector away = eigenvectorOf(jacobian, eigenvalues.front()).real();
        state = (state + push * std::max(state.cwiseAbs().maxCoeff(), 1.0) * away).cwiseAbs();
    }
    return std::nullopt;
}

} // namespace epiphase

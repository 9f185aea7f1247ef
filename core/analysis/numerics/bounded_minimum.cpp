#include "core/analysis/numerics/bounded_minimum.h"

#include "core/base/range.h"

#include <deque>
#include <optional>

namespace epiphase {
namespace {

struct ProjectedBfgsOptions {
    std::size_t memory = 8;
    double sufficientDecrease = 1e-4;
    int maxBacktracks = 30;
    /// Without curvature, the largest component of a step is this multiple of the last one that was accepted.
    double growth = 4;
    double firstStep = 0.25;
};
constexpr ProjectedBfgsOptions projectedBfgsOptions;

struct SecantPair {
    Vector step;
    Vector change; ///< Of the gradient.
};

/// The two-loop recursion (Nocedal 1980) on the free components, whose mask is 1. None without positive
/// curvature.
std::optional<Vector> quasiNewtonDirection(const std::deque<SecantPair>& pairs, const Vector& gradient,
                                           const Vector& mask) {
    std::vector<SecantPair> usable;
    for (const SecantPair& pair : pairs) {
        SecantPair masked{pair.step.cwiseProduct(mask), pair.change.cwiseProduct(mask)};
        if (masked.step.dot(masked.change) > 1e-8 * masked.step.norm() * masked.change.norm())
            usable.push_back(std::move(masked));
    }
    if (usable.empty())
        return std::nullopt;
    Vector direction = -gradient.cwiseProduct(mask);
    std::vector<double> weights;
    for (const auto& [step, change] : usable) {
        weights.push_back(step.dot(direction) / step.dot(change));
        direction -= weights.back() * change;
    }
    direction *= usable.front().step.dot(usable.front().change) / usable.front().change.squaredNorm();
    for (std::size_t k = usable.size(); k-- > 0;) {
        const auto& [step, change] = usable[k];
        direction += (weights[k] - change.dot(direction) / step.dot(change)) * step;
    }
    return direction;
}

} // namespace

Vector minimiseInUnitCube(const BoundedProblem& problem, Vector point) {
    double value = problem.value(point);
    if (!std::isfinite(value))
        return point;
    const double firstValue = value;
    Vector gradient = problem.gradient();
    std::deque<SecantPair> pairs; // The newest first.
    double gradientStep = projectedBfgsOptions.firstStep;
    for (int iteration = 0; iteration < problem.maxIterations && !problem.stop.stop_requested();
         ++iteration) {
        const Vector room = (gradient.array() > 0).select(point, 1 - point.array());
        if (!(gradient.cwiseAbs().dot(room) >
              std::max(problem.tolerance, problem.relativeTolerance * (firstValue - value))))
            break;
        const Vector mask = (room.array() > 0).cast<double>();
        const std::optional<Vector> curved = quasiNewtonDirection(pairs, gradient, mask);
        const Vector free = gradient.cwiseProduct(mask);
        const Vector direction = curved.value_or(-gradientStep / free.cwiseAbs().maxCoeff() * free);

        Vector next;
        double nextValue = infinity;
        double length = 2;
        bool isAccepted = false;
        for (int backtrack = 0; backtrack < projectedBfgsOptions.maxBacktracks && !isAccepted; ++backtrack) {
            length /= 2;
            next = (point + length * direction).cwiseMax(0.0).cwiseMin(1.0);
            nextValue = problem.value(next);
            isAccepted = nextValue < value + projectedBfgsOptions.sufficientDecrease *
                                                 std::min(gradient.dot(next - point), 0.0);
        }
        if (!isAccepted && !curved)
            break;
        if (!isAccepted) {
            pairs.clear();
            continue;
        }
        if (!curved)
            gradientStep *= projectedBfgsOptions.growth * length;
        const Vector nextGradient = problem.gradient();
        pairs.push_front({next - point, nextGradient - gradient});
        pairs.resize(std::min(pairs.size(), projectedBfgsOptions.memory));
        point = next;
        value = nextValue;
        gradient = nextGradient;
    }
    return point;
}

} // namespace epiphase

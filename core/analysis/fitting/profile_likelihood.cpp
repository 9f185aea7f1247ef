#include "core/analysis/fitting/profile_likelihood.h"

namespace epiphase {
namespace {

/// The share of a cost that time stepping leaves in doubt.
constexpr double costError = 1e-6;
/// Of the step that was asked for.
constexpr double minProgress = 1e-3;

/// The root of the rise in cost is near to linear in the function, so secants close in fast.
struct Station {
    double distance = 0;
    double height = 0; ///< 1 at the end of the interval.
    Trial trial{};
};

double crossingOf(const Station& inside, const Station& outside) {
    return Range{inside.distance, outside.distance}.at(Range{inside.height, outside.height}.fractionOf(1));
}

class ProfileWalk {
public:
    ProfileWalk(const FitProblem& problem, const Trial& best, const Profiled& profiled, double direction,
                double allowed)
        : problem_(problem), profiled_(profiled), best_(best), centre_(profiled.of(best.point)),
          direction_(direction), allowed_(allowed), inside_{0, 0, best} {}

    ProfileEnd find() {
        constexpr int maxSteps = 80;
        constexpr double longestStep = 2;
        double step = std::min(profiled_.firstStep, 1.0);
        for (int count = 0; count < maxSteps && !problem_.isStopped(); ++count) {
            const Station next = stationNear(inside_.distance + step, step);
            if (better_)
                return {.better = better_};
            if (next.height >= 1)
                return closeIn(next);
            // Either a limit or the solver keeps the function from going further.
            if (!(next.distance - inside_.distance > minProgress * step))
                return {profiled_.meetsLimits ? placeOf(inside_.distance) : direction_ * infinity, true};
            const double expected =
                next.height > inside_.height ? crossingOf(inside_, next) - next.distance : infinity;
            step = std::min({std::max(1.1 * expected, 0.05 * step), 3 * step, longestStep});
            inside_ = next;
            if (!profiled_.reach.contains(placeOf(inside_.distance)))
                break;
        }
        return {direction_ * infinity, true};
    }

private:
    [[nodiscard]] double placeOf(double distance) const { return centre_ + direction_ * distance; }

    Station stationNear(double distance, double scale) {
        constexpr double stiffness = 30;
        constexpr double clearlyBetter = 0.01;
        const Penalty penalty{profiled_.of, placeOf(distance), stiffness / scale};
        const Trial trial = problem_.descend(inside_.trial, FitProblem::Accuracy::Fine, &penalty);
        if (trial.cost < best_.cost - std::max(clearlyBetter, costError * std::abs(best_.cost)))
            better_ = trial;
        if (!std::isfinite(trial.cost))
            return inside_;
        return {direction_ * (profiled_.of(trial.point) - centre_),
                std::sqrt(std::max(trial.cost - best_.cost, 0.0) / allowed_), trial};
    }

    ProfileEnd closeIn(Station outside) {
        constexpr int maxSteps = 16;
        constexpr double closeEnough = 5e-3;
        for (int count = 0; count < maxSteps && !better_ && !problem_.isStopped(); ++count) {
            if (std::min(outside.height - 1, 1 - inside_.height) < closeEnough)
                break;
            const Range gap{inside_.distance, outside.distance};
            // Where the profile bends sharply, secants alone would creep up from one side.
            const double aim = count % 3 == 2 ? gap.at(0.5) : crossingOf(inside_, outside);
            const Station next = stationNear(aim, gap.width());
            if (!(next.distance > gap.low && next.distance < gap.high))
                break;
            (next.height < 1 ? inside_ : outside) = next;
        }
        return {placeOf(crossingOf(inside_, outside)), false, better_};
    }

    const FitProblem& problem_;
    const Profiled& profiled_;
    const Trial& best_;
    double centre_;
    double direction_;
    double allowed_;
    Station inside_;
    std::optional<Trial> better_;
};

} // namespace

ProfileEnd profileEnd(const FitProblem& problem, const Trial& best, const Profiled& profiled,
                      double direction, double allowed) {
    return ProfileWalk(problem, best, profiled, direction, allowed).find();
}

} // namespace epiphase

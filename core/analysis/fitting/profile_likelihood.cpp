#include "core/analysis/fitting/profile_likelihood.h"

namespace epiphase {
namespace {

struct ProfileLikelihoodOptions {
    /// A fit is better than the best if its cost is lower by this, and by `relativeCostError` of the cost,
    /// which is what time stepping leaves uncertain.
    double minImprovement = 0.01;
    double relativeCostError = 1e-6;
    /// The penalty's weight is this divided by the length of the step.
    double penaltyWeight = 30;
    /// The profile is blocked if it advances by no more than this fraction of the requested step.
    double minProgress = 1e-3;
    /// A step is this multiple of the predicted distance to the threshold, so that it brackets the crossing.
    double overshoot = 1.1;
    /// The ratio of a step to the one before is kept between these.
    double minStepRatio = 0.05;
    double maxStepRatio = 3;
    double maxStep = 2;
    int maxSteps = 80;
    /// The crossing is located once a point's `rootRise` is this near to 1.
    double crossingTolerance = 5e-3;
    int maxRefinements = 16;
};
constexpr ProfileLikelihoodOptions profileOptions;

/// A point on the profile. The square root of the rise in cost is nearly linear in the function, so secants
/// converge fast.
struct ProfilePoint {
    double distance = 0;
    double rootRise = 0; ///< √(rise in cost / threshold), which is 1 at the end of the interval.
    Trial trial{};
};

double crossingOf(const ProfilePoint& inside, const ProfilePoint& outside) {
    return Range{inside.distance, outside.distance}.at(
        Range{inside.rootRise, outside.rootRise}.fractionOf(1));
}

class ProfileLikelihoodSearch {
public:
    ProfileLikelihoodSearch(const FitProblem& problem, const Trial& best, const ProfiledFunction& profiled,
                            double direction, double costThreshold)
        : problem_(problem), profiled_(profiled), best_(best), centre_(profiled.of(best.point)),
          direction_(direction), costThreshold_(costThreshold), inside_{0, 0, best} {}

    ProfileEnd find() {
        double step = std::min(profiled_.firstStep, 1.0);
        for (int count = 0; count < profileOptions.maxSteps && !problem_.isStopped(); ++count) {
            const ProfilePoint next = profilePointNear(inside_.distance + step, step);
            if (better_)
                return {.better = better_};
            if (next.rootRise >= 1)
                return locateCrossing(next);
            // A constraint or a failure of the solver keeps the function from going further.
            if (!(next.distance - inside_.distance > profileOptions.minProgress * step))
                return {profiled_.isConstrained ? valueAt(inside_.distance) : direction_ * infinity, true};
            const double remaining =
                next.rootRise > inside_.rootRise ? crossingOf(inside_, next) - next.distance : infinity;
            const double proposed =
                std::max(profileOptions.overshoot * remaining, profileOptions.minStepRatio * step);
            step = std::min({proposed, profileOptions.maxStepRatio * step, profileOptions.maxStep});
            inside_ = next;
            if (!profiled_.searchRange.contains(valueAt(inside_.distance)))
                break;
        }
        return {direction_ * infinity, true};
    }

private:
    [[nodiscard]] double valueAt(double distance) const { return centre_ + direction_ * distance; }

    ProfilePoint profilePointNear(double distance, double scale) {
        const Penalty penalty{profiled_.of, valueAt(distance), profileOptions.penaltyWeight / scale};
        const Trial trial = problem_.descend(inside_.trial, FitProblem::Accuracy::Fine, &penalty);
        if (trial.cost < best_.cost - std::max(profileOptions.minImprovement,
                                               profileOptions.relativeCostError * std::abs(best_.cost)))
            better_ = trial;
        if (!std::isfinite(trial.cost))
            return inside_;
        return {direction_ * (profiled_.of(trial.point) - centre_),
                std::sqrt(std::max(trial.cost - best_.cost, 0.0) / costThreshold_), trial};
    }

    ProfileEnd locateCrossing(ProfilePoint outside) {
        for (int count = 0; count < profileOptions.maxRefinements && !better_ && !problem_.isStopped();
             ++count) {
            if (std::min(outside.rootRise - 1, 1 - inside_.rootRise) < profileOptions.crossingTolerance)
                break;
            const Range bracket{inside_.distance, outside.distance};
            // Every third step bisects, since regula falsi converges from one side where the profile bends
            // sharply.
            const double target = count % 3 == 2 ? bracket.at(0.5) : crossingOf(inside_, outside);
            const ProfilePoint next = profilePointNear(target, bracket.width());
            if (!(next.distance > bracket.low && next.distance < bracket.high))
                break;
            (next.rootRise < 1 ? inside_ : outside) = next;
        }
        return {valueAt(crossingOf(inside_, outside)), false, better_};
    }

    const FitProblem& problem_;
    const ProfiledFunction& profiled_;
    const Trial& best_;
    double centre_;
    double direction_;
    double costThreshold_;
    ProfilePoint inside_;
    std::optional<Trial> better_;
};

} // namespace

ProfileEnd profileEnd(const FitProblem& problem, const Trial& best, const ProfiledFunction& profiled,
                      double direction, double costThreshold) {
    return ProfileLikelihoodSearch(problem, best, profiled, direction, costThreshold).find();
}

} // namespace epiphase

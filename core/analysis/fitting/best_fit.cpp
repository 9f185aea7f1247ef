#include "core/analysis/fitting/best_fit.h"

#include "core/analysis/equilibria/system.h"

#include <numbers>

namespace epiphase {
namespace {

using Accuracy = FitProblem::Accuracy;

/// n is the number of free parameters.
struct MultistartOptions {
    /// Two local searches agree if their costs differ by less than this.
    double costTolerance = 0.05;
    /// This many times n² points are screened.
    int screeningFactor = 12;
    /// At most this many times n + 1 of them start a local search.
    int startFactor = 6;
    /// The search ends when this many times n local searches agree with the best.
    int agreementFactor = 2;
};
constexpr MultistartOptions multistartOptions;

/// Successive points lie near the initial guess, far from it, and around the parameters' typical values.
Vector screeningPoint(const FreeParameters& free, int number) {
    constexpr std::array decades{1.0, 3.0, 2.0};
    const int group = number % 3;
    const Vector fractions = haltonPoint(number / 3 + 1, free.size());
    Vector point(free.size());
    for (int k = 0; k < free.size(); ++k) {
        const double centre = group == 2 ? free[k].typicalCoordinate() : free.first()[k];
        point[k] = centre + (2 * fractions[k] - 1) * decades.at(group) * std::numbers::ln10;
    }
    return point;
}

/// A guess in the wrong units, such as β for fractions in a model of people, is wrong in one parameter by
/// many decades.
std::vector<Vector> farPoints(const FreeParameters& free) {
    std::vector<Vector> points;
    for (int k = 0; k < free.size(); ++k)
        for (const double decades : {-9.0, -7.5, -6.0, -4.5, 4.5, 6.0, 7.5, 9.0})
            points.emplace_back(free.first() + decades * std::numbers::ln10 * Vector::Unit(free.size(), k));
    return points;
}

/// The initial guess, followed by the screened points in order of their misfit on a logarithmic scale.
std::vector<Vector> startingPoints(const FitProblem& problem, const TaskControl& control) {
    const int size = problem.free.size();
    const int count = multistartOptions.screeningFactor * size * size;
    std::multimap<double, Vector> ranked;
    const auto screen = [&](const Vector& candidate) {
        if (const auto point = problem.free.feasiblePointNear(candidate))
            ranked.emplace(problem.logResidualSumAt(*point), *point);
    };
    for (int number = 0; number < count && control.reached(static_cast<double>(number) / count); ++number)
        screen(screeningPoint(problem.free, number));
    std::ranges::for_each(farPoints(problem.free), screen);
    std::vector<Vector> points{problem.free.first()};
    for (const auto& [misfit, point] : ranked)
        if (std::isfinite(misfit) && std::ssize(points) < multistartOptions.startFactor * (size + 1))
            points.push_back(point);
    return points;
}

} // namespace

Trial findBestFit(const FitProblem& problem, const TaskControl& control) {
    constexpr double screeningShare = 0.2;
    const std::vector<Vector> points = startingPoints(problem, control.part({0, screeningShare}));
    const TaskControl localSearches = control.part({screeningShare, 1});
    const int requiredAgreements = multistartOptions.agreementFactor * problem.free.size();
    Trial best = problem.descend(problem.trialAt(problem.free.first(), Accuracy::Coarse), Accuracy::Coarse);
    int agreeing = 0;
    for (std::size_t k = 0; k < points.size() && agreeing < requiredAgreements; ++k) {
        if (!localSearches.reached(static_cast<double>(k) / static_cast<double>(points.size())))
            break;
        // A fit on the logarithmic scale takes nearly every point to one minimum, which need not be the
        // likelihood's best, so every other point skips it.
        const Vector start = k % 2 == 0 ? problem.descendOnLogs(points[k]) : points[k];
        const Trial trial = problem.descend(problem.trialAt(start, Accuracy::Coarse), Accuracy::Coarse);
        if (trial.cost < best.cost - multistartOptions.costTolerance) {
            best = trial;
            agreeing = 0;
        }
        agreeing += trial.cost < best.cost + multistartOptions.costTolerance ? 1 : 0;
    }
    return problem.descend(problem.trialAt(best.point, Accuracy::Fine), Accuracy::Fine);
}

} // namespace epiphase

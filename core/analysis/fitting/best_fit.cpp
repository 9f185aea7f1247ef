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
    /// If the best fit leaves more than this fraction of the variance, each parameter is scanned by itself.
    double maxUnexplained = 0.5;
    int scanDecades = 10;
    int scanStepsPerDecade = 8;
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

std::vector<Vector> screeningPoints(const FreeParameters& free) {
    std::vector<Vector> points(static_cast<std::size_t>(multistartOptions.screeningFactor) * free.size() *
                               free.size());
    for (int number = 0; Vector & point : points)
        point = screeningPoint(free, number++);
    return points;
}

/// A guess in the wrong units, such as β for fractions in a model of people, is wrong in one parameter by
/// many decades. The steps are short, since an outbreak overlaps the data only if its growth rate is about
/// right.
std::vector<Vector> scanPoints(const FreeParameters& free) {
    const int steps = multistartOptions.scanDecades * multistartOptions.scanStepsPerDecade;
    const double step = std::numbers::ln10 / multistartOptions.scanStepsPerDecade;
    std::vector<Vector> points;
    for (int k = 0; k < free.size(); ++k)
        for (int count = -steps; count <= steps; ++count)
            points.emplace_back(free.first() + count * step * Vector::Unit(free.size(), k));
    return points;
}

/// The initial guess, followed by the best candidates in order of their misfit on a logarithmic scale.
std::vector<Vector> startingPoints(const FitProblem& problem, const std::vector<Vector>& candidates,
                                   const TaskControl& control) {
    std::multimap<double, Vector> ranked;
    const auto count = static_cast<int>(candidates.size());
    for (int k = 0; k < count && control.reached(static_cast<double>(k) / count); ++k)
        if (const auto point = problem.free.feasiblePointNear(candidates[k]))
            ranked.emplace(problem.logResidualSumAt(*point), *point);
    const int maxStarts = multistartOptions.startFactor * (problem.free.size() + 1);
    std::vector<Vector> points{problem.free.first()};
    for (const auto& [misfit, point] : ranked)
        if (std::isfinite(misfit) && std::ssize(points) < maxStarts)
            points.push_back(point);
    return points;
}

Trial multistart(const FitProblem& problem, const std::vector<Vector>& candidates,
                 const TaskControl& control) {
    constexpr double screeningShare = 0.2;
    const std::vector<Vector> points = startingPoints(problem, candidates, control.part({0, screeningShare}));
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

/// Whether the curve explains most of the data's variance.
bool followsData(const FitProblem& problem, const Trial& trial) {
    const Vector& observed = problem.observed.values;
    const auto expected =
        problem.predictor.values(trial.point, problem.observed.samples, FitProblem::fineTolerance);
    const double variation = (observed.array() - observed.mean()).square().sum();
    return expected && (*expected - observed).squaredNorm() <= multistartOptions.maxUnexplained * variation;
}

} // namespace

Trial findBestFit(const FitProblem& problem, const TaskControl& control) {
    constexpr double nearShare = 0.8;
    Trial nearby = multistart(problem, screeningPoints(problem.free), control.part({0, nearShare}));
    if (followsData(problem, nearby))
        return nearby;
    const Trial distant = multistart(problem, scanPoints(problem.free), control.part({nearShare, 1}));
    return distant.cost < nearby.cost - multistartOptions.costTolerance ? distant : nearby;
}

} // namespace epiphase

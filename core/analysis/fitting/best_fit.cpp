#include "core/analysis/fitting/best_fit.h"

#include "core/analysis/equilibria/system.h"

#include <numbers>

namespace epiphase {
namespace {

using Accuracy = FitProblem::Accuracy;

/// Two descents whose costs are this close have found the same minimum, or two that are as good.
constexpr double sameCost = 0.05;

/// Near the scene's values, far from them, and around the middles of the sliders, in turn.
Vector scatteredPoint(const FreeParameters& free, int number) {
    constexpr std::array decades{1.0, 3.0, 2.0};
    const int ring = number % 3;
    const Vector fractions = haltonPoint(number / 3 + 1, free.size());
    Vector point(free.size());
    for (int k = 0; k < free.size(); ++k) {
        const double centre = ring == 2 ? free[k].typicalCoordinate() : free.first()[k];
        point[k] = centre + (2 * fractions[k] - 1) * decades.at(ring) * std::numbers::ln10;
    }
    return point;
}

/// The scene's own first.
std::vector<Vector> promisingPoints(const FitProblem& problem, const TaskControl& control) {
    const int size = problem.free.size();
    const int count = 12 * size * size;
    std::multimap<double, Vector> ranked;
    for (int number = 0; number < count && control.reached(static_cast<double>(number) / count); ++number)
        if (const auto point = problem.free.withinLimits(scatteredPoint(problem.free, number)))
            ranked.emplace(problem.logResidualSumAt(*point), *point);
    std::vector<Vector> points{problem.free.first()};
    for (const auto& [misfit, point] : ranked)
        if (std::isfinite(misfit) && std::ssize(points) < 6 * (size + 1))
            points.push_back(point);
    return points;
}

} // namespace

Trial findBestFit(const FitProblem& problem, const TaskControl& control) {
    constexpr double screeningShare = 0.2;
    const std::vector<Vector> points = promisingPoints(problem, control.part({0, screeningShare}));
    const TaskControl descents = control.part({screeningShare, 1});
    const int enough = 2 * problem.free.size();
    Trial best = problem.descend(problem.trialAt(problem.free.first(), Accuracy::Coarse), Accuracy::Coarse);
    int agreeing = 0;
    for (std::size_t k = 0; k < points.size() && agreeing < enough; ++k) {
        if (!descents.reached(static_cast<double>(k) / static_cast<double>(points.size())))
            break;
        // The logarithms lead nearly every start to one minimum, which need not be the likelihood's best.
        const Vector start = k % 2 == 0 ? problem.descendOnLogs(points[k]) : points[k];
        const Trial trial = problem.descend(problem.trialAt(start, Accuracy::Coarse), Accuracy::Coarse);
        if (trial.cost < best.cost - sameCost) {
            best = trial;
            agreeing = 0;
        }
        agreeing += trial.cost < best.cost + sameCost ? 1 : 0;
    }
    return problem.descend(problem.trialAt(best.point, Accuracy::Fine), Accuracy::Fine);
}

} // namespace epiphase

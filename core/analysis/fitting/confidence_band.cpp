#include "core/analysis/fitting/confidence_band.h"

namespace epiphase {
namespace {

struct ConfidenceBandOptions {
    /// A direction is skipped if its cosine with an earlier one exceeds this in magnitude.
    double maxCosine = 0.97;
    std::size_t maxDirections = 30;
    /// A point is on the boundary if the square root of its cost's rise over the threshold is this near to 1.
    double boundaryTolerance = 0.02;
    int maxIterations = 5;
    /// An iteration divides the distance along the ray by a factor in this range.
    Range stepDivisors{0.5, 4.0};
    /// Enough for curves that are only drawn.
    double solverTolerance = 1e-6;
};
constexpr ConfidenceBandOptions confidenceBandOptions;

/// For each sample, the unit direction in whitened coordinates in which its prediction changes fastest.
std::vector<Vector> steepestDirections(const FisherInformation& information, const Matrix& slopes) {
    std::vector<Vector> directions;
    for (Eigen::Index k = 0; k < slopes.rows() && directions.size() < confidenceBandOptions.maxDirections;
         ++k) {
        const Vector direction = information.whitened(slopes.row(k)).normalized();
        const auto isClose = [&](const Vector& other) {
            return std::abs(other.dot(direction)) > confidenceBandOptions.maxCosine;
        };
        if (direction.norm() > 0 && std::ranges::none_of(directions, isClose))
            directions.push_back(direction);
    }
    return directions;
}

/// The point at which a ray from the best fit meets the boundary of the region.
std::optional<Vector> boundaryPointToward(const ConfidenceRegion& region, const Vector& direction) {
    Vector step = region.criticalValue * region.information.stepFor(direction);
    for (int iteration = 0; iteration < confidenceBandOptions.maxIterations; ++iteration) {
        const std::optional<Vector> point = region.problem.free.feasiblePointNear(region.best.point + step);
        const double cost =
            point ? region.problem.trialAt(*point, FitProblem::Accuracy::Fine).cost : infinity;
        const double relativeRadius =
            std::sqrt(std::max(cost - region.best.cost, 0.0) / region.costThreshold);
        const bool isInside = relativeRadius < 1 + confidenceBandOptions.boundaryTolerance;
        const bool isNearBoundary = relativeRadius > 1 - confidenceBandOptions.boundaryTolerance;
        if (isInside && (isNearBoundary || iteration == confidenceBandOptions.maxIterations - 1))
            return point;
        step /= std::clamp(relativeRadius, confidenceBandOptions.stepDivisors.low,
                           confidenceBandOptions.stepDivisors.high);
    }
    return std::nullopt;
}

} // namespace

ConfidenceBand bandOf(const ConfidenceRegion& region, const std::vector<Sample>& samples,
                      bool isNonNegative) {
    const Predictor& predictor = region.problem.predictor;
    const auto prediction =
        predictor.withSensitivities(region.best.point, samples, FitProblem::fineTolerance);
    if (!prediction)
        return {};
    ConfidenceBand band;
    Vector halfWidths(samples.size());
    for (int k = 0; k < halfWidths.size(); ++k) {
        band.times.push_back(samples[k].time);
        halfWidths[k] = region.criticalValue * region.information.standardError(prediction->slopes.row(k));
    }
    Vector low = prediction->values - halfWidths;
    Vector high = prediction->values + halfWidths;
    for (const Vector& direction : steepestDirections(region.information, prediction->slopes)) {
        for (const double sign : {-1.0, 1.0}) {
            const std::optional<Vector> boundaryPoint = boundaryPointToward(region, sign * direction);
            if (const auto curve = boundaryPoint ? predictor.values(*boundaryPoint, samples,
                                                                    confidenceBandOptions.solverTolerance)
                                                 : std::nullopt) {
                low = low.cwiseMin(*curve);
                high = high.cwiseMax(*curve);
            }
        }
    }
    if (isNonNegative && prediction->values.minCoeff() >= 0)
        low = low.cwiseMax(0.0);
    band.low = toValues(low);
    band.high = toValues(high);
    return band;
}

} // namespace epiphase

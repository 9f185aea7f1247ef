#include "core/analysis/fitting/confidence_band.h"

namespace epiphase {
namespace {

/// Of unit length, and leaving out those close to an earlier one.
std::vector<Vector> steepestDirections(const FisherInformation& information, const Matrix& slopes) {
    constexpr double closeCosine = 0.97;
    constexpr std::size_t most = 30;
    std::vector<Vector> directions;
    for (Eigen::Index k = 0; k < slopes.rows() && directions.size() < most; ++k) {
        const Vector direction = information.inStandardAxes(slopes.row(k)).normalized();
        const auto isClose = [&](const Vector& other) {
            return std::abs(other.dot(direction)) > closeCosine;
        };
        if (direction.norm() > 0 && std::ranges::none_of(directions, isClose))
            directions.push_back(direction);
    }
    return directions;
}

/// Where the cost has risen as far as it may, on the ray from the best fit.
std::optional<Vector> edgeToward(const ConfidenceRegion& fits, const Vector& direction) {
    constexpr int maxTries = 5;
    constexpr double closeEnough = 0.02;
    Vector step = fits.reach * fits.information.stepFor(direction);
    for (int tries = 0; tries < maxTries; ++tries) {
        const std::optional<Vector> point = fits.problem.free.withinLimits(fits.best.point + step);
        const double cost = point ? fits.problem.trialAt(*point, FitProblem::Accuracy::Fine).cost : infinity;
        const double height = std::sqrt(std::max(cost - fits.best.cost, 0.0) / fits.allowedRise);
        if (height < 1 + closeEnough && (height > 1 - closeEnough || tries == maxTries - 1))
            return point;
        step /= std::clamp(height, 0.5, 4.0);
    }
    return std::nullopt;
}

} // namespace

ConfidenceBand bandOf(const ConfidenceRegion& fits, const std::vector<Sample>& samples,
                      bool holdsPopulations) {
    constexpr double drawingTolerance = 1e-6;
    const Predictor& predictor = fits.problem.predictor;
    const auto prediction = predictor.withSensitivities(fits.best.point, samples, FitProblem::fineTolerance);
    if (!prediction)
        return {};
    ConfidenceBand band;
    Vector half(samples.size());
    for (int k = 0; k < half.size(); ++k) {
        band.times.push_back(samples[k].time);
        half[k] = fits.reach * fits.information.standardError(prediction->slopes.row(k));
    }
    Vector low = prediction->values - half;
    Vector high = prediction->values + half;
    for (const Vector& direction : steepestDirections(fits.information, prediction->slopes)) {
        for (const double sign : {-1.0, 1.0}) {
            const std::optional<Vector> edge = edgeToward(fits, sign * direction);
            if (const auto curve = edge ? predictor.values(*edge, samples, drawingTolerance) : std::nullopt) {
                low = low.cwiseMin(*curve);
                high = high.cwiseMax(*curve);
            }
        }
    }
    if (holdsPopulations && prediction->values.minCoeff() >= 0)
        low = low.cwiseMax(0.0);
    band.low = toValues(low);
    band.high = toValues(high);
    return band;
}

} // namespace epiphase

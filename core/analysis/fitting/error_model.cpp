#include "core/analysis/fitting/error_model.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/base/range.h"

#include <boost/math/special_functions/gamma.hpp>

#include <numbers>

namespace epiphase {
namespace {

/// A count's mean must be positive, and the solver's error can make a tiny one negative.
constexpr double minMean = 1e-100;
/// Below this range the negative binomial is nearly all zeros, and above it is a Poisson distribution.
constexpr Range dispersionRange{1e-3, 1e7};

/// log(a/b), without loss when the two are close.
double logRatio(double a, double b) {
    return std::abs(a - b) < b / 2 ? std::log1p((a - b) / b) : std::log(a / b);
}

double deviance(const ErrorModel& errorModel, double count, double mean) {
    const double logTerm = count > 0 ? count * logRatio(count, mean) : 0;
    if (errorModel.likelihood == Likelihood::Poisson)
        return 2 * (logTerm - (count - mean));
    return 2 * (logTerm - (count + errorModel.size) * std::log1p((count - mean) / (mean + errorModel.size)));
}

/// std::lgamma is not thread-safe.
double logGamma(double x) {
    namespace policies = boost::math::policies;
    return boost::math::lgamma(x, policies::make_policy(policies::promote_double<false>(),
                                                        policies::overflow_error<policies::ignore_error>()));
}

double logProbability(const ErrorModel& errorModel, double count, double mean) {
    const double common = count * std::log(mean) - logGamma(count + 1);
    if (errorModel.likelihood == Likelihood::Poisson)
        return common - mean;
    const double size = errorModel.size;
    return common + logGamma(count + size) - logGamma(size) - count * std::log(size + mean) -
           size * std::log1p(mean / size);
}

} // namespace

ErrorModel::Residual ErrorModel::residual(double observed, double expected) const {
    if (likelihood == Likelihood::Squares)
        return {(expected - observed) / spread, 1 / spread};
    // Within this relative distance the deviance is lost in rounding, and the Pearson residual equals it.
    constexpr double pearsonThreshold = 1e-6;
    const double mean = std::max(expected, minMean);
    const double error = mean - observed;
    const double variance = likelihood == Likelihood::Poisson ? mean : mean + mean * mean / size;
    if (std::abs(error) < pearsonThreshold * mean)
        return {error / std::sqrt(variance), 1 / std::sqrt(variance)};
    const double value = std::copysign(std::sqrt(deviance(*this, observed, mean)), error);
    return {value, expected > minMean ? error / (variance * value) : 0};
}

double estimateDispersion(const Vector& observed, const Vector& expected) {
    const auto logLikelihoodAt = [&](double logSize) {
        return logLikelihood({.likelihood = Likelihood::NegativeBinomial, .size = std::exp(logSize)},
                             observed, expected);
    };
    return std::exp(
        argumentOfMaximum(logLikelihoodAt, std::log(dispersionRange.low), std::log(dispersionRange.high)));
}

double logLikelihood(const ErrorModel& errorModel, const Vector& observed, const Vector& expected) {
    if (errorModel.likelihood == Likelihood::Squares) {
        // A relative residual below this is within the solver's error.
        constexpr double minRelativeResidual = 1e-7;
        const auto count = static_cast<double>(observed.size());
        const double sum = std::max(
            {(expected - observed).squaredNorm(), (minRelativeResidual * observed).squaredNorm(), minMean});
        return -count / 2 * (std::log(2 * std::numbers::pi * sum / count) + 1);
    }
    if ((observed.array() < 0).any())
        return -infinity;
    double sum = 0;
    for (Eigen::Index k = 0; k < observed.size(); ++k)
        sum += logProbability(errorModel, observed[k], std::max(expected[k], minMean));
    return sum;
}

double pearsonStatistic(const Vector& observed, const Vector& expected) {
    // Without a floor, one case where almost none was expected would dominate the sum.
    constexpr double minVariance = 0.5;
    return ((observed - expected).array().square() / expected.array().max(minVariance)).sum();
}

} // namespace epiphase

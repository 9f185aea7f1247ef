#include "core/analysis/fitting/error_model.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/base/range.h"

#include <boost/math/special_functions/gamma.hpp>

#include <numbers>

namespace epiphase {
namespace {

/// A count's mean must be positive, and the solver's error can make a tiny one negative.
constexpr double minMean = 1e-100;
/// Beyond these the negative binomial is all zeros and spikes, or else a Poisson.
constexpr Range sizes{1e-3, 1e7};

/// log(a/b), without loss when the two are close.
double logRatio(double a, double b) {
    return std::abs(a - b) < b / 2 ? std::log1p((a - b) / b) : std::log(a / b);
}

double deviance(const ErrorModel& errorModel, double count, double mean) {
    const double own = count > 0 ? count * logRatio(count, mean) : 0;
    if (errorModel.likelihood == Likelihood::Poisson)
        return 2 * (own - (count - mean));
    return 2 * (own - (count + errorModel.size) * std::log1p((count - mean) / (mean + errorModel.size)));
}

/// The standard library's is not safe in threads.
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
    // So near, the deviance is lost in rounding, and equals the squared error over the variance.
    constexpr double near = 1e-6;
    const double mean = std::max(expected, minMean);
    const double error = mean - observed;
    const double variance = likelihood == Likelihood::Poisson ? mean : mean + mean * mean / size;
    if (std::abs(error) < near * mean)
        return {error / std::sqrt(variance), 1 / std::sqrt(variance)};
    const double value = std::copysign(std::sqrt(deviance(*this, observed, mean)), error);
    return {value, expected > minMean ? error / (variance * value) : 0};
}

double estimateDispersion(const Vector& observed, const Vector& expected) {
    const auto merit = [&](double logSize) {
        return logLikelihood({.likelihood = Likelihood::NegativeBinomial, .size = std::exp(logSize)},
                             observed, expected);
    };
    return std::exp(argumentOfMaximum(merit, std::log(sizes.low), std::log(sizes.high)));
}

double logLikelihood(const ErrorModel& errorModel, const Vector& observed, const Vector& expected) {
    if (errorModel.likelihood == Likelihood::Squares) {
        // A fit cannot be known to be closer than the solver is to the solution.
        constexpr double closest = 1e-7;
        const auto count = static_cast<double>(observed.size());
        const double sum =
            std::max({(expected - observed).squaredNorm(), (closest * observed).squaredNorm(), minMean});
        return -count / 2 * (std::log(2 * std::numbers::pi * sum / count) + 1);
    }
    if ((observed.array() < 0).any())
        return -infinity;
    double sum = 0;
    for (Eigen::Index k = 0; k < observed.size(); ++k)
        sum += logProbability(errorModel, observed[k], std::max(expected[k], minMean));
    return sum;
}

double pearsonSum(const Vector& observed, const Vector& expected) {
    // One case where next to none was expected would outweigh all the rest.
    constexpr double minVariance = 0.5;
    return ((observed - expected).array().square() / expected.array().max(minVariance)).sum();
}

} // namespace epiphase

#include "core/analysis/fitting/predictive_distribution.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/analysis/numerics/quantiles.h"

#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

namespace epiphase {
namespace {

/// The distributions of counts need a positive mean, and one whose counts fit in an integer.
constexpr Range countMeans{1e-12, 1e15};
/// Beyond this a count's distribution function is slow to sum, and the normal one is as good.
constexpr double maxExactVariance = 1e8;

double varianceOf(const ErrorModel& errorModel, double mean) {
    if (errorModel.likelihood == Likelihood::Squares)
        return errorModel.spread * errorModel.spread;
    mean = countMeans.clamp(mean);
    return errorModel.likelihood == Likelihood::Poisson ? mean : mean + mean * mean / errorModel.size;
}

double cdfOf(const ErrorModel& errorModel, double value, double mean) {
    const double variance = varianceOf(errorModel, mean);
    if (errorModel.likelihood == Likelihood::NegativeBinomial)
        return negativeBinomialCdf(value, countMeans.clamp(mean), errorModel.size);
    if (errorModel.likelihood == Likelihood::Poisson && variance < maxExactVariance)
        return poissonCdf(value, countMeans.clamp(mean));
    return normalCdf((value - mean) / std::sqrt(variance));
}

} // namespace

/// The size's posterior has a prior that is uniform in 1/√size. Its likelihood is adjusted for the fitted
/// values (Cox and Reid 1987).
PlausibleErrorModels::PlausibleErrorModels(const ErrorModel& estimate, const Vector& observed,
                                           const Vector& expected, int fittedValues)
    : estimate_(estimate), degreesOfFreedom_(static_cast<int>(observed.size()) - fittedValues) {
    constexpr int gridPoints = 200;
    constexpr Range decades{-1, 5};
    if (estimate.likelihood != Likelihood::NegativeBinomial)
        return;
    Vector logWeights(gridPoints);
    for (int k = 0; k < gridPoints; ++k) {
        const ErrorModel candidate{.likelihood = estimate.likelihood,
                                   .size = std::pow(10.0, decades.at((k + 0.5) / gridPoints))};
        const double meanLogVariance =
            expected.unaryExpr([&](double mean) { return std::log(varianceOf(candidate, mean)); }).mean();
        logWeights[k] = logLikelihood(candidate, observed, expected) +
                        (fittedValues * meanLogVariance - std::log(candidate.size)) / 2;
        sizes_.push_back(candidate.size);
    }
    double sum = 0;
    for (const double logWeight : logWeights)
        cumulativeWeights_.push_back(sum += std::exp(logWeight - logWeights.maxCoeff()));
}

ErrorModel PlausibleErrorModels::draw(Random& random) const {
    ErrorModel drawn = estimate_;
    if (drawn.likelihood == Likelihood::Squares) {
        const double chiSquared =
            boost::random::gamma_distribution<double>(degreesOfFreedom_ / 2.0, 2)(random);
        drawn.spread *= std::sqrt(degreesOfFreedom_ / chiSquared);
    } else if (drawn.likelihood == Likelihood::NegativeBinomial) {
        const auto position =
            std::ranges::lower_bound(cumulativeWeights_, random.uniform() * cumulativeWeights_.back());
        drawn.size = sizes_.at(position - cumulativeWeights_.begin());
    }
    return drawn;
}

double drawObservation(const ErrorModel& errorModel, double mean, Random& random) {
    if (errorModel.likelihood == Likelihood::Squares)
        return boost::random::normal_distribution<double>(mean, errorModel.spread)(random);
    if (errorModel.likelihood == Likelihood::NegativeBinomial)
        mean *= boost::random::gamma_distribution<double>(errorModel.size, 1 / errorModel.size)(random);
    return static_cast<double>(
        boost::random::poisson_distribution<std::int64_t>(countMeans.clamp(mean))(random));
}

Range predictionInterval(std::span<const ErrorModel> errorModels, const Vector& means) {
    constexpr double tail = 0.025;
    // By Cantelli's inequality, less than that tail lies this many standard deviations to one side.
    constexpr double maxDeviations = 6.5;
    const bool areCounts = errorModels.front().likelihood != Likelihood::Squares;
    Range bracket = Range::nothing();
    for (int k = 0; k < means.size(); ++k)
        for (const double sign : {-1.0, 1.0})
            bracket.include(means[k] +
                            sign * maxDeviations * std::sqrt(varianceOf(errorModels[k], means[k])));
    const auto cdf = [&](double value) {
        double sum = 0;
        for (int k = 0; k < means.size(); ++k)
            sum += cdfOf(errorModels[k], value, means[k]);
        return sum / static_cast<double>(means.size());
    };
    const auto quantile = [&](double level) {
        if (!areCounts)
            return bracketedRoot([&](double value) { return cdf(value) - level; }, bracket.low, bracket.high);
        // Bisection for the least count that reaches the level, to four digits.
        constexpr double relativeWidth = 1e-4;
        Range counts{std::max(std::floor(bracket.low), -1.0), std::ceil(std::max(bracket.high, 0.0))};
        while (counts.width() > std::max(1.0, relativeWidth * counts.high)) {
            const double middle = std::floor(counts.at(0.5));
            (cdf(middle) >= level ? counts.high : counts.low) = middle;
        }
        return counts.high;
    };
    return {quantile(tail), quantile(1 - tail)};
}

} // namespace epiphase

#pragma once

#include "core/base/linear_algebra.h"
#include "core/data/fit.h"

namespace epiphase {

/// The distribution of the observations about the model's values: normal, Poisson or negative binomial.
struct ErrorModel {
    /// A residual, and its derivative with respect to the model's value.
    struct Residual {
        double value = 0;
        double slope = 0;
    };

    Likelihood likelihood = Likelihood::Squares;
    double spread = 1; ///< For least squares, the standard deviation.
    double size = 1;   ///< The negative binomial's size k: the variance is μ + μ²/k.

    /// The deviance residual (McCullagh and Nelder 1989). Minimising the sum of their squares maximises the
    /// likelihood.
    [[nodiscard]] Residual residual(double observed, double expected) const;
};

/// The maximum-likelihood estimate of the negative binomial's size, for the given means.
double estimateDispersion(const Vector& observed, const Vector& expected);
/// For least squares, the errors are taken as normal, with the maximum-likelihood variance.
double logLikelihood(const ErrorModel& errorModel, const Vector& observed, const Vector& expected);
/// Pearson's χ² statistic for Poisson counts.
double pearsonStatistic(const Vector& observed, const Vector& expected);

} // namespace epiphase

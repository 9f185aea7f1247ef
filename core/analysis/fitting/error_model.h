#pragma once

#include "core/base/linear_algebra.h"
#include "core/data/fit.h"

namespace epiphase {

/// How observations scatter about the model's values.
struct ErrorModel {
    /// A term of a sum of squares, and its derivative by the model's value.
    struct Residual {
        double value = 0;
        double slope = 0;
    };

    Likelihood likelihood = Likelihood::Squares;
    double spread = 1; ///< For least squares, the standard deviation.
    double size = 1;   ///< For the negative binomial.

    /// Its square is the deviance, so that least squares of these is maximum likelihood.
    [[nodiscard]] Residual residual(double observed, double expected) const;
};

double estimateDispersion(const Vector& observed, const Vector& expected);
/// For least squares, that of normal errors with the likeliest spread.
double logLikelihood(const ErrorModel& errorModel, const Vector& observed, const Vector& expected);
/// The sum of the squared errors, each over its Poisson variance.
double pearsonSum(const Vector& observed, const Vector& expected);

} // namespace epiphase

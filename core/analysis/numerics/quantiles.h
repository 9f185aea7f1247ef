#pragma once

#include "core/base/range.h"

#include <vector>

namespace epiphase {

/// The 97.5 % quantile of Student's t distribution: the half-width of a two-sided 95 % confidence interval,
/// in estimated standard errors.
double studentQuantile(int degrees);
/// The 97.5 % quantile of the standard normal distribution.
double normalQuantile();
/// The value that a χ² variable exceeds with the given probability.
double chiSquaredQuantile(int degrees, double probability);

/// The 2.5 % and 97.5 % quantiles of the finite values, by linear interpolation. NaN if there are none.
Range centralInterval(std::vector<double> values);

// Distribution functions. Those of counts are 0 from −1 down.
double normalCdf(double deviate);
double poissonCdf(double count, double mean);
/// The variance is mean + mean²/size.
double negativeBinomialCdf(double count, double mean, double size);

} // namespace epiphase

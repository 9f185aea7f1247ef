#pragma once

#include "core/base/linear_algebra.h"

namespace epiphase {

/// The coefficients of det(λI − J) from λⁿ down, given J's eigenvalues.
std::vector<double> characteristicPolynomial(const std::vector<Complex>& eigenvalues);
/// The leading minors of the Hurwitz matrix. All are positive exactly when every root has a negative real
/// part. One that rounding cannot tell from zero is zero.
std::vector<double> hurwitzMinors(const std::vector<double>& polynomial);

} // namespace epiphase

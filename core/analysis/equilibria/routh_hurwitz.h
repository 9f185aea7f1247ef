#pragma once

#include "core/base/linear_algebra.h"

namespace epiphase {

/// The coefficients of det(λI − J) from λⁿ down, given J's eigenvalues.
std::vector<double> characteristicPolynomial(const std::vector<Complex>& eigenvalues);
/// The leading principal minors of the Hurwitz matrix. By the Routh–Hurwitz criterion (Hurwitz 1895), all are
/// positive exactly when every root has a negative real part. A minor within rounding error of zero is
/// returned as zero.
std::vector<double> hurwitzMinors(const std::vector<double>& polynomial);

} // namespace epiphase

#pragma once

#include "core/base/linear_algebra.h"

namespace epiphase {

/// The Fisher information matrix JᵀJ at the best fit, where J is the weighted Jacobian. It is held as the
/// singular value decomposition of J with unit columns, which gives standard errors and the collinearities
/// that limit identifiability (Brun, Reichert and Künsch 2001).
class FisherInformation {
public:
    /// A set of free parameters in which a change of one can be compensated by the others.
    struct Collinearity {
        std::vector<int> members{};
        bool isExact = false; ///< The information matrix is singular in this direction.
    };

    explicit FisherInformation(const Matrix& weightedJacobian);

    /// The delta-method standard error of a function with that gradient. Null directions are ignored.
    [[nodiscard]] double standardError(const Vector& gradient) const;
    /// The gradient in whitened coordinates, in which the covariance is the identity. Its norm is the
    /// function's standard error.
    [[nodiscard]] Vector whitened(const Vector& gradient) const;
    /// Converts a step in whitened coordinates to a step in the search coordinates.
    [[nodiscard]] Vector stepFor(const Vector& whitenedStep) const;
    [[nodiscard]] std::vector<Collinearity> collinearities() const;
    /// The number of identifiable combinations of the free parameters.
    [[nodiscard]] int rank() const;

private:
    Vector inverseLengths_;
    SingularValues svd_; ///< Of the weighted Jacobian, with each column scaled to length 1.
};

} // namespace epiphase

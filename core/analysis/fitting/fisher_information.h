#pragma once

#include "core/base/linear_algebra.h"

namespace epiphase {

/// How the misfit rises around the best fit, to second order.
class FisherInformation {
public:
    /// A set of free values of which one can make up for another.
    struct Collinearity {
        std::vector<int> members{};
        bool isExact = false; ///< No data could tell them apart.
    };

    /// From the derivatives of the scaled residuals by the coordinates.
    explicit FisherInformation(const Matrix& root);

    /// Of a function with that gradient, leaving aside the directions in which nothing changes.
    [[nodiscard]] double standardError(const Vector& gradient) const;
    /// The same gradient in axes along which the standard error is 1. Its length is the function's.
    [[nodiscard]] Vector inStandardAxes(const Vector& gradient) const;
    /// A step along those axes, as a change of the coordinates.
    [[nodiscard]] Vector stepFor(const Vector& standard) const;
    [[nodiscard]] std::vector<Collinearity> collinearities() const;
    /// How many combinations of the free values the data decide.
    [[nodiscard]] int rank() const;

private:
    Vector inverseLengths_;
    SingularValues shape_; ///< With each column scaled to length 1.
};

} // namespace epiphase

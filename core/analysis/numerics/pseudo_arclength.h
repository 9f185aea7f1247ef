#pragma once

#include "core/base/linear_algebra.h"

#include <functional>
#include <optional>

namespace epiphase {

/// Suits equations that are exact but for rounding.
constexpr double defaultCurveTolerance = 1e-11;

/// Pseudo-arclength continuation along the solutions of equations with one degree of freedom.
/// The unknowns should be scaled so that 1 is a long way.
class PseudoArclength {
public:
    /// Gives the residual and its Jacobian, or false where they have no value.
    using Equations = std::function<bool(const Vector& unknowns, Vector& residual, Matrix& jacobian)>;

    struct Point {
        Vector at;
        Vector tangent;
    };

    explicit PseudoArclength(Equations equations, double tolerance = defaultCurveTolerance)
        : equations_(std::move(equations)), tolerance_(tolerance) {}

    /// The solution in the plane through the guess that is normal to `direction`; its tangent goes that way.
    [[nodiscard]] std::optional<Point> correct(Vector guess, const Vector& direction) const;
    [[nodiscard]] std::optional<Point> ahead(const Point& from, double distance) const {
        return correct(from.at + distance * from.tangent, from.tangent);
    }
    /// Shortens `step` until the curve turns little over it, then suggests the next length in it.
    [[nodiscard]] std::optional<Point> advance(const Point& from, double& step) const;

private:
    Equations equations_;
    double tolerance_;
};

} // namespace epiphase

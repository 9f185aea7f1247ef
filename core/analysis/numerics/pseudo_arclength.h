#pragma once

#include "core/analysis/numerics/continuation_driver.h"
#include "core/base/linear_algebra.h"

namespace epiphase {

struct CurvePoint {
    Vector at;
    Vector tangent;
};

struct ArclengthOptions {
    /// Newton's method has converged when its step is below this fraction of the point. The default suits
    /// equations that are exact but for rounding.
    double tolerance = 1e-11;
    int maxIterations = 14;
    /// A step is rejected if the tangent or the chord turns by more than this many radians over it, and is
    /// easy if both turn by less than half of it.
    double maxTurn = 0.12;

    /// The iteration has stalled when a step exceeds this fraction of the previous one.
    double stalledRatio = 0.9;

    /// A stalled iteration still counts as converged if its relative step is below this.
    [[nodiscard]] constexpr double stalledTolerance() const { return 1e3 * tolerance; }
    /// A converged point is rejected if its residual, relative to the Jacobian and the point, exceeds this.
    [[nodiscard]] constexpr double residualTolerance() const { return 1e5 * tolerance; }
    /// A shorter step would be lost in the corrector's error.
    [[nodiscard]] constexpr double minStep() const { return 100 * tolerance; }
};

/// Pseudo-arclength continuation (Keller 1977) of n equations in n + 1 unknowns. The corrector is Newton's
/// method in the hyperplane normal to the tangent. The unknowns should be scaled to be of order 1.
class PseudoArclength : public ContinuationDriver<CurvePoint> {
protected:
    PseudoArclength(ContinuationOptions options, ArclengthOptions corrector = {})
        : ContinuationDriver(std::move(options)), corrector_(corrector) {}

    virtual void evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) = 0;
    /// The solution in the hyperplane through the guess that is normal to `direction`. Its tangent is
    /// oriented along `direction`.
    std::optional<CurvePoint> correct(Vector guess, const Vector& direction);
    std::optional<CurvePoint> predictAndCorrect(const CurvePoint& from, double length) final {
        return correct(from.at + length * from.tangent, from.tangent);
    }
    /// Whether the seed lies on the step's chord. Always false in the first few steps.
    static bool passesSeed(const Step& step);

private:
    StepQuality judge(const CurvePoint& from, const CurvePoint& to, double length) final;
    [[nodiscard]] CurvePoint reversed(const CurvePoint& point) const final {
        return {point.at, -point.tangent};
    }

    ArclengthOptions corrector_;
};

} // namespace epiphase

#pragma once

#include "core/analysis/continuation/bifurcation_curves.h"
#include "core/analysis/equilibria/roots.h"
#include "core/analysis/numerics/pseudo_arclength.h"

namespace epiphase {

/// Two-parameter continuation of one type of bifurcation, with a minimally augmented defining system
/// (Kuznetsov 2004): the equilibrium equations and one test function of the Jacobian. The unknowns are the
/// variables in units of a scale, then the two parameters as fractions of their ranges.
class CurveTracer : PseudoArclength {
public:
    CurveTracer(System system, const ParameterPlane& plane, Bifurcation::Type type, Vector scale,
                BifurcationCurves& result, std::stop_token stop);

    /// Adds the curve through the point, and its codimension-two points, unless the result already has it.
    void trace(Point at, const Vector& state);

private:
    using Special = BifurcationCurves::SpecialPoint;

    /// Two eigenvalues that add up to zero at a Hopf point, where their product is the squared frequency.
    struct EigenvaluePair {
        double sum = notANumber;
        double product = notANumber;
    };

    [[nodiscard]] Vector unknownsOf(const Vector& state, Point at) const;
    /// Sets the system's parameters to the point's values, and returns the state.
    Vector moveTo(const Vector& unknowns);
    Matrix criticalBlock(const Vector& unknowns);
    EigenvaluePair criticalPair(const Vector& unknowns);
    Vector residualAt(const Vector& unknowns);

    void beginDirection(const CurvePoint& /*seed*/) override { lastProduct_.reset(); }
    void evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) override;
    std::optional<double> prepareStep(CurvePoint& point, double proposed) override;
    Verdict record(Step& step) override;
    void reverseRecord() override;

    [[nodiscard]] bool isKnown(const Vector& unknowns) const;
    bool isInside(const Vector& unknowns);
    /// Ends the curve where the step leaves the plane or the region.
    void addLastPointInside(const Step& step);
    void addSpecialPointOf(const Step& step);
    CurvePoint locate(const CurvePoint& from, const CurvePoint& to,
                      const std::function<double(const CurvePoint&)>& test);
    std::optional<std::pair<Special::Type, CurvePoint>> specialPointBetween(const CurvePoint& from,
                                                                            const CurvePoint& to);
    void add(const Vector& unknowns);

    System system_;
    ParameterPlane plane_;
    Bifurcation::Type type_;
    Vector scale_;
    BifurcationCurves& result_;
    Face face_;
    /// The critical pair's last product, which identifies that pair at the next point.
    std::optional<double> lastProduct_;
    BifurcationCurves::Curve curve_;
};

} // namespace epiphase

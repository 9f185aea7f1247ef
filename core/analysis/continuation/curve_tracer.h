#pragma once

#include "core/analysis/continuation/bifurcation_curves.h"
#include "core/analysis/equilibria/roots.h"
#include "core/analysis/numerics/pseudo_arclength.h"

namespace epiphase {

/// Follows one kind of bifurcation in two parameters. The equations are those of an equilibrium and one test
/// of its Jacobian. The unknowns are the variables in units of a scale, then the fractions of the two tracks.
class CurveTracer : PseudoArclength {
public:
    CurveTracer(System system, const ParameterPlane& plane, Bifurcation::Type type, Vector scale,
                BifurcationCurves& result, std::stop_token stop);

    /// Adds the curve through there, and its special points, unless the result has it.
    void trace(Point at, const Vector& state);

private:
    using Place = CurvePoint;
    using Special = BifurcationCurves::SpecialPoint;

    /// Two eigenvalues that add up to zero at a Hopf point, where their product is the squared frequency.
    struct Pair {
        double sum = notANumber;
        double product = notANumber;
    };

    [[nodiscard]] Vector unknownsOf(const Vector& state, Point at) const;
    /// Also moves the system to the point's parameters.
    Vector visit(const Vector& unknowns);
    Matrix criticalBlock(const Vector& unknowns);
    Pair criticalPair(const Vector& unknowns);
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
    Place locate(const Place& from, const Place& to, const std::function<double(const Place&)>& test);
    std::optional<std::pair<Special::Type, Place>> specialPointBetween(const Place& from, const Place& to);
    void add(const Vector& unknowns);

    System system_;
    ParameterPlane plane_;
    Bifurcation::Type type_;
    Vector scale_;
    BifurcationCurves& result_;
    Face face_;
    std::optional<double> lastProduct_; ///< It tells the pair that is being followed from any other.
    BifurcationCurves::Curve curve_;
};

} // namespace epiphase

#pragma once

#include "core/analysis/continuation/continuation.h"
#include "core/analysis/equilibria/roots.h"
#include "core/analysis/numerics/pseudo_arclength.h"

namespace epiphase {

/// Pseudo-arclength continuation of equilibria in one parameter (Keller 1977), with bifurcations detected by
/// test functions (Kuznetsov 2004). Adds the branches to a diagram. The unknowns are the variables in units
/// of the diagram's scale, then the parameter as a fraction of its range.
class BranchTracer : PseudoArclength {
public:
    BranchTracer(System system, Diagram& diagram, const TaskControl& control);

    /// Does nothing if a branch already passes there.
    void traceThrough(const Vector& state, double fraction);
    /// Branch switching: starts along the critical eigenvector of a transcritical or pitchfork point.
    void traceOtherBranchAt(const Bifurcation& event);

private:
    using Point = CurvePoint;

    /// A zero of a test function within a step. `distance` is a fraction of the step.
    struct TestZero {
        double distance;
        Point point;
        bool isTurningPoint = false;
        bool isSmooth = true;
    };
    struct Sample {
        double distance;
        Point point;
        std::vector<Complex> eigenvalues;
    };
    using Test = double (*)(TimeKind, const std::vector<Complex>&);

    void evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) override;
    std::optional<double> prepareStep(CurvePoint& point, double proposed) override;
    Verdict record(Step& step) override;
    void reverseRecord() override;

    [[nodiscard]] Vector unknownsOf(const Vector& state, double fraction) const;
    /// Sets the system's parameter to the point's value, and returns the state.
    Vector moveTo(const Vector& unknowns);
    [[nodiscard]] Vector withoutNoise(const Vector& state) const;
    PointOnBranch describe(const Point& point);
    bool isKnown(const Vector& state, double fraction);
    void trace(const Point& seed);
    /// Shortens a step that has left the parameter's range. False if the curve has no point at that end.
    bool endWithinRange(Step& step);
    [[nodiscard]] std::vector<double> extraSampleFractions(const Sample& first, const Sample& last,
                                                           const Branch& branch) const;
    std::vector<Sample> samplesOf(const Sample& first, const Sample& last, const Branch& branch);
    std::vector<TestZero> locateZeros(const std::vector<Sample>& samples, Test test);
    [[nodiscard]] bool isDegenerate(const Bifurcation& event) const;
    void addSegment(const Point& from, const Point& to, Branch& branch);
    TestZero locate(const Point& from, const Point& to, const std::function<double(const Point&)>& test);
    void addEvent(std::optional<Bifurcation> event, const Point& point);
    [[nodiscard]] bool isFarOutside(const Vector& state) const;

    System system_;
    TimeKind time_;
    Diagram& diagram_;

    ParameterDerivatives parameterDerivatives_;
    Face face_;
    Branch branch_; ///< The branch being traced.
};

} // namespace epiphase

#pragma once

#include "core/analysis/continuation/continuation.h"
#include "core/analysis/equilibria/roots.h"
#include "core/analysis/numerics/pseudo_arclength.h"

namespace epiphase {

/// Adds branches to a diagram, with the bifurcations on them. The unknowns that it follows are the variables
/// in units of the diagram's scale, then the parameter as a fraction of its track.
class BranchTracer : PseudoArclength {
public:
    BranchTracer(System system, Diagram& diagram, const TaskControl& control);

    /// Does nothing if a branch already passes there.
    void traceThrough(const Vector& state, double fraction);
    void traceOtherBranchAt(const Bifurcation& event);

private:
    using Point = CurvePoint;

    struct Mark {
        double distance;
        Point point;
        bool turnsBack = false;
        bool isSmooth = true;
    };
    struct Sample {
        double distance;
        Point point;
        std::vector<Complex> eigenvalues;
    };
    using Test = double (*)(const std::vector<Complex>&);

    void evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) override;
    std::optional<double> prepareStep(CurvePoint& point, double proposed) override;
    Verdict record(Step& step) override;
    void reverseRecord() override;

    [[nodiscard]] Vector unknownsOf(const Vector& state, double fraction) const;
    /// Also moves the system to the point's parameter value.
    Vector visit(const Vector& unknowns);
    [[nodiscard]] Vector withoutNoise(const Vector& state) const;
    BranchPoint describe(const Point& point);
    bool isKnown(const Vector& state, double fraction);
    void trace(const Point& seed);
    /// Shortens a step that has left the parameter's range. False if the curve has no point at that end.
    bool endWithinRange(Step& step);
    [[nodiscard]] std::vector<double> placesToLook(const Sample& first, const Sample& last,
                                                   const Branch& branch) const;
    std::vector<Sample> samplesOf(const Sample& first, const Sample& last, const Branch& branch);
    std::vector<Mark> zerosAmong(const std::vector<Sample>& samples, Test test);
    [[nodiscard]] bool isDegenerate(const Bifurcation& event) const;
    void addStretch(const Point& from, const Point& to, Branch& branch);
    Mark locate(const Point& from, const Point& to, const std::function<double(const Point&)>& test);
    void noteEvent(std::optional<Bifurcation> event, const Point& point);
    [[nodiscard]] bool isFarOutside(const Vector& state) const;

    System system_;
    Diagram& diagram_;

    ParameterDerivatives slopes_;
    Face face_;
    Branch branch_; ///< The one being traced.
};

} // namespace epiphase

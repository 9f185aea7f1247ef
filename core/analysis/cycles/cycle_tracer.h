#pragma once

#include "core/analysis/cycles/collocation.h"
#include "core/analysis/cycles/cycle_diagram.h"
#include "core/analysis/numerics/continuation_driver.h"
#include <stop_token>

namespace epiphase {

/// Follows one branch of periodic orbits by pseudo-arclength continuation (Keller 1977). Folds, period
/// doublings and torus bifurcations are detected from the Floquet multipliers (Kuznetsov 2004), and
/// homoclinic ends by a heuristic of our own.
class CycleTracer : ContinuationDriver<CollocationSolution> {
public:
    /// The solution at which a branch is born, and the direction in which the branch leaves it.
    struct BranchOrigin {
        CollocationPoint at{};
        CollocationPoint direction{};
    };

    CycleTracer(const CollocationField& field, Collocation::Swept swept, std::stop_token stop);

    /// Starts at a Hopf point or a period doubling, which becomes the branch's first point.
    void followFrom(const BranchOrigin& origin);
    /// Corrects a rough guess, and continues in both directions.
    void followThrough(const CollocationPoint& guess);

    CycleBranch branch;
    std::vector<CycleEvent> events;
    std::vector<BranchOrigin> doublings; ///< The period doublings at which stability changes.
    bool collapsed = false;              ///< It ended on an equilibrium, or on a solution of half the period.

private:
    using Test = double (*)(const std::vector<Complex>&);

    void beginDirection(const CollocationSolution& seed) override;
    std::optional<double> prepareStep(CollocationSolution& point, double proposed) override;
    std::optional<CollocationSolution> predictAndCorrect(const CollocationSolution& from,
                                                         double length) override;
    StepQuality judge(const CollocationSolution& from, const CollocationSolution& to, double length) override;
    Verdict record(Step& step) override;
    void endDirection(const CollocationSolution& last) override;
    [[nodiscard]] CollocationSolution reversed(const CollocationSolution& point) const override;
    void reverseRecord() override;

    CyclePoint describe(const CollocationPoint& point, Stability stability);
    bool isInRegion(const CollocationPoint& point);
    double amplitudeOf(const CollocationPoint& point);
    bool isNearlyHomoclinic(const CollocationSolution& point, double maxDrift);
    void addEvents(const CollocationSolution& from, const CollocationSolution& to, double distance);
    std::optional<CollocationSolution> locate(const CollocationSolution& from, double distance, Test test);

    Collocation collocation_;
    ParameterRange parameterRange_;
    CyclePoint firstPoint_; ///< The first point of the current direction.
    double amplitude_ = 0;  ///< The amplitude at the last point.
    int stepsNearSaddle_ = 0;
};

} // namespace epiphase

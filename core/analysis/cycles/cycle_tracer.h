#pragma once

#include "core/analysis/cycles/collocation.h"
#include "core/analysis/cycles/cycle_diagram.h"
#include "core/analysis/numerics/continuation_driver.h"
#include <stop_token>

namespace epiphase {

/// Follows one branch of periodic solutions by pseudo-arclength continuation, and notes the events on it.
class CycleTracer : ContinuationDriver<CollocationSolution> {
public:
    /// A guess at the first solution of a branch, and the way in which the branch leaves from where it is
    /// born.
    struct Birth {
        CollocationPoint at{};
        CollocationPoint direction{};
    };

    CycleTracer(const CollocationField& field, Collocation::Swept swept, std::stop_token stop);

    /// From a Hopf point or a period doubling, which becomes the branch's first point.
    void followFrom(const Birth& birth);
    /// Both ways from a rough guess.
    void followThrough(const CollocationPoint& guess);

    CycleBranch branch;
    std::vector<CycleEvent> events;
    std::vector<Birth> doublings; ///< Those at which a stable solution gives way.
    bool shrankAway = false;      ///< It ended on an equilibrium, or on a solution of half the period.

private:
    using Test = double (*)(const std::vector<Complex>&);

    void beginDirection(const CollocationSolution& seed) override;
    std::optional<double> prepareStep(CollocationSolution& point, double proposed) override;
    std::optional<CollocationSolution> ahead(const CollocationSolution& from, double length) override;
    StepQuality judge(const CollocationSolution& from, const CollocationSolution& to, double length) override;
    Verdict record(Step& step) override;
    void endDirection(const CollocationSolution& last) override;
    [[nodiscard]] CollocationSolution reversed(const CollocationSolution& point) const override;
    void reverseRecord() override;

    CyclePoint describe(const CollocationPoint& point, Stability stability);
    bool isInRegion(const CollocationPoint& point);
    double unevennessOf(const CollocationPoint& point);
    bool nearsASaddle(const CollocationSolution& point, double slack);
    void addEvents(const CollocationSolution& from, const CollocationSolution& to, double distance);
    std::optional<CollocationSolution> locate(const CollocationSolution& from, double distance, Test test);

    Collocation collocation_;
    ParameterRange parameterRange_;
    CyclePoint start_;      ///< Of the present direction.
    double unevenness_ = 0; ///< At the last point.
    int stepsNearSaddle_ = 0;
};

} // namespace epiphase

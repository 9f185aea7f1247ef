#pragma once

#include "core/analysis/equilibria/classification.h"
#include "core/analysis/equilibria/system.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// The integration tolerance for periodic orbits. The multipliers are one or two digits less accurate.
constexpr double cycleTolerance = 1e-10;

struct Cycle {
    double period = 0;
    Stability stability = Stability::Undetermined;
    /// The Floquet multipliers. In an autonomous flow the first is the trivial one, which is 1 but for
    /// error.
    std::vector<Complex> multipliers{};
    std::vector<Range> range{};
    Vector state{};
    Trajectory orbit{};
    bool shotBackward = false;
    bool inFamily = false; ///< A second multiplier is 1, as around a centre.
    /// The period under a map, or under a forced flow's stroboscopic map. It is zero for an autonomous flow.
    int mapPeriod = 0;
};

/// Finds periodic orbits of an autonomous model by single shooting (Parker and Chua 1989). The flow's
/// Jacobian comes from the variational equation.
class Shooter {
public:
    struct Shot {
        Vector end;
        Matrix byInitialState;
    };

    Shooter(const Model& model, std::stop_token stop);

    /// A negative time goes backward.
    [[nodiscard]] std::optional<Shot> shoot(const System& system, const Vector& start, double time) const;
    /// Newton's method on the initial state and the period, with each step normal to the flow as the phase
    /// condition. A negative time integrates backward, which suits a repelling cycle.
    [[nodiscard]] std::optional<Cycle> refine(System& system, Vector start, double time) const;
    /// Empty if the orbit is only an equilibrium, or leaves the region.
    [[nodiscard]] std::optional<Cycle> describe(System& system, const Vector& start, double time) const;

private:
    OdeSystem variational_;
    SolverOptions solverOptions_;
};

/// False if the orbit is only an equilibrium, or leaves the region.
bool isProperCycle(System& system, const Cycle& cycle);

/// Each variable's least and greatest value, located within the steps.
std::vector<Range> rangeOf(const Trajectory& orbit);

} // namespace epiphase

#pragma once

#include "core/analysis/equilibria/classification.h"
#include "core/analysis/equilibria/system.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// For time stepping. Multipliers lose a digit or two of it.
constexpr double cycleTolerance = 1e-10;

struct Cycle {
    double period = 0;
    Stability stability = Stability::Undetermined;
    /// Without seasons, the first is the one along the orbit, which is 1 but for error.
    std::vector<Complex> multipliers{};
    std::vector<Range> range{};
    Vector state{};
    Trajectory orbit{};
    bool shotBackward = false;
    bool inFamily = false; ///< A second multiplier is 1, as around a centre.
    int seasons = 0;       ///< How many it takes, in a model that has them.
};

/// The flow over a given time with its derivatives, from the variational equation.
class Shooter {
public:
    struct Shot {
        Vector end;
        Matrix byInitialState;
    };

    Shooter(const Model& model, std::stop_token stop);

    /// A negative time goes backward.
    [[nodiscard]] std::optional<Shot> shoot(const System& system, const Vector& start, double time) const;
    /// Newton's method on the start and the time. Going backward makes a repelling cycle easy.
    [[nodiscard]] std::optional<Cycle> refine(System& system, Vector start, double time) const;
    /// Empty if the orbit is only an equilibrium, or leaves the region.
    [[nodiscard]] std::optional<Cycle> describe(System& system, const Vector& start, double time) const;

private:
    OdeSystem variational_;
    SolverOptions solverOptions_;
};

/// False for what is only an equilibrium, or leaves the region.
bool isProperCycle(System& system, const Cycle& cycle);

/// Each variable's least and greatest value, located within the steps.
std::vector<Range> rangeOf(const Trajectory& orbit);

} // namespace epiphase

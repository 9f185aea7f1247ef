#pragma once

#include "core/base/input_error.h"
#include "core/base/range.h"
#include "core/model/ode_system.h"

namespace epiphase {

using Values = std::vector<double>;

/// Inequalities, each compiled to a margin that is at least zero where it holds.
struct Conditions {
    struct Condition {
        Text wording{};
        bool strict = false;
        bool affine = false;
        bool assumed = false; ///< We chose it; the model did not state it.
        Position at{};
    };

    std::vector<Condition> list{};
    Program margins{};
    Program gradients{}; ///< Column by column.
};

/// A linear first integral: the sum of the variables with these weights is constant along every solution.
struct ConservationLaw {
    Values weights{};
    int pivot = 0; ///< A variable of weight 1 that is in no other law, and is eliminated with this one.
};

/// A jump of the state, at set times or when a condition becomes true.
struct Event {
    enum class Kind { Once, Periodic, Conditional };

    Kind kind = Kind::Once;
    Program schedule{}; ///< The first time, then the period.
    Program margin{};   ///< Of the condition, which holds above zero.
    std::optional<NodeId> marginNode{};
    bool holdsAtZero = false;
    Program stateAfter{};
};

/// What decides a model's solutions: the vector field, the initial values, the events and the state space.
struct Dynamics {
    std::vector<NodeId> rates{}; ///< The right-hand sides, by variable.
    OdeSystem ode{};
    std::vector<NodeId> initialFormulas{};
    Program initialValues{};
    double startTime = 0;
    std::optional<double> endTime{};
    std::optional<Range> past{}; ///< The part of the stated time span that lies before the start.
    std::vector<Event> events{};
    /// The parameters that events change, by the variables that stand for them. Those variables come last,
    /// and always start at the parameter's value.
    std::map<int, int> changedParameters{};

    Conditions region{}; ///< On the state.
    Conditions limits{}; ///< On the parameters.
    std::vector<ConservationLaw> conservationLaws{};
    bool linear = false;
    bool periodicInState = false; ///< A variable is the argument of a periodic function, as an angle is.
    bool seasonal = false;        ///< At the model's own parameter values, the field is periodic in time.
};

} // namespace epiphase

#pragma once

#include "core/base/input_error.h"
#include "core/base/range.h"
#include "core/model/ode_system.h"
#include "core/model/reaction.h"
#include "core/model/time_kind.h"

#include <memory>

namespace epiphase {

using Values = std::vector<double>;

/// Inequalities, each compiled to a margin that is at least zero where it holds.
struct Conditions {
    struct Condition {
        Text wording{};
        bool strict = false;
        bool affine = false;
        bool assumed = false; ///< It is a default, which the model does not state.
        Position at{};
    };

    std::vector<Condition> list{};
    Program margins{};
    Program gradients{}; ///< The Jacobian of the margins, in column-major order.
};

/// In a delay equation what is conserved may be a weighted sum less some integrals, each of a function g over
/// the last τ.
struct PastIntegrals {
    Program integrands{}; ///< τ and g of each.
    Program steady{};     ///< Their sum at a steady state, Σ τ g(x), and then its gradient.
};

/// A linear conservation law: the weighted sum of the variables is constant along every solution.
struct ConservationLaw {
    Values weights{};
    int pivot = 0; ///< A variable of weight 1 that is in no other law, and is eliminated with this one.
    std::shared_ptr<const PastIntegrals> integrals{};
};

/// A jump of the state, at set times or when a condition becomes true.
struct Event {
    enum class Kind { Once, Periodic, Conditional };

    Kind kind = Kind::Once;
    Program schedule{}; ///< The first time, then the period.
    Program margin{};   ///< The condition holds where this is positive.
    std::optional<NodeId> marginNode{};
    bool holdsAtZero = false;
    Program stateAfter{};
    std::vector<NodeId> scheduleNodes{}; ///< The formulas that those programs evaluate.
    std::vector<NodeId> stateNodes{};
    Text wording{};
};

/// The values that a delay equation reads from the past.
struct Delays {
    std::vector<int> variables{}; ///< The variable of each delayed value in the rates.
    Program lengths{};            ///< The delay of each.
    Program jacobian{};           ///< The derivatives of the rates by each, in column-major order.
    /// By variable, before the initial time. Variables outside `withHistory` are held at their initial
    /// values.
    Program history{};
    VariableSet withHistory{};
};

/// What determines a model's solutions: the vector field, the initial values, the events and the state space.
struct Dynamics {
    TimeKind time = TimeKind::Continuous;
    /// By variable: the right-hand side, or for a map F(x) − x. Their zeros are the equilibria, whatever the
    /// kind of time.
    std::vector<NodeId> rates{};
    std::vector<NodeId> nextFormulas{}; ///< A map's F(x).
    Program next{};
    Delays delays{};
    /// The flows and reactions as the text lists them. The rates of their variables are the sums of these.
    std::vector<Reaction> reactions{};
    OdeSystem ode{}; ///< The rates, compiled. Only a flow may be integrated from it.
    std::vector<NodeId> initialFormulas{};
    Program initialValues{};
    bool statesInitialValues = false; ///< The text gives at least one.
    double startTime = 0;
    std::optional<double> endTime{};
    std::optional<Range> past{}; ///< The part of the stated time span before the initial time.
    std::vector<Event> events{};
    /// A parameter that events change is represented by an extra variable. This maps each such variable to
    /// its parameter. These variables come last, and their initial value is always the parameter's value.
    std::map<int, int> changedParameters{};

    Conditions region{}; ///< The feasible region of the state.
    Conditions limits{}; ///< The constraints on the parameters.
    std::vector<ConservationLaw> conservationLaws{};
    bool linear = false;
    bool periodicInState = false; ///< A variable is the argument of a periodic function, as an angle is.
    bool seasonal = false;        ///< At the default parameter values, the vector field is periodic in time.

    [[nodiscard]] bool isFlow() const { return time == TimeKind::Continuous; }
    [[nodiscard]] bool isMap() const { return time == TimeKind::Discrete; }
    /// The variables that the text gives by flows or reactions, and not by equations.
    [[nodiscard]] VariableSet reactionVariables() const {
        VariableSet variables;
        for (const Reaction& reaction : reactions)
            variables |= reaction.losses() | reaction.gains();
        return variables;
    }
};

} // namespace epiphase

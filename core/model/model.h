#pragma once

#include "core/base/range.h"
#include "core/language/notation/declarations.h"
#include "core/model/about.h"
#include "core/model/ode_system.h"
#include "core/model/structure/structure.h"

#include <memory>

namespace epiphase {

using Values = std::vector<double>;

enum class Dialect { Epiphase, Xppaut };
constexpr Spellings<Dialect, 2> dialects{{"epiphase", "xppaut"}};

struct Parameter {
    std::string name{};
    double value = 0;
    ParameterRange parameterRange{};
    bool stated = false; ///< The text gives its value.
    Position valueAt{};
};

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

/// Weights whose sum with the variables never changes. Each total has a pivot, a variable of weight 1 that
/// is in no other total.
struct ConservationLaw {
    Values weights{};
    int pivot = 0;
};

/// The terms that may count as new infections, for the next-generation matrix.
struct InfectionTerms {
    std::vector<int> rows{}; ///< The equation that each term is in.
    std::vector<NodeId> terms{};
    bool stated = false; ///< The model named them, so they count whatever their sign.
    Program values{};
    Program gradients{};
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

struct LyapunovFunction {
    std::string name{};
    Text formula{};
    Program valueAndRate{};
};

/// A system of equations with everything derived from its text. Immutable once built.
struct Model {
    Dialect dialect = Dialect::Epiphase;
    std::string source{};
    bool pasted = false; ///< The source is in another notation, and was rewritten before it was read.
    About about{};
    std::vector<Diagnostic> notices{};
    std::vector<Text> shownEquations{};
    std::vector<Text> shownEvents{};
    std::vector<Text> shownDefinitions{};
    std::vector<Text> usedDefinitions{}; ///< Those that the equations name.

    std::vector<std::string> quantities{}; ///< The variables, then the derived quantities.
    std::vector<std::string> constants{};  ///< The parameters, then what is derived from them alone.
    std::vector<Parameter> parameters{};

    Graph graph{};
    std::map<std::string, NodeId> named{}; ///< Every variable, parameter and defined value.
    std::vector<NodeId> rates{};
    std::vector<NodeId> starts{};
    OdeSystem ode{};
    Program quantityValues{};
    Program quantityRates{};
    Program constantValues{};
    Program initialValues{};
    double startTime = 0;
    std::optional<double> endTime{};
    std::optional<Range> past{}; ///< The part of the stated span that lies before the start.
    std::vector<Event> events{};
    /// The parameters that events change, by the variables that stand for them. Those come last, and always
    /// start at the slider's value.
    std::map<int, int> changedParameters{};
    AxisHint xHint{};
    AxisHint yHint{};

    Conditions region{};
    Conditions limits{};
    std::vector<ConservationLaw> conservationLaws{};
    bool linear = false;
    bool periodicInState = false;
    bool seasonal = false; ///< At its own values, the field repeats in time.

    Structure structure{};
    std::vector<int> infected{}; ///< The stated ones, and any more that carry the infection.
    InfectionTerms infectionTerms{};
    std::optional<NodeId> r0Node{}; ///< The model's own formula.
    Program r0{};
    std::vector<LyapunovFunction> lyapunov{};
    bool statesDulac = false;
    Text dulacFormula{};
    Program dulacDivergence{}; ///< div(B·F), then B, then the size of B·F.

    /// Of the variables and then the second compound system's: a norm, and a bound on it up to a factor.
    std::optional<Program> compoundNormAndBound{};

    [[nodiscard]] int size() const { return ode.size; }
    /// How many variables are free, once the totals are fixed and the counters set aside.
    [[nodiscard]] int dimension() const {
        return size() - static_cast<int>(conservationLaws.size()) - structure.counters.size();
    }
    [[nodiscard]] bool isCounter(int quantity) const {
        return quantity < size() && structure.counters.contains(quantity);
    }
    /// Those that have a value at an equilibrium: all but the counters.
    [[nodiscard]] std::vector<int> nonCounterVariables() const {
        return (VariableSet::firstN(size()) & ~structure.counters).members();
    }
    [[nodiscard]] bool hasR0() const { return r0Node || (!infected.empty() && (ode.autonomous || seasonal)); }
    [[nodiscard]] std::vector<std::string> variables() const {
        return {quantities.begin(), quantities.begin() + size()};
    }
    [[nodiscard]] std::vector<std::string> parameterNames() const {
        return {constants.begin(), constants.begin() + std::ssize(parameters)};
    }

    [[nodiscard]] Values defaultValues() const {
        Values values;
        for (const Parameter& parameter : parameters)
            values.push_back(parameter.value);
        return values;
    }

    [[nodiscard]] VariableSet infectedSet() const {
        VariableSet set{};
        for (const int variable : infected)
            set.insert(variable);
        return set;
    }

    /// Those that a formula depends on.
    [[nodiscard]] std::vector<int> parametersIn(NodeId formula) const;

    [[nodiscard]] Meaning meaningOf(const std::string& name) const {
        const auto found = about.meanings.find(name);
        return found == about.meanings.end() ? Meaning{} : found->second;
    }
};

using ModelPointer = std::shared_ptr<const Model>;

/// Throws InputError, with the place in the source where there is one.
ModelPointer buildModel(std::string source, Dialect dialect = Dialect::Epiphase, About about = {});

} // namespace epiphase

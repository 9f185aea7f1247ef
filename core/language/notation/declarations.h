#pragma once

#include "core/language/expression/syntax.h"
#include <memory>
#include <set>

namespace epiphase {

struct Equation {
    std::string variable{};
    int order = 1;
    Syntax left{}; ///< Usually the derivative alone, but it may be anything linear in it.
    Syntax right{};
    Position at{};

    [[nodiscard]] std::string derivative() const { return variable + std::string(order, '\''); }
};

/// A flow, "S -> E: beta S I/N", or more generally a reaction, "S + I -> 2 I: beta S I/N". A side that is
/// left out lies outside the model.
struct FlowDeclaration {
    struct Participant {
        Syntax compartment{};
        int count = 1;
    };

    std::vector<Participant> reactants{};
    std::vector<Participant> products{};
    Syntax rate{};

    /// The stoichiometric coefficient: how many the compartment gains each time.
    [[nodiscard]] int changeOf(const std::string& compartment) const;
};

struct Definition {
    enum class Role {
        Parameter,
        Formula, ///< Can be plotted if it changes along an orbit.
        Helper,  ///< Can be used in formulas, but not plotted.
        Output,  ///< Can be plotted, but not used in formulas.
    };

    std::string name{};
    Role role = Role::Formula;
    std::vector<std::string> arguments{};
    Syntax formula{};
    Position at{};
    Position valueAt{};       ///< The position of a parameter's value, if it occurs in the text as read.
    bool sharesValue = false; ///< One statement gives the value to several entries, so it has no position.
};

struct InitialValue {
    std::string variable{};
    double time = 0;
    Syntax value{};
    Position at{};
};

struct Interval {
    Syntax subject{};
    Syntax low{};
    Syntax high{};
    bool logarithmic = false;
};

/// A jump of the state, at set times or when a condition becomes true.
struct EventDeclaration {
    struct Assignment {
        Syntax target{};
        Syntax value{};
    };

    /// The first time. A periodic event without one first occurs one period after the initial time.
    std::optional<Syntax> first{};
    std::optional<Syntax> period{};
    std::optional<Inequality> condition{};
    std::vector<Assignment> assignments{};
    bool inSequence = false; ///< Each assignment sees those before it, as in XPPAUT.
    Position at{};
};

/// What a file asks to have on one axis of its first plot.
struct AxisHint {
    std::string quantity{};
    std::optional<double> low{};
    std::optional<double> high{};
    std::vector<std::string> more{}; ///< The quantities of further curves.
};

/// What a model's text says, in any dialect, before it is checked and compiled.
struct Declarations {
    std::vector<Equation> equations{};
    std::vector<FlowDeclaration> flows{}; ///< Their sums are among the equations.
    std::vector<Definition> definitions{};
    std::vector<InitialValue> initialValues{};
    std::vector<Definition> history{}; ///< Variables before the initial time, as formulas in t.
    std::vector<EventDeclaration> events{};
    std::vector<Interval> intervals{};
    std::vector<Inequality> inequalities{};
    std::vector<Syntax> infected{};
    std::vector<Definition> newInfections{};
    std::vector<Definition> lyapunov{};
    std::optional<Syntax> dulac{};
    std::optional<Inequality> compound{};
    std::vector<Interval> controls{};
    std::vector<Syntax> runningCosts{};
    std::vector<Syntax> terminalCosts{};
    AxisHint xHint{};
    AxisHint yHint{};
    std::vector<Diagnostic> notices{};
    /// For a map, the letter that counts its steps. A primed name is then the variable's next value.
    std::optional<std::string> stepName{};
    /// R0 is the initial value of a variable R, and not the reproduction number.
    bool r0IsInitialValue = false;
    bool namesAreWhole = false; ///< The names come from code or LaTeX, so none is an implicit product.

    std::set<std::string> indexedNames{};
    /// If the text has indices, its statements with the indices as letters, and their ranges. Both are for
    /// display alone.
    std::shared_ptr<const Declarations> indexedCopy{};
    std::vector<Text> shownRanges{};

    /// Visits every part of every formula but the subjects of ranges.
    void visitFormulas(const std::function<void(const Syntax&)>& visitor) const;
    [[nodiscard]] const Definition* definitionOf(const std::string& name) const;
    /// The names in a formula and, recursively, in the definitions that it uses.
    [[nodiscard]] std::set<std::string> namesUsedBy(const Syntax& formula) const;
    [[nodiscard]] bool isVariable(const std::string& name) const;
};

} // namespace epiphase

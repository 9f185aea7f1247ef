#pragma once

#include "core/language/expression/syntax.h"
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

struct Definition {
    enum class Role {
        Parameter,
        Formula, ///< Can be plotted if it changes along an orbit.
        Helper,  ///< Only other formulas see it.
        Output,  ///< Only plots see it.
    };

    std::string name{};
    Role role = Role::Formula;
    std::vector<std::string> arguments{};
    Syntax formula{};
    Position at{};
    Position valueAt{}; ///< Of a parameter's value, if that stands in the text as it was read.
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

    std::optional<Syntax> first{}; ///< Of one with a period, nothing means one period after the start.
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
    std::vector<Definition> definitions{};
    std::vector<InitialValue> starts{};
    std::vector<EventDeclaration> events{};
    std::vector<Interval> intervals{};
    std::vector<Inequality> inequalities{};
    std::vector<Syntax> infected{};
    std::vector<Definition> newInfections{};
    std::vector<Definition> lyapunov{};
    std::optional<Syntax> dulac{};
    std::optional<Inequality> compound{};
    AxisHint xHint{};
    AxisHint yHint{};
    std::vector<Diagnostic> notices{};
    bool r0IsInitialValue = false; ///< Of a variable R, and so not the reproduction number.
    bool namesAreWhole = false;    ///< They come from code or LaTeX, so none can be a product.

    /// Visits every part of every formula but the subjects of ranges.
    void visitFormulas(const std::function<void(const Syntax&)>& visitor) const;
    [[nodiscard]] const Definition* definitionOf(const std::string& name) const;
    /// Those in a formula, and in the definitions that it rests on.
    [[nodiscard]] std::set<std::string> namesBehind(const Syntax& formula) const;
    [[nodiscard]] bool isVariable(const std::string& name) const;
};

} // namespace epiphase

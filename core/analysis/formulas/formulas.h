#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/language/expression/syntax_value.h"
#include "core/model/initial_value_problem.h"

namespace epiphase {

struct Formula {
    std::string name{};
    Syntax shown{};        ///< Shortened with the model's own names, R0 and the other variables.
    Syntax inParameters{}; ///< In the parameters alone, with a population's size as a number.
};

/// The symbols that a set of formulas introduces, and the parameters that it assumes are zero.
struct FormulaTerms {
    /// A weighted sum of variables at the disease-free state, for which the model has no constant.
    struct Size {
        std::string name{};
        Values weights{};
        std::optional<Syntax> formula{}; ///< Without one, the initial condition determines it.
    };

    std::vector<Size> sizes{};
    std::vector<int> zeroParameters{};
};

using FormulaMatrix = std::vector<std::vector<Syntax>>;

/// Closed forms at the disease-free state. A field is empty if no formula was found.
struct ThresholdFormulas {
    FormulaTerms terms{};
    std::vector<Formula> diseaseFree{}; ///< For each variable but the counters.
    std::optional<Formula> ownR0{};
    std::optional<Formula> nextGeneration{};
    std::vector<Formula> parts{}; ///< The named subexpressions of `nextGeneration`.
    FormulaMatrix f{};
    FormulaMatrix v{};
    FormulaMatrix jacobian{};
    Text whyNone{}; ///< Why the next-generation number has no formula.
};

struct EndemicFormulas {
    /// Of the second to the fourth degree. The variable is one of its roots.
    struct Polynomial {
        int variable = 0;
        std::vector<Formula> coefficients{}; ///< From the highest power down.
    };

    FormulaTerms terms{};
    /// With a polynomial, the other variables in terms of its root, as far as they are short enough.
    std::vector<Formula> state{};
    std::optional<Polynomial> polynomial{};
    Text whyNone{};

    [[nodiscard]] bool empty() const { return state.empty() && !polynomial; }
};

struct Formulas {
    ThresholdFormulas threshold{};
    EndemicFormulas endemic{};
};

struct FormulasInput {
    InitialValueProblem problem{};
    bool operator==(const FormulasInput&) const = default;
};

inline Text tooLongToShow() {
    return Text::tr("The formula is too long to show.");
}

/// Closed forms for R0 and the equilibria of an autonomous model with infected variables. Each has been
/// checked against the numerical results at the given parameter values, and at others near them. The work is
/// bounded.
Formulas findFormulas(const FormulasInput& input, const TaskControl& control = {});

} // namespace epiphase

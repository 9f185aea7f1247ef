#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/language/expression/syntax_value.h"
#include "core/model/initial_value_problem.h"

namespace epiphase {

struct Formula {
    std::string name{};
    Syntax shown{};        ///< As short as the model's own names, R0 and the other variables make it.
    Syntax inParameters{}; ///< With a population's size as its number.
};

/// What a set of formulas takes for granted.
struct FormulaTerms {
    /// A sum of variables without infection, for which the model has no name.
    struct Size {
        std::string name{};
        Values weights{};
        std::optional<Syntax> formula{}; ///< Without one, the start decides it.
    };

    std::vector<Size> sizes{};
    std::vector<int> zeroParameters{};
};

using FormulaMatrix = std::vector<std::vector<Syntax>>;

/// About the disease-free state. What has no formula is empty.
struct ThresholdFormulas {
    FormulaTerms terms{};
    std::vector<Formula> diseaseFree{}; ///< For each variable but the counters.
    std::optional<Formula> ownR0{};
    std::optional<Formula> nextGeneration{};
    std::vector<Formula> parts{}; ///< Which that is written with.
    FormulaMatrix f{};
    FormulaMatrix v{};
    FormulaMatrix jacobian{};
    Text whyNone{}; ///< Why the next-generation number has no formula.
};

struct EndemicFormulas {
    /// a x² + b x + c = 0.
    struct Quadratic {
        int variable = 0;
        std::vector<Formula> coefficients{}; ///< From a to c.
    };

    FormulaTerms terms{};
    /// With a quadratic, the other variables in terms of its root, as far as they are short enough.
    std::vector<Formula> state{};
    std::optional<Quadratic> quadratic{};
    Text whyNone{};

    [[nodiscard]] bool empty() const { return state.empty() && !quadratic; }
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

/// Closed forms for a model with infected variables and no explicit time. Each has been checked against the
/// numerical engine at the scene's values, and at others near them. The work is bounded.
Formulas findFormulas(const FormulasInput& input, const TaskControl& control = {});

} // namespace epiphase

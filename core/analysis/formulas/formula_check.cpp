#include "core/analysis/formulas/formula_check.h"

#include "core/analysis/formulas/exact_model.h"
#include "core/base/names.h"

namespace epiphase {
namespace {

struct FormulaCheckOptions {
    /// A formula agrees with a value within this fraction of it. That is far above the error of a computed
    /// root, and far below that of a wrong formula.
    double relativeTolerance = 1e-6;
    /// This fraction of the norm of the whole state or matrix is allowed too, for entries that should be
    /// zero.
    double normTolerance = 1e-12;
};
constexpr FormulaCheckOptions formulaCheckOptions;

bool isNear(double value, double expected, double scale = 0) {
    return std::abs(value - expected) <= formulaCheckOptions.relativeTolerance * std::abs(expected) +
                                             formulaCheckOptions.normTolerance * scale;
}

bool assumptionsHold(const FormulaTerms& terms, const System& system) {
    return std::ranges::all_of(terms.zeroParameters, [&](int k) { return system.parameters()[k] == 0; });
}

bool agree(const FormulaMatrix& formulas, const NamedNumbers& names, const Matrix& expected) {
    for (int i = 0; i < std::ssize(formulas); ++i)
        for (int j = 0; j < std::ssize(formulas); ++j)
            if (!isNear(valueOf(formulas[i][j], names), expected(i, j), expected.norm()))
                return false;
    return true;
}

bool describes(const std::vector<Formula>& formulas, NamedNumbers names, const Model& model,
               const Vector& state) {
    for (int i = 0; i < model.size(); ++i)
        names[model.symbols.quantities[i]] = state[i];
    return std::ranges::all_of(formulas, [&](const Formula& formula) {
        return isNear(valueOf(formula.shown, names), names.at(formula.name),
                      state(model.nonCounterVariables()).norm());
    });
}

bool solves(const EndemicFormulas::Polynomial& polynomial, const NamedNumbers& names, double root) {
    double value = 0;
    double scale = 0;
    for (const Formula& coefficient : polynomial.coefficients) {
        value = value * root + valueOf(coefficient.shown, names);
        scale = std::abs(scale * root) + std::abs(valueOf(coefficient.shown, names));
    }
    return std::abs(value) <= formulaCheckOptions.relativeTolerance * scale;
}

/// Whether the closed form is a state with infection, well inside the region.
bool predictsEndemicState(const EndemicFormulas& formulas, NamedNumbers names, System& system) {
    const Model& model = system.model();
    // One variable may be written in terms of another, and that in terms of a third.
    for (std::size_t pass = 0; pass < formulas.state.size(); ++pass)
        for (const Formula& formula : formulas.state)
            names[formula.name] = valueOf(formula.shown, names);
    Vector state = system.start();
    for (const Formula& formula : formulas.state)
        state[indexOf(model.symbols.quantities, formula.name).value_or(0)] = names.at(formula.name);
    return state.allFinite() &&
           infectionIn(model, state) > formulaCheckOptions.relativeTolerance * state.norm() &&
           system.admits(state);
}

} // namespace

NamedNumbers namesFor(const FormulaTerms& terms, const System& system, const Reproduction& reproduction) {
    NamedNumbers names = constantsOf(system.model(), system.parameters());
    const Vector& diseaseFree = reproduction.diseaseFree ? reproduction.diseaseFree->state : system.start();
    for (const FormulaTerms::Size& size : terms.sizes)
        names[size.name] =
            size.formula ? valueOf(*size.formula, names) : toVector(size.weights).dot(diseaseFree);
    names.try_emplace("R0", reproduction.r0.value_or(notANumber));
    return names;
}

NamedNumbers namesFor(const ThresholdFormulas& formulas, const System& system,
                      const Reproduction& reproduction) {
    NamedNumbers names = namesFor(formulas.terms, system, reproduction);
    for (const Formula& part : formulas.parts)
        names[part.name] = valueOf(part.shown, names);
    return names;
}

bool agree(const ThresholdFormulas& formulas, System& system, const Reproduction& reproduction) {
    if (!reproduction.diseaseFree || !assumptionsHold(formulas.terms, system))
        return false;
    const Model& model = system.model();
    const NamedNumbers names = namesFor(formulas, system, reproduction);
    const Vector& state = reproduction.diseaseFree->state;
    const std::vector<int> nonCounters = model.nonCounterVariables();
    if (!describes(formulas.diseaseFree, names, model, state) ||
        !agree(formulas.jacobian, names, system.jacobian(state)(nonCounters, nonCounters)))
        return false;
    if (formulas.ownR0 &&
        !isNear(valueOf(formulas.ownR0->shown, names), reproduction.r0.value_or(notANumber)))
        return false;
    if (!reproduction.nextGeneration)
        return formulas.f.empty() && !formulas.nextGeneration;
    return agree(formulas.f, names, reproduction.nextGeneration->f) &&
           agree(formulas.v, names, reproduction.nextGeneration->v) &&
           (!formulas.nextGeneration ||
            isNear(valueOf(formulas.nextGeneration->shown, names), reproduction.nextGeneration->radius));
}

EndemicCheck check(const EndemicFormulas& formulas, System& system, const Reproduction& reproduction,
                   const Equilibria& equilibria) {
    if (formulas.empty() || !assumptionsHold(formulas.terms, system))
        return {};
    const NamedNumbers names = namesFor(formulas.terms, system, reproduction);
    EndemicCheck result;
    bool hasEndemic = false;
    for (const Equilibrium& each : equilibria.isolated) {
        if (!(infectionIn(system.model(), each.state) > 0))
            continue;
        hasEndemic = true;
        const auto& polynomial = formulas.polynomial;
        if (describes(formulas.state, names, system.model(), each.state) &&
            (!polynomial || solves(*polynomial, names, each.state[polynomial->variable])))
            result.described.push_back(each);
    }
    result.agrees = hasEndemic ? !result.described.empty()
                               : formulas.polynomial || !predictsEndemicState(formulas, names, system);
    return result;
}

} // namespace epiphase

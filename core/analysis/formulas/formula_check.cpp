#include "core/analysis/formulas/formula_check.h"

#include "core/analysis/formulas/exact_model.h"
#include "core/base/names.h"

namespace epiphase {
namespace {

/// Far above the error of a computed root, and far below that of a wrong formula.
constexpr double agreement = 1e-6;
/// Beside the largest value of a state or matrix, one this small is zero but for rounding.
constexpr double noise = 1e-12;

bool isNear(double value, double expected, double scale = 0) {
    return std::abs(value - expected) <= agreement * std::abs(expected) + noise * scale;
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

bool solves(const EndemicFormulas::Quadratic& quadratic, const NamedNumbers& names, double root) {
    double value = 0;
    double scale = 0;
    for (const Formula& coefficient : quadratic.coefficients) {
        value = value * root + valueOf(coefficient.shown, names);
        scale = std::abs(scale * root) + std::abs(valueOf(coefficient.shown, names));
    }
    return std::abs(value) <= agreement * scale;
}

/// Whether the closed form is a state with infection, well inside the region.
bool promisesAState(const EndemicFormulas& formulas, NamedNumbers names, System& system) {
    const Model& model = system.model();
    // One variable may be written in terms of another, and that in terms of a third.
    for (std::size_t pass = 0; pass < formulas.state.size(); ++pass)
        for (const Formula& formula : formulas.state)
            names[formula.name] = valueOf(formula.shown, names);
    Vector state = system.start();
    for (const Formula& formula : formulas.state)
        state[indexOf(model.symbols.quantities, formula.name).value_or(0)] = names.at(formula.name);
    return state.allFinite() && infectionIn(model, state) > agreement * state.norm() && system.admits(state);
}

} // namespace

NamedNumbers namesFor(const FormulaTerms& terms, const System& system, const Reproduction& found) {
    NamedNumbers names = constantsOf(system.model(), system.parameters());
    const Vector& diseaseFree = found.diseaseFree ? found.diseaseFree->state : system.start();
    for (const FormulaTerms::Size& size : terms.sizes)
        names[size.name] =
            size.formula ? valueOf(*size.formula, names) : toVector(size.weights).dot(diseaseFree);
    names.try_emplace("R0", found.r0.value_or(notANumber));
    return names;
}

NamedNumbers namesFor(const ThresholdFormulas& formulas, const System& system, const Reproduction& found) {
    NamedNumbers names = namesFor(formulas.terms, system, found);
    for (const Formula& part : formulas.parts)
        names[part.name] = valueOf(part.shown, names);
    return names;
}

bool agree(const ThresholdFormulas& formulas, System& system, const Reproduction& found) {
    if (!found.diseaseFree || !assumptionsHold(formulas.terms, system))
        return false;
    const Model& model = system.model();
    const NamedNumbers names = namesFor(formulas, system, found);
    const Vector& state = found.diseaseFree->state;
    const std::vector<int> settling = model.nonCounterVariables();
    if (!describes(formulas.diseaseFree, names, model, state) ||
        !agree(formulas.jacobian, names, system.jacobian(state)(settling, settling)))
        return false;
    if (formulas.ownR0 && !isNear(valueOf(formulas.ownR0->shown, names), found.r0.value_or(notANumber)))
        return false;
    if (!found.nextGeneration)
        return formulas.f.empty() && !formulas.nextGeneration;
    return agree(formulas.f, names, found.nextGeneration->f) &&
           agree(formulas.v, names, found.nextGeneration->v) &&
           (!formulas.nextGeneration ||
            isNear(valueOf(formulas.nextGeneration->shown, names), found.nextGeneration->radius));
}

EndemicCheck check(const EndemicFormulas& formulas, System& system, const Reproduction& found,
                   const Equilibria& equilibria) {
    if (formulas.empty() || !assumptionsHold(formulas.terms, system))
        return {};
    const NamedNumbers names = namesFor(formulas.terms, system, found);
    EndemicCheck result;
    bool hasEndemic = false;
    for (const Equilibrium& each : equilibria.isolated) {
        if (!(infectionIn(system.model(), each.state) > 0))
            continue;
        hasEndemic = true;
        const auto& quadratic = formulas.quadratic;
        if (describes(formulas.state, names, system.model(), each.state) &&
            (!quadratic || solves(*quadratic, names, each.state[quadratic->variable])))
            result.described.push_back(each);
    }
    result.agrees = hasEndemic ? !result.described.empty()
                               : formulas.quadratic || !promisesAState(formulas, names, system);
    return result;
}

} // namespace epiphase

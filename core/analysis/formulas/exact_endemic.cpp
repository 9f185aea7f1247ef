#include "core/analysis/formulas/exact_endemic.h"

#include "core/analysis/formulas/elimination.h"

namespace epiphase {
namespace {

/// A closed form up to this length reads better than a reference to another variable.
constexpr int maxPreferredLength = 18;
/// A formula with more terms is too long to show in any form.
constexpr int maxTermsWritten = 400;
constexpr int maxDegree = 4;

Elimination solve(ExactModel& exact, const System& system, const Vector& state) {
    const Model& model = exact.model;
    Fractions equations;
    for (int i = 0; i < model.size(); ++i)
        equations.push_back(model.isCounter(i) || state[i] == 0
                                ? exact.variables[i]
                                : exact.valueOf(model.dynamics.rates[i], exact.variables));
    // Infection cancels in the sum over a population, which is then easy to solve.
    for (const Population& population : model.epidemiology.populations) {
        const std::vector<int> members = (population.members & ~model.epidemiology.counters).members();
        Fractions rates;
        for (const int i : members)
            rates.push_back(exact.valueOf(model.dynamics.rates[i], exact.variables));
        const auto first = std::ranges::find_if(
            members, [&](int i) { return population.susceptible.contains(i) && state[i] != 0; });
        const Fraction sum = exact.algebra.sum(rates);
        if (first != members.end() && !sum.isZero() && sum.termCount() < equations[*first].termCount())
            equations[*first] = sum;
    }
    // A conservation law replaces the equation of its pivot, which is redundant and more complicated.
    for (const ConservationLaw& law : model.dynamics.conservationLaws)
        equations[law.pivot] = exact.weightedSum(law.weights) -
                               exact.sizeOf(law.weights, toVector(law.weights).dot(system.start()));
    return eliminate(exact.variables, equations, {}, model.epidemiology.leading);
}

Formula formulaFor(ExactModel& exact, const Elimination& solution, int variable) {
    if (solution.values[variable].termCount() > maxTermsWritten)
        throw TooMuchAlgebra();
    Formula formula = exact.formulaOf(exact.model.symbols.quantities[variable], solution.values[variable]);
    if (lengthOf(formula.shown) <= maxPreferredLength)
        return formula;
    const Syntax relation = exact.shortened(solution.relations[variable]).written();
    if (lengthOf(relation) < lengthOf(formula.shown))
        formula.shown = relation;
    return formula;
}

EndemicFormulas::Polynomial polynomialOf(ExactModel& exact, Fraction equation, int variable) {
    const Fractions coefficients = equation.coefficientsIn(exact.variables[variable]);
    if (equation.termCount() > maxTermsWritten)
        throw TooMuchAlgebra();
    const Fraction sign = exact.algebra.number(coefficients.back().value() < 0 ? -1 : 1);
    EndemicFormulas::Polynomial polynomial{variable};
    for (auto power = static_cast<int>(coefficients.size()) - 1; power >= 0; --power)
        polynomial.coefficients.push_back(
            exact.formulaOf(exact.freeName("c_" + std::to_string(power)), sign * coefficients[power]));
    return polynomial;
}

} // namespace

EndemicFormulas exactEndemic(ExactModel& exact, const System& system, const Vector& state, double r0) {
    const Model& model = exact.model;
    Vector witness = state;
    witness(model.epidemiology.counters.members()).setZero();
    exact.setWitness(system.parameters(), witness, {{"R0", r0}});
    const Elimination solution = solve(exact, system, witness);
    EndemicFormulas result{exact.terms};
    if (solution.left.size() > 1 || solution.left.size() != solution.equations.size())
        throw NoFormula(Text::tr("No closed form was found."));
    exact.algebra.renewBudget();
    if (!solution.left.empty()) {
        const int variable = static_cast<int>(solution.left.front());
        if (const int degree = solution.equations.front().degreeIn(exact.variables[variable]);
            degree < 2 || degree > maxDegree)
            throw NoFormula(Text::tr("%1 solves an equation of degree %2, which has no short formula.")
                                .arg(Text::symbol(model.symbols.quantities[variable]))
                                .arg(degree));
        result.polynomial = polynomialOf(exact, solution.equations.front(), variable);
    }
    for (const int i : model.nonCounterVariables())
        if (!result.polynomial || result.polynomial->variable != i)
            result.state.push_back(formulaFor(exact, solution, i));
    return result;
}

} // namespace epiphase

#include "core/analysis/formulas/exact_threshold.h"

#include "core/analysis/formulas/elimination.h"
#include "core/analysis/formulas/exact_radius.h"
#include "core/language/expression/calculus.h"
#include "core/model/structure/flow_list.h"

namespace epiphase {
namespace {

/// Larger matrices are not shown.
constexpr std::size_t largestMatrix = 8;

Values weightsOf(const Model& model, VariableSet members) {
    Values weights(model.size());
    for (const int i : members.members())
        weights[i] = 1;
    return weights;
}

/// Equations that fix what the rates leave undetermined, such as a population's size, at its value in
/// `state`.
std::vector<std::function<Fraction()>> sizeEquations(ExactModel& exact, const Vector& state) {
    const Model& model = exact.model;
    std::vector<std::function<Fraction()>> equations;
    for (int i = 0; i < model.size(); ++i)
        if (state[i] == 0)
            equations.emplace_back([&exact, i] { return exact.variables[i]; });
    std::vector<Values> sums;
    for (const ConservationLaw& law : model.dynamics.conservationLaws)
        sums.push_back(law.weights);
    for (const Population& population : model.epidemiology.populations)
        sums.push_back(weightsOf(model, population.members & ~model.epidemiology.counters));
    for (int i = 0; i < model.size(); ++i)
        sums.push_back(weightsOf(model, VariableSet::of(i)));
    for (const Values& weights : sums)
        equations.emplace_back([&exact, weights, value = toVector(weights).dot(state)] {
            return exact.weightedSum(weights) - exact.sizeOf(weights, value);
        });
    return equations;
}

/// The disease-free value of each variable, followed by the population's growth rate.
Fractions exactDiseaseFree(ExactModel& exact, System& system, const DiseaseFree& diseaseFree) {
    const Model& model = exact.model;
    const std::string growthName = exact.freeName("growth");
    const Vector state = diseaseFree.state.unaryExpr([&](double value) {
        return std::abs(value) <= roundingSlack * diseaseFree.state.norm() ? 0 : value;
    });
    exact.setWitness(system.parameters(), state, {{growthName, diseaseFree.growth}});
    Fractions unknowns = exact.variables;
    const Fraction growth = unknowns.emplace_back(exact.algebra.symbol(Syntax::named(growthName), 0));
    const Vector drift = system.field(state);
    Fractions equations;
    if (diseaseFree.growth == 0)
        equations.push_back(growth);
    const std::vector<NodeId> rates =
        withZeros(exact.graph, model.dynamics.rates, model.epidemiology.infectedSet());
    for (int i = 0; i < model.size(); ++i) {
        if ((model.epidemiology.infectedSet() | model.epidemiology.counters).contains(i)) {
            equations.push_back(exact.variables[i] - exact.algebra.number(state[i]));
        } else if (!diseaseFree.held.contains(i)) {
            const bool grows = std::abs(drift[i]) > std::abs(diseaseFree.growth * state[i]) / 2;
            const Fraction rate = exact.valueOf(rates[i], exact.variables);
            equations.push_back(grows ? rate - growth * exact.variables[i] : rate);
        }
    }
    Elimination solution = eliminate(unknowns, equations, sizeEquations(exact, state), unknowns.size());
    // Logistic growth with immigration, say, leaves a quadratic.
    for (const std::size_t k : solution.left) {
        const auto own = std::ranges::find_if(solution.equations, [&](Fraction equation) {
            const auto has = [&](std::size_t other) { return equation.has(unknowns[other]); };
            return equation.degreeIn(unknowns[k]) == 2 && std::ranges::count_if(solution.left, has) == 1;
        });
        if (own == solution.equations.end() || k == exact.variables.size())
            throw NoFormula(Text::tr("No closed form was found for the disease-free equilibrium."));
        const Fraction root = exact.rootOf(*own, static_cast<int>(k));
        for (Fraction& value : solution.values)
            value = value.with(unknowns[k], root);
    }
    return solution.values;
}

/// The gradient of each formula with respect to those variables, at a disease-free state.
FractionMatrix gradientsAt(ExactModel& exact, std::span<const NodeId> formulas,
                           const std::vector<int>& variables, const Fractions& state) {
    FractionMatrix gradients(formulas.size());
    for (const int variable : variables) {
        const std::vector<NodeId> slopes =
            differentiate(exact.graph, formulas, exact.graph.variable(variable));
        const Fractions column =
            exact.valuesOf(withZeros(exact.graph, slopes, exact.model.epidemiology.infectedSet()), state);
        for (std::size_t row = 0; row < formulas.size(); ++row)
            gradients[row].push_back(column[row]);
    }
    return gradients;
}

FractionMatrix jacobianAt(ExactModel& exact, const std::vector<int>& variables, const Fractions& state) {
    std::vector<NodeId> rates;
    for (const int variable : variables)
        rates.push_back(exact.model.dynamics.rates[variable]);
    return gradientsAt(exact, rates, variables, state);
}

FractionMatrix newInfectionsAt(ExactModel& exact, const Fractions& state) {
    const std::vector<int>& infected = exact.model.epidemiology.declaredInfected();
    const InfectionTerms& terms = exact.model.epidemiology.infectionTerms;
    const FractionMatrix gradients = gradientsAt(exact, terms.terms, infected, state);
    FractionMatrix f(infected.size(), Fractions(infected.size(), exact.algebra.number(0)));
    for (std::size_t term = 0; term < terms.rows.size(); ++term) {
        double gain = 0;
        for (const Fraction slope : gradients[term])
            gain += slope.value();
        Fractions& row = f[std::ranges::find(infected, terms.rows[term]) - infected.begin()];
        for (std::size_t j = 0;
             j < row.size() && (terms.countsWhateverItsSign(static_cast<int>(term)) || gain >= 0); ++j)
            row[j] = row[j] + gradients[term][j];
    }
    return f;
}

FormulaMatrix written(ExactModel& exact, const FractionMatrix& matrix) {
    FormulaMatrix result;
    for (std::size_t i = 0; i < matrix.size() && matrix.size() <= largestMatrix; ++i) {
        result.emplace_back();
        for (const Fraction entry : matrix[i])
            result.back().push_back(exact.shortened(entry).written());
    }
    return result;
}

/// The model's own R0, as it was typed. If it contains variables, their disease-free values are substituted.
Formula ownFormula(ExactModel& exact, Fraction value) {
    Formula formula = exact.formulaOf("R0", value);
    const NodeId node = exact.model.epidemiology.r0Node.value_or(0);
    if (const auto typed = spell(exact.model, node);
        typed && lengthOf(*typed) > 1 && !exact.graph[node].varies())
        formula.shown = *typed;
    return formula;
}

void addRadius(ExactModel& exact, ThresholdFormulas& result, const FractionMatrix& f,
               const FractionMatrix& v) {
    const ExactRadius radius = exactRadius(exact, f, v);
    result.nextGeneration = radius.formula;
    result.parts = radius.parts;
    if (radius.raised && !exact.model.epidemiology.r0Node)
        exact.nameR0(*radius.raised, radius.power);
}

} // namespace

ThresholdFormulas exactThreshold(ExactModel& exact, System& system, const Reproduction& reproduction) {
    const Model& model = exact.model;
    const DiseaseFree diseaseFree = reproduction.diseaseFree.value_or(DiseaseFree{});
    const Fractions state = exactDiseaseFree(exact, system, diseaseFree);
    ThresholdFormulas result;
    for (const int i : model.nonCounterVariables())
        result.diseaseFree.push_back(exact.formulaOf(model.symbols.quantities[i], state[i]));
    // Each of the following may fail without affecting the others.
    std::optional<Fraction> own;
    if (model.epidemiology.r0Node)
        exact.attempt([&] {
            result.ownR0 = ownFormula(exact, own.emplace(exact.valueOf(*model.epidemiology.r0Node, state)));
        });
    result.whyNone = exact.attempt([&] {
        const FractionMatrix f = newInfectionsAt(exact, state);
        FractionMatrix v = jacobianAt(exact, model.epidemiology.declaredInfected(), state);
        for (std::size_t i = 0; i < v.size(); ++i) {
            for (std::size_t j = 0; j < v.size(); ++j)
                v[i][j] = f[i][j] - v[i][j];
            v[i][i] = diseaseFree.inFractions ? v[i][i] + state.back() : v[i][i];
        }
        if (!reproduction.nextGeneration)
            throw NoFormula(reproduction.whyNone);
        result.f = written(exact, f);
        result.v = written(exact, v);
        if (own)
            exact.nameR0(*own, 1);
        addRadius(exact, result, f, v);
    });
    if (model.nonCounterVariables().size() <= largestMatrix)
        exact.attempt(
            [&] { result.jacobian = written(exact, jacobianAt(exact, model.nonCounterVariables(), state)); });
    result.terms = exact.terms;
    return result;
}

} // namespace epiphase

#include "core/analysis/formulas/exact_model.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/printer.h"

namespace epiphase {
namespace {

// The order in which symbols are written. Parameters come first, as they were declared.
constexpr int rankOfConstants = 1000;
constexpr int rankOfSizes = 2000;
constexpr int rankOfFunctions = 3000;
constexpr int rankOfR0 = 4000;
constexpr int rankOfVariables = 5000;

bool isSame(double a, double b) {
    constexpr double relativeTolerance = 1e-12;
    return std::abs(a - b) <= relativeTolerance * std::abs(b);
}

bool isR0(const std::string& name) {
    return name == "R0" || name == "R_0";
}

/// N for all, and N_H for S_H + I_H.
std::string nameForSize(const Model& model, const Values& weights) {
    const auto first =
        std::ranges::find_if(weights, [](double weight) { return weight != 0; }) - weights.begin();
    const std::string& variable = model.symbols.quantities[first];
    const std::size_t suffix = variable.find_first_of("_0123456789");
    return suffix == std::string::npos ? "N" : "N" + variable.substr(suffix);
}

} // namespace

NamedNumbers constantsOf(const Model& model, const Values& parameters) {
    Evaluator constants(model.symbols.constantValues, parameters);
    constants.run(nullptr);
    NamedNumbers names;
    for (int k = 0; k < constants.size(); ++k)
        names[model.symbols.constants[k]] = constants[k];
    return names;
}

ExactModel::ExactModel(const System& system, std::vector<int> zeroParameters)
    : model(system.model()), graph(model.graph), terms{{}, std::move(zeroParameters)} {
    for (int k = 0; k < std::ssize(model.symbols.parameters); ++k) {
        const bool isZero = std::ranges::count(terms.zeroParameters, k) > 0;
        parameters_.push_back(isZero ? algebra.number(0)
                                     : algebra.symbol(Syntax::named(model.symbols.constants[k]), k));
    }
    for (int i = 0; i < model.size(); ++i)
        variables.push_back(algebra.symbol(Syntax::named(model.symbols.quantities[i]), rankOfVariables + i));
    setWitness(system.parameters(), system.start());
    for (const auto& [node, name] : model.epidemiology.names) {
        if (graph[node].varies() || isR0(name) || !indexOf(model.symbols.constants, name))
            continue;
        const int rank = rankOfConstants + static_cast<int>(constants_.size());
        attempt([&, id = node, spelling = Syntax::named(name)] {
            constants_.push_back({algebra.symbol(spelling, rank), valueOf(id, variables)});
        });
    }
    // Only the last named constant that contains a parameter may replace it. Otherwise one name would be used
    // for what two names express.
    for (const Fraction parameter : parameters_) {
        const auto last = std::find_if(constants_.rbegin(), constants_.rend(), [&](const Abbreviation& name) {
            return !parameter.isZero() && name.definition.has(parameter);
        });
        if (last != constants_.rend())
            last->replaceable.push_back(parameter);
    }
}

void ExactModel::setWitness(const Values& parameters, const Vector& state, const NamedNumbers& more) {
    for (const NamedNumbers& names : {constantsOf(model, parameters), more})
        for (const auto& [name, value] : names)
            witness_[name] = value;
    for (int i = 0; i < model.size(); ++i)
        witness_[model.symbols.quantities[i]] = state[i];
    algebra.setValues(witness_);
}

Fractions ExactModel::valuesOf(std::span<const NodeId> formulas, const Fractions& state) {
    // A subexpression may be undefined, as 0/0 is, and yet drop out of the whole.
    std::map<NodeId, std::optional<Fraction>> values;
    for (const NodeId id : graph.partsOf(formulas)) {
        const Node node = graph[id];
        if (node.op == Op::Variable || node.op == Op::Parameter)
            values[id] = node.op == Op::Variable ? state[node.a] : parameters_[node.a];
        else if (operandCount(node.op) > 0)
            values[id] = combine(node, values[node.a], values[node.b]);
        else if (node.op == Op::Constant && std::isfinite(node.value))
            values[id] = algebra.number(node.value);
    }
    Fractions results;
    for (const NodeId id : formulas) {
        const std::optional<Fraction> value = values[id];
        if (!value)
            throw NoFormula(Text::tr("No closed form was found."));
        results.push_back(*value);
    }
    return results;
}

std::optional<Fraction> ExactModel::combine(const Node& node, const std::optional<Fraction>& a,
                                            const std::optional<Fraction>& b) {
    if (node.op == Op::Gate && ((a && a->isZero()) || (b && b->isZero())))
        return algebra.number(0);
    if (!a || !b)
        return std::nullopt;
    switch (node.op) {
    case Op::Delay: return a;
    case Op::Negate: return -*a;
    case Op::Add: return *a + *b;
    case Op::Subtract: return *a - *b;
    case Op::Multiply:
    case Op::Gate: return *a * *b;
    case Op::Divide: return b->isZero() ? std::nullopt : std::optional(*a / *b);
    default: return function(node.op, *a, *b);
    }
}

std::optional<Fraction> ExactModel::function(Op op, Fraction a, Fraction b) {
    const double value = apply(op, a.value(), b.value());
    if (!std::isfinite(value))
        return std::nullopt;
    if (op == Op::Min || op == Op::Max)
        return value == a.value() ? a : b;
    if (op == Op::Abs)
        return a.value() < 0 ? -a : a;
    const bool isPowerOfZeroOrOne = op == Op::Power && a.isNumber() && (a.isZero() || a.value() == 1);
    if (isStep(op) || isPowerOfZeroOrOne || (a.isNumber() && b.isNumber()))
        return algebra.number(value);
    if (std::ranges::any_of(variables, [&](Fraction variable) { return a.has(variable) || b.has(variable); }))
        throw NoFormula(Text::tr("No closed form was found: the rates are not rational functions."));
    const Syntax call =
        operandCount(op) == 1 ? Syntax::unary(op, a.written()) : Syntax::binary(op, a.written(), b.written());
    if (lengthOf(call) > capacity::closedFormLength)
        throw TooMuchAlgebra();
    const std::string text = print(call);
    if (!functions_.contains(text))
        functions_.emplace(text, algebra.symbol(call, rankOfFunctions + static_cast<int>(functions_.size())));
    return functions_.at(text);
}

Fraction ExactModel::weightedSum(const Values& weights) {
    Fractions parts;
    for (int i = 0; i < model.size(); ++i)
        parts.push_back(algebra.number(weights[i]) * variables[i]);
    return algebra.sum(parts);
}

std::optional<Fraction> ExactModel::knownSize(const Values& weights, double value) {
    constexpr int maxLength = 4;
    Fractions candidates;
    for (const Population& population : model.epidemiology.populations)
        if (population.size && !graph[*population.size].varies())
            candidates.push_back(valueOf(*population.size, variables));
    Fraction initialSum = algebra.number(0);
    for (int i = 0; i < model.size(); ++i)
        if (weights[i] != 0)
            initialSum = initialSum +
                         algebra.number(weights[i]) * valueOf(model.dynamics.initialFormulas[i], variables);
    if (!initialSum.isNumber() && initialSum.length() <= maxLength)
        candidates.push_back(initialSum);
    for (int k = 0; k < std::ssize(parameters_); ++k)
        if (model.symbols.constants[k].starts_with('N'))
            candidates.push_back(parameters_[k]);
    candidates.insert(candidates.end(), {algebra.number(1), algebra.number(0)});
    const auto found =
        std::ranges::find_if(candidates, [&](Fraction each) { return isSame(each.value(), value); });
    return found == candidates.end() ? std::nullopt : std::optional(*found);
}

Fraction ExactModel::newSize(const FormulaTerms::Size& size, double value) {
    witness_[size.name] = value;
    algebra.setValues(witness_);
    terms.sizes.push_back(size);
    return algebra.symbol(Syntax::named(size.name), rankOfSizes + static_cast<int>(terms.sizes.size()));
}

Fraction ExactModel::rootOf(Fraction quadratic, int variable) {
    const Fraction x = variables[variable];
    const Fraction sign = algebra.number(quadratic.coefficientsIn(x)[2].value() < 0 ? -1 : 1);
    const Fractions c = (sign * quadratic).coefficientsIn(x);
    const Fraction denominator = algebra.number(2) * c[2];
    const Fractions discriminant{c[1] * c[1], algebra.number(-4) * c[2] * c[0]};
    const Op side = (denominator * x + c[1]).value() > 0 ? Op::Add : Op::Subtract;
    const auto rootBy = [&](const auto& write) {
        const Syntax numerator =
            Syntax::binary(side, write({-c[1]}), Syntax::unary(Op::Sqrt, write(discriminant)));
        return Syntax::binary(Op::Divide, numerator, write({denominator}));
    };
    const std::string& base = model.symbols.quantities[variable];
    const std::string name = freeName(base + (base.find('_') == std::string::npos ? "_0" : "0"));
    roots_[name] = rootBy([&](const Fractions& sum) { return inParameters(sum); });
    const Syntax shown = rootBy([&](const Fractions& sum) { return algebra.writtenSum(sum); });
    return newSize({name, toValues(Vector::Unit(model.size(), variable)), shown}, x.value());
}

Fraction ExactModel::sizeOf(const Values& weights, double value) {
    if (const auto known = std::ranges::find(sizeWeights_, weights); known != sizeWeights_.end())
        return sizes_[known - sizeWeights_.begin()];
    std::optional<Fraction> size = knownSize(weights, value);
    if (!size) {
        // The model may have a name for this very sum.
        std::string name;
        for (const auto& [node, each] : model.epidemiology.names)
            if (graph[node].varies() && isAffine(graph, node) &&
                (valueOf(node, variables) - weightedSum(weights)).isZero())
                name = each;
        name = name.empty() ? freeName(nameForSize(model, weights)) : name;
        size = newSize({name, weights}, value);
        sizeValues_.emplace_back(*size, algebra.number(value));
    }
    sizeWeights_.push_back(weights);
    return sizes_.emplace_back(*size);
}

std::string ExactModel::freeName(const std::string& wanted) {
    const auto isTaken = [&](const std::string& name) {
        const auto looksSame = [&](const std::string& other) {
            return typesetName(other) == typesetName(name);
        };
        return std::ranges::any_of(model.symbols.quantities, looksSame) ||
               std::ranges::any_of(witness_, looksSame, &NamedNumbers::value_type::first);
    };
    std::string name = wanted;
    for (int k = 0; isTaken(name); ++k)
        name = wanted + (wanted.find('_') == std::string::npos ? "_" : "") + std::to_string(k);
    witness_[name] = notANumber;
    return name;
}

Text ExactModel::attempt(const std::function<void()>& work) {
    algebra.renewBudget();
    try {
        return failureOf(work).value_or(Text{});
    } catch (const TooMuchAlgebra&) {
        return tooLongToShow();
    } catch (const std::domain_error&) {
        return Text::tr("No closed form was found.");
    }
}

void ExactModel::nameR0(Fraction definition, int power) {
    // If R0 is a parameter, the formulas contain it already. If it is the initial value of R, the name is
    // taken.
    if (definition.length() <= 1 ||
        (!model.epidemiology.r0Node && std::ranges::any_of(model.symbols.constants, isR0)))
        return;
    r0_ = {algebra.symbol(Syntax::named("R0"), rankOfR0).raisedTo(power), definition, parameters_};
    std::erase_if(r0_->replaceable, [](Fraction parameter) { return parameter.isZero(); });
}

/// Solves the name's definition for each parameter in turn, and substitutes the result for that parameter.
Fractions ExactModel::formsWith(Abbreviation& name, Fraction formula) {
    if (!name.inverses) {
        name.inverses.emplace();
        const Fraction equation = (name.power - name.definition).numerator();
        for (const Fraction symbol : name.replaceable) {
            if (equation.degreeIn(symbol) != 1)
                continue;
            const Fractions coefficients = equation.coefficientsIn(symbol);
            name.inverses->emplace_back(symbol, -coefficients[0] / coefficients[1]);
        }
    }
    constexpr int maxExtraTerms = 3;
    Fractions forms{formula};
    for (const auto where :
         {Fraction::Where::InDifferences, Fraction::Where::InSums, Fraction::Where::Everywhere})
        for (const auto& [symbol, inverse] : *name.inverses)
            if (const Fraction other = formula.with(symbol, inverse, where);
                other.termCount() <= formula.termCount() + maxExtraTerms)
                forms.push_back(other);
    return forms;
}

/// A factor R0 − 1 in the numerator shows the threshold, and is preferred even if slightly longer. In the
/// denominator it is rejected, as it would give 0/0 at the threshold. Any other use of R0 must shorten the
/// formula by a fifth.
Fraction ExactModel::withR0(Abbreviation& r0, Fraction formula) {
    constexpr int thresholdBonus = 3;
    constexpr int savingDivisor = 5;
    const Fraction threshold = r0.power - algebra.number(1);
    const int minSaving = formula.length() / savingDivisor;
    return std::ranges::min(formsWith(r0, formula), {}, [&](Fraction form) {
        if (!(form / formula).isNumber() && (form * threshold).termCount() < form.termCount())
            return std::numeric_limits<int>::max();
        if ((form / threshold).termCount() < form.termCount())
            return form.length() - thresholdBonus;
        return form.length() + ((form / formula).isNumber() ? 0 : minSaving);
    });
}

Fraction ExactModel::shortened(Fraction formula) {
    try {
        if (r0_ && !formula.isNumber())
            formula = withR0(*r0_, formula);
        for (Abbreviation& constant : constants_)
            formula = std::ranges::min(formsWith(constant, formula), {}, &Fraction::length);
    } catch (const TooMuchAlgebra&) {
        // The formula so far is correct, though it may not be the shortest.
        algebra.renewBudget();
        r0_.reset();
        constants_.clear();
    }
    return formula;
}

Syntax ExactModel::inParameters(Fractions sum) {
    for (Fraction& term : sum)
        for (const auto& [size, number] : sizeValues_)
            term = term.with(size, number);
    return withDefinitionsExpanded(algebra.writtenSum(sum), roots_);
}

Formula ExactModel::formulaOf(std::string name, Fraction value) {
    return {std::move(name), shortened(value).written(), inParameters({value})};
}

} // namespace epiphase

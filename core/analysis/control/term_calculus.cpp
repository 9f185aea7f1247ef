#include "core/analysis/control/term_calculus.h"

#include "core/analysis/formulas/formulas.h"
#include "core/language/expression/calculus.h"
#include "core/model/structure/flow_list.h"

namespace epiphase {
namespace {

constexpr std::size_t maxTerms = 200;
constexpr int maxWork = 300'000;

SumOfProducts negated(SumOfProducts sum) {
    for (PowerProduct& term : sum)
        term.coefficient = -term.coefficient;
    return sum;
}

/// Adds a term, which may cancel a like one.
void addTo(SumOfProducts& sum, const PowerProduct& term) {
    const auto like = std::ranges::find(sum, term.powers, &PowerProduct::powers);
    if (like == sum.end())
        sum.push_back(term);
    else
        like->coefficient += term.coefficient;
    std::erase_if(sum, [](const PowerProduct& each) { return each.coefficient == 0; });
    if (sum.size() > maxTerms)
        throw InputError(tooLongToShow());
}

void multiplyBy(std::optional<Syntax>& product, const Syntax& factor) {
    product = product ? Syntax::binary(Op::Multiply, *product, factor) : factor;
}

} // namespace

PowerProduct operator*(PowerProduct a, const PowerProduct& b) {
    a.coefficient *= b.coefficient;
    for (const auto& [factor, power] : b.powers)
        if ((a.powers[factor] += power) == 0)
            a.powers.erase(factor);
    return a;
}

PowerProduct reciprocalOf(PowerProduct term) {
    term.coefficient = 1 / term.coefficient;
    for (auto& [factor, power] : term.powers)
        power = -power;
    return term;
}

PowerProduct TermCalculus::asFactor(NodeId formula) {
    const Op op = model_.graph[formula].op;
    const SumOfProducts sum = op == Op::Add || op == Op::Subtract ? SumOfProducts() : expand(formula);
    return sum.size() == 1 ? sum.front() : PowerProduct{1, {{formula, 1}}};
}

SumOfProducts TermCalculus::expand(NodeId formula) {
    return model_.epidemiology.names.contains(formula) ? SumOfProducts{{1, {{formula, 1}}}}
                                                       : expandDefinition(formula);
}

SumOfProducts TermCalculus::expandDefinition(NodeId formula) {
    // Nested functions can double the size of a formula at each level.
    if (++work_ > maxWork)
        throw InputError(tooLongToShow());
    const Node node = model_.graph[formula];
    switch (node.op) {
    case Op::Constant: return node.value == 0 ? SumOfProducts() : SumOfProducts{{node.value}};
    case Op::Negate: return negated(expand(node.a));
    case Op::Multiply: return {asFactor(node.a) * asFactor(node.b)};
    case Op::Divide: return {asFactor(node.a) * reciprocalOf(asFactor(node.b))};
    case Op::Add:
    case Op::Subtract: break;
    default: return {{1, {{formula, 1}}}};
    }
    SumOfProducts sum = expand(node.a);
    for (const PowerProduct& term : node.op == Op::Add ? expand(node.b) : negated(expand(node.b)))
        addTo(sum, term);
    return sum;
}

SumOfProducts TermCalculus::derivative(const SumOfProducts& sum, NodeId by) {
    SumOfProducts result;
    for (const PowerProduct& term : sum)
        for (const auto& [factor, power] : term.powers)
            for (const PowerProduct& inner : derivativeOfFactor(factor, by))
                addTo(result, term * PowerProduct{1.0 * power, {{factor, -1}}} * inner);
    return result;
}

SumOfProducts TermCalculus::derivativeOfFactor(NodeId factor, NodeId by) {
    const SumOfProducts definition = expandDefinition(factor);
    const bool isIrreducible = definition.size() == 1 && definition.front().powers.contains(factor);
    return isIrreducible ? expand(differentiate(model_.graph, factor, by)) : derivative(definition, by);
}

Syntax TermCalculus::written(NodeId formula) const {
    const std::optional<Syntax> syntax = spell(model_, formula);
    if (!syntax)
        throw InputError(tooLongToShow());
    return *syntax;
}

Syntax TermCalculus::written(const PowerProduct& term, const std::optional<Syntax>& extra) const {
    std::optional<Syntax> top;
    std::optional<Syntax> bottom;
    const double size = std::abs(term.coefficient);
    if (size < 1 && 1 / size == std::round(1 / size) && 1 / size < 10)
        bottom = Syntax::number(1 / size);
    else if (size != 1)
        top = Syntax::number(size);
    // Constants stand before what varies.
    for (const bool varies : {false, true}) {
        for (const auto& [factor, power] : term.powers) {
            if (model_.graph[factor].varies() != varies)
                continue;
            const Syntax base = written(factor);
            multiplyBy(power > 0 ? top : bottom,
                       std::abs(power) == 1
                           ? base
                           : Syntax::binary(Op::Power, base, Syntax::number(std::abs(power))));
        }
    }
    if (extra)
        multiplyBy(top, *extra);
    const Syntax numerator = top.value_or(Syntax::number(1));
    return bottom ? Syntax::binary(Op::Divide, numerator, *bottom) : numerator;
}

} // namespace epiphase

#include "core/language/algebra/expansion.h"

#include "core/base/capacity.h"

#include <algorithm>
#include <cmath>

namespace epiphase {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

std::optional<double> numberIn(const ex& e) {
    return GiNaC::is_a<numeric>(e) ? std::optional(GiNaC::ex_to<numeric>(e).to_double()) : std::nullopt;
}

/// Repeated squaring doubles the digits and the powers of a single term at each step.
bool isWithinSizeLimits(const Monomial& term) {
    constexpr int maxBits = 4000;
    constexpr int maxPower = 1000;
    return term.coefficient.numer().int_length() + term.coefficient.denom().int_length() < maxBits &&
           std::ranges::all_of(term.powers,
                               [](const auto& power) { return std::abs(power.second) < maxPower; });
}

} // namespace

const ex* Expander::cached(NodeId id, VariableSet zeros) const {
    const auto found = expansions_.find({id, zeros & graph_[id].variables});
    return found == expansions_.end() ? nullptr : &found->second;
}

ex Expander::expand(NodeId formula, VariableSet zeros) {
    if (const ex* done = cached(formula, zeros))
        return *done;
    for (const NodeId id : graph_.partsOf({&formula, 1})) {
        const VariableSet relevantZeros = zeros & graph_[id].variables;
        if (!cached(id, relevantZeros))
            expansions_.emplace(std::pair(id, relevantZeros), combine(id, relevantZeros));
    }
    return *cached(formula, zeros);
}

bool Expander::trySpend(std::size_t terms) {
    const bool fits = terms <= capacity::algebraTerms && work_ + terms <= capacity::algebraWork;
    work_ += fits ? terms : 0;
    incomplete_ = incomplete_ || !fits;
    return fits;
}

ex Expander::combine(NodeId id, VariableSet zeros) {
    const Node node = graph_[id];
    switch (node.op) {
    case Op::Constant:
        return std::isfinite(node.value) ? rationalNear(node.value) : symbolFor(node.op, id, 0, id, 0);
    case Op::Variable: return !zeros.empty() ? ex(0) : symbolFor(node.op, node.a, 0, id, 1);
    case Op::Parameter: return symbolFor(node.op, node.a, 0, id, parameters_[node.a] < 0 ? -1 : 1);
    case Op::Time: return symbolFor(node.op, 0, 0, id, 0);
    default: break;
    }
    const ex a = *cached(node.a, zeros);
    const ex b = *cached(node.b, zeros);
    switch (node.op) {
    case Op::Negate: return -a;
    case Op::Add: return sum(id, a, b);
    case Op::Subtract: return sum(id, a, -b);
    case Op::Delay: return a.is_zero() ? a : symbolFor(node.op, a, b, id, 1);
    case Op::Multiply:
    case Op::Gate:
    case Op::Divide: break;
    default: return function(id, a, b, !zeros.empty());
    }
    if (node.op == Op::Divide && b.is_zero())
        return symbolFor(node.op, a, b, id, 0);
    if (a.is_zero() || b.is_zero())
        return 0;
    const ex factor = node.op == Op::Divide ? reciprocal(node.b, zeros) : b;
    if (trySpend(termCount(a) * termCount(factor))) {
        const ex product = (a * factor).expand();
        if (std::ranges::all_of(monomialsOf(product), isWithinSizeLimits))
            return product;
        incomplete_ = true;
    }
    return symbolFor(node.op, a, b, id, 0);
}

ex Expander::sum(NodeId id, const ex& a, const ex& b) {
    if (a.is_zero() || b.is_zero())
        return a + b;
    if (!trySpend(termCount(a) + termCount(b)))
        return symbolFor(Op::Add, a, b, id, 0);
    // Detect cancellation by comparing with a + c b for a generic c, in which like terms merge but do not
    // cancel.
    const ex result = a + b;
    const bool cancels = result.is_zero() || termCount(result) < termCount(a + numeric(104'729, 7919) * b);
    if (cancels && !graph_[id].variables.empty())
        cancelled_.push_back(id);
    return result;
}

ex Expander::reciprocal(NodeId id, VariableSet zeros, int depth) {
    constexpr int maxDepth = 6;
    const Node node = graph_[id];
    const ex value = *cached(id, zeros);
    if (!isSum(value))
        return GiNaC::pow(value, -1).expand();
    // Factor by factor, so that x/(2 N) and x/N/2 are the same.
    if (node.op == Op::Multiply && depth < maxDepth)
        return reciprocal(node.a, zeros, depth + 1) * reciprocal(node.b, zeros, depth + 1);
    const std::size_t before = symbols_.size();
    const ex symbol = symbolFor(Op::Add, value, 0, id, signOf(value));
    if (symbols_.size() > before)
        noteDenominator(symbol, value);
    return GiNaC::pow(symbol, -1);
}

/// The rule eliminates the sum's last variable and introduces only earlier ones, so reduce() terminates.
void Expander::noteDenominator(const ex& symbol, const ex& sum) {
    VariableSet variables;
    for (const Monomial& term : monomialsOf(sum))
        for (const auto& [number, power] : term.powers)
            variables |= graph_[nodeOf(number)].variables;
    if (variables.empty())
        return;
    const int lastVariable = variables.members().back();
    const auto last = std::ranges::find_if(symbols_, [&](const Symbol& each) {
        const Node node = graph_[each.node];
        return node.op == Op::Variable && node.a == lastVariable;
    });
    if (last == symbols_.end() || sum.degree(last->symbol) != 1 || sum.ldegree(last->symbol) != 0)
        return;
    const ex weight = sum.coeff(last->symbol, 1);
    const ex rest = sum.coeff(last->symbol, 0);
    if (!isSum(weight))
        denominators_.push_back({symbol, last->symbol, ((1 - rest / symbol) / weight).expand()});
}

ex Expander::reduce(ex polynomial) {
    GiNaC::exvector done;
    while (!polynomial.is_zero()) {
        GiNaC::exvector replaced;
        for (const ex& term : termsOf(polynomial)) {
            const auto rule = std::ranges::find_if(denominators_, [&](const Denominator& each) {
                return term.degree(each.symbol) < 0 && term.degree(each.variable) > 0;
            });
            if (rule != denominators_.end() && trySpend(termCount(rule->replacement)))
                replaced.push_back((term * rule->symbol / rule->variable * rule->replacement).expand());
            else
                done.push_back(term);
        }
        polynomial = GiNaC::add(replaced);
    }
    return GiNaC::add(done);
}

ex Expander::function(NodeId id, const ex& a, const ex& b, bool usesSigns) {
    const Op op = graph_[id].op;
    const auto first = numberIn(a);
    const auto second = numberIn(b);
    if (first && second && std::isfinite(apply(op, *first, *second)))
        return rationalNear(apply(op, *first, *second));
    if (op == Op::Power && (first == 1 || (first == 0 && signOf(b) >= 0)))
        return a;
    // The variables' signs are assumed only on a boundary face. Elsewhere a switch may take either branch.
    const int order = usesSigns ? signOf(operandCount(op) == 2 ? a - b : a) : 0;
    if (order != 0 && (op == Op::Min || op == Op::Max))
        return (op == Op::Min) == (order < 0) ? a : b;
    if (order != 0 && isStep(op) && op != Op::Floor && op != Op::Ceil)
        return rationalNear(apply(op, order, 0));
    const bool positive = op == Op::Exp || op == Op::Sqrt || (op == Op::Power && signOf(a) > 0);
    return symbolFor(op, a, b, id, positive ? 1 : 0);
}

ex Expander::symbolFor(Op op, const ex& a, const ex& b, NodeId node, int sign) {
    const auto [entry, isNew] = numberOfOperation_.try_emplace(GiNaC::lst{static_cast<int>(op), a, b},
                                                               static_cast<int>(symbols_.size()));
    if (isNew) {
        symbols_.push_back({GiNaC::symbol(), node, sign});
        numberOfSymbol_.emplace(symbols_.back().symbol, entry->second);
    }
    return symbols_[entry->second].symbol;
}

int Expander::signOf(const ex& polynomial) const {
    int common = 0;
    for (const Monomial& term : monomialsOf(polynomial)) {
        int sign = term.coefficient.csgn();
        for (const auto& [number, power] : term.powers)
            sign *= power % 2 == 0 ? 1 : symbols_[number].sign;
        if (sign == 0 || sign == -common)
            return 0;
        common = sign;
    }
    return common;
}

bool Expander::hasCancelled(NodeId formula) const {
    const std::vector<NodeId> parts = graph_.partsOf({&formula, 1});
    return std::ranges::any_of(cancelled_, [&](NodeId id) { return std::ranges::binary_search(parts, id); });
}

} // namespace epiphase

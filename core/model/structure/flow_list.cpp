#include "core/model/structure/flow_list.h"

#include "core/model/structure/terms.h"

#include <algorithm>
#include <numbers>

namespace epiphase {
namespace {

class Speller {
public:
    explicit Speller(const Model& model) : model_(model) {}

    std::optional<Syntax> spell(NodeId id) {
        const Node node = model_.graph[id];
        if (--budget_ < 0)
            return std::nullopt;
        if (const auto name = model_.epidemiology.names.find(id); name != model_.epidemiology.names.end())
            return Syntax::named(name->second);
        switch (node.op) {
        case Op::Constant: return spellNumber(node.value);
        case Op::Variable: return Syntax::named(model_.symbols.quantities[node.a]);
        case Op::Parameter: return Syntax::named(model_.symbols.constants[node.a]);
        case Op::Time: return Syntax::named("t");
        default: break;
        }
        if (node.op == Op::Delay)
            return spellDelayed(node);
        if (node.op == Op::Multiply)
            if (auto power = spellAsPower(node))
                return power;
        const auto first = spell(node.a);
        if (first && operandCount(node.op) == 1)
            return Syntax::unary(node.op, *first);
        const auto second = first ? spell(node.b) : std::nullopt;
        return second ? std::optional(Syntax::binary(node.op, *first, *second)) : std::nullopt;
    }

private:
    /// Restores multiples of π, which constant folding has turned into plain numbers.
    static Syntax spellNumber(double value) {
        constexpr double maxMultiple = 1000;
        const double multiple = std::round(value / std::numbers::pi);
        if (multiple < 1 || multiple > maxMultiple || multiple * std::numbers::pi != value)
            return Syntax::number(value);
        return multiple == 1 ? Syntax::named("pi")
                             : Syntax::binary(Op::Multiply, Syntax::number(multiple), Syntax::named("pi"));
    }

    std::optional<Syntax> spellDelayed(const Node& node) {
        const auto variable = spell(node.a);
        const auto delay = variable ? spell(node.b) : std::nullopt;
        if (!delay)
            return std::nullopt;
        return Syntax::binary(Op::Delay, *variable, Syntax::binary(Op::Subtract, Syntax::named("t"), *delay));
    }

    /// Writes a repeated last factor as a power, so that φ s i i becomes φ s i².
    std::optional<Syntax> spellAsPower(const Node& product) {
        int exponent = 1;
        NodeId rest = product.a;
        for (; rest != product.b && model_.graph[rest].op == Op::Multiply &&
               model_.graph[rest].b == product.b && !model_.epidemiology.names.contains(rest);
             rest = model_.graph[rest].a)
            ++exponent;
        const bool isAll = rest == product.b;
        const auto base = isAll || exponent > 1 ? spell(product.b) : std::nullopt;
        if (!base)
            return std::nullopt;
        const Syntax power = Syntax::binary(Op::Power, *base, Syntax::number(exponent + (isAll ? 1 : 0)));
        if (isAll)
            return power;
        const auto before = spell(rest);
        return before ? std::optional(Syntax::binary(Op::Multiply, *before, power)) : std::nullopt;
    }

    const Model& model_;
    int budget_ = 900;
};

/// Collects the factors of a product, without expanding names or brackets.
void gather(const Model& model, NodeId id, std::vector<NodeId>& factors) {
    std::vector<NodeId> reversed;
    for (; model.graph[id].op == Op::Multiply && !model.epidemiology.names.contains(id);
         id = model.graph[id].a)
        reversed.push_back(model.graph[id].b);
    if (!model.graph.is(id, 1))
        factors.push_back(id);
    factors.insert(factors.end(), reversed.rbegin(), reversed.rend());
}

Term termOf(const Model& model, NodeId rate) {
    Term term;
    const Node node = model.graph[rate];
    const bool isFraction = node.op == Op::Divide && !model.epidemiology.names.contains(rate);
    gather(model, isFraction ? node.a : rate, term.factors);
    if (isFraction)
        gather(model, node.b, term.divisors);
    return term;
}

} // namespace

std::optional<Syntax> spell(const Model& model, NodeId formula) {
    return Speller(model).spell(formula);
}

std::vector<Arc> arcsOf(Model model) {
    return mergeFlows(model, model.epidemiology.flows);
}

std::vector<Arc> mergeFlows(Model& model, const std::vector<Flow>& flows) {
    std::vector<Arc> arcs;
    std::vector<std::vector<Term>> terms;
    for (const Flow& flow : flows) {
        const auto sameEnds = [&](const Arc& arc) { return arc.from == flow.from && arc.to == flow.to; };
        const auto k = static_cast<std::size_t>(std::ranges::find_if(arcs, sameEnds) - arcs.begin());
        if (k == arcs.size()) {
            arcs.push_back({flow.from, flow.to});
            terms.emplace_back();
        }
        arcs[k].newInfection |= flow.newInfection;
        terms[k].push_back(termOf(model, flow.rate));
    }
    for (std::size_t k = 0; k < arcs.size(); ++k) {
        arcs[k].formula = productOf(model.graph, factoredSum(model.graph, terms[k]));
        arcs[k].rate = spell(model, arcs[k].formula);
    }
    return arcs;
}

} // namespace epiphase

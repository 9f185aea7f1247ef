#include "core/model/infection_terms.h"

#include "core/expression/calculus.h"

namespace epiphase {
namespace {

struct Term {
    NodeId node;
    bool negative;
};

class Splitter {
public:
    explicit Splitter(Graph& graph) : graph_(graph) {}

    std::vector<Term> termsOf(NodeId id) {
        const Node node = graph_[id];
        if (node.variables == 0 || --budget_ < 0)
            return {{id, node.op == Op::Constant && node.value < 0}};
        switch (node.op) {
        case Op::Negate: return negated(termsOf(node.a));
        case Op::Add: return joined(termsOf(node.a), termsOf(node.b));
        case Op::Subtract: return joined(termsOf(node.a), negated(termsOf(node.b)));
        case Op::Multiply: return distributed(id, Op::Multiply, termsOf(node.a), termsOf(node.b));
        case Op::Divide: return distributed(id, Op::Divide, termsOf(node.a), {{node.b, false}});
        default: return {{id, false}};
        }
    }

private:
    static std::vector<Term> joined(std::vector<Term> first, const std::vector<Term>& second) {
        first.insert(first.end(), second.begin(), second.end());
        return first;
    }

    std::vector<Term> negated(std::vector<Term> terms) {
        for (Term& term : terms)
            term = {graph_.negate(term.node), !term.negative};
        return terms;
    }

    /// I·(βS − γ) hides a loss and is opened. β·I·(1 − I) is one gain, the bracket being the susceptibles.
    [[nodiscard]] bool hidesLoss(const std::vector<Term>& terms) const {
        return std::ranges::any_of(
            terms, [&](const Term& term) { return term.negative && graph_[term.node].variables == 0; });
    }

    std::vector<Term> distributed(NodeId whole, Op op, const std::vector<Term>& left,
                                  const std::vector<Term>& right) {
        const auto mustOpen = [&](const std::vector<Term>& sum, const std::vector<Term>& other) {
            const bool scaledFlows =
                graph_[other[0].node].variables == 0 && other.size() == 1 &&
                std::ranges::any_of(sum, [&](const Term& term) { return !isAffine(graph_, term.node); });
            return sum.size() == 1 || hidesLoss(sum) || scaledFlows;
        };
        const Node node = graph_[whole];
        const std::vector<Term> firsts = mustOpen(left, right) ? left : std::vector<Term>{{node.a, false}};
        const std::vector<Term> seconds = mustOpen(right, left) ? right : std::vector<Term>{{node.b, false}};
        if ((budget_ -= static_cast<int>(firsts.size() * seconds.size())) < 0)
            return {{whole, false}};
        std::vector<Term> products;
        for (const Term& a : firsts)
            for (const Term& b : seconds)
                products.push_back({graph_.make(op, a.node, b.node), a.negative != b.negative});
        return products;
    }

    Graph& graph_;
    int budget_ = 1000;
};

} // namespace

InfectionTerms findInfectionTerms(Model& model, const std::map<int, NodeId>& stated) {
    InfectionTerms result{.stated = !stated.empty()};
    std::vector<NodeId>& terms = result.terms;
    for (const auto& [variable, node] : stated) {
        result.rows.push_back(variable);
        terms.push_back(node);
    }
    for (const int variable : stated.empty() ? model.infected : std::vector<int>{}) {
        for (const Term& term : Splitter(model.graph).termsOf(model.rates[variable])) {
            if (!isAffine(model.graph, term.node)) {
                result.rows.push_back(variable);
                terms.push_back(term.node);
            }
        }
    }
    result.gradients = Program(model.graph, jacobianOf(model.graph, terms, model.size()), model.size());
    return result;
}

} // namespace epiphase

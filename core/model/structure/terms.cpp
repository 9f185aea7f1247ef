#include "core/model/structure/terms.h"

#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

using Terms = std::vector<Term>;

class Splitter {
public:
    Splitter(Model& model, int variable, Expansion expansion)
        : model_(model), graph_(model.graph), variable_(variable), expansion_(expansion) {}

    Terms split(NodeId id) {
        if (graph_.is(id, 0))
            return {};
        return isSum(id) && !isNamed(id) ? splitSum(id) : splitProduct(id);
    }

private:
    [[nodiscard]] bool isSum(NodeId id) const {
        return graph_[id].op == Op::Add || graph_[id].op == Op::Subtract;
    }
    [[nodiscard]] bool isNamed(NodeId id) const { return model_.epidemiology.names.contains(id); }

    [[nodiscard]] VariableSet variablesIn(const Term& term) const {
        VariableSet variables;
        for (const auto* list : {&term.factors, &term.divisors})
            for (const NodeId id : *list)
                variables |= graph_[id].variables;
        return variables;
    }

    static bool hasBothSigns(const Terms& terms) {
        const auto losses = std::ranges::count(terms, true, &Term::negative);
        return losses > 0 && losses < std::ssize(terms);
    }

    Terms splitSum(NodeId id) {
        if (--budget_ < 0)
            return {{false, {id}}};
        const Node node = graph_[id];
        Terms terms = split(node.a);
        for (Term& term : split(node.b)) {
            term.negative ^= node.op == Op::Subtract;
            terms.push_back(std::move(term));
        }
        return terms;
    }

    /// A name is kept unless it hides both a gain and a loss.
    bool keepsName(NodeId id) {
        if (!isNamed(id) || expansion_ == Expansion::Thorough)
            return false;
        Term product;
        flatten(id, false, product);
        const Terms terms = distribute(product);
        return !hasBothSigns(terms) && !terms.front().negative;
    }

    void gather(NodeId id, bool inDenominator, Term& product) {
        if (--budget_ < 0 || (!isSum(id) && keepsName(id)))
            listOf(product, inDenominator).push_back(id);
        else
            flatten(id, inDenominator, product);
    }

    static std::vector<NodeId>& listOf(Term& term, bool inDenominator) {
        return inDenominator ? term.divisors : term.factors;
    }

    void flatten(NodeId id, bool inDenominator, Term& product) {
        const Node node = graph_[id];
        if (node.op == Op::Multiply || node.op == Op::Divide) {
            gather(node.a, inDenominator, product);
            gather(node.b, inDenominator != (node.op == Op::Divide), product);
        } else if (node.op == Op::Negate || (node.op == Op::Constant && node.value < 0)) {
            product.negative = !product.negative;
            gather(graph_.negate(id), inDenominator, product);
        } else if (!graph_.is(id, 1)) {
            listOf(product, inDenominator).push_back(id);
        }
    }

    Terms splitProduct(NodeId id) {
        Term product;
        gather(id, false, product);
        return distribute(product);
    }

    /// Whether the sum is a constant minus terms in the variables, as 1 − I and N − V − I − R are. The
    /// constant may itself be a difference.
    [[nodiscard]] bool isComplementOfVariables(const Terms& sum) const {
        const auto isConstant = [&](const Term& term) { return variablesIn(term).empty(); };
        const auto isVariableGain = [&](const Term& term) { return !term.negative && !isConstant(term); };
        return hasBothSigns(sum) && !std::ranges::all_of(sum, isConstant) &&
               std::ranges::none_of(sum, isVariableGain);
    }

    [[nodiscard]] bool isBareVariable(const Term& term) const {
        return term.factors.size() == 1 && term.divisors.empty() &&
               graph_[term.factors[0]].op == Op::Variable;
    }

    [[nodiscard]] bool staysUnexpanded(NodeId bracket, const Terms& sum, const Term& others) const {
        const bool asTyped = expansion_ == Expansion::AsTyped;
        const bool alone = others.factors.empty() && others.divisors.empty();
        if (graph_[bracket].variables.empty() && hasBothSigns(sum)) {
            const auto isNumber = [&](NodeId id) { return graph_[id].op == Op::Constant; };
            const bool isComplement = std::ranges::any_of(sum, [&](const Term& term) {
                return !term.negative && std::ranges::all_of(term.factors, isNumber);
            });
            // (β − γ) I is a gain and a loss, but (β₁ − β₂) S I is one rate.
            return isComplement ||
                   (!variablesIn(others).empty() && !isBareVariable(varyingPartOf(graph_, others)));
        }
        if (isComplementOfVariables(sum)) {
            const bool isCompartment = isNamed(bracket) && !alone && isAffine(graph_, bracket);
            return isCompartment || (asTyped && !variablesIn(others).empty());
        }
        if (hasBothSigns(sum) || sum.front().negative)
            return false;
        if (std::ranges::all_of(sum, [&](const Term& term) { return isBareVariable(term); })) {
            const bool isBirths =
                graph_[bracket].variables.contains(variable_) && variablesIn(others).empty();
            if (isBirths || isNamed(bracket))
                return true;
        }
        // A force of infection that sums over many groups is one rate.
        constexpr std::size_t maxExpandedTerms = 8;
        const bool isLong =
            sum.size() > maxExpandedTerms || (model_.source.hasIndices && !graph_[bracket].variables.empty());
        return asTyped && (isNamed(bracket) || (isLong && !variablesIn(others).empty()));
    }

    /// Evaluates at the default parameter values. Results are cached, as the factors of a deep formula share
    /// most of their subexpressions.
    double valueOfConstant(NodeId id) {
        while (std::ssize(constants_) <= id) {
            const Node node = graph_[static_cast<NodeId>(constants_.size())];
            if (node.op == Op::Parameter)
                constants_.push_back(model_.symbols.parameters[node.a].value);
            else if (node.varies() || operandCount(node.op) == 0)
                constants_.push_back(node.value);
            else
                constants_.push_back(apply(node.op, constants_[node.a], constants_[node.b]));
        }
        return constants_[id];
    }

    /// A factor that is negative at the model's own values turns a gain into a loss.
    void appendUnexpanded(Terms& terms, NodeId factor) {
        const Node node = graph_[factor];
        const bool negative = !node.varies() && node.op != Op::Constant && valueOfConstant(factor) < 0;
        for (Term& term : terms) {
            term.negative ^= negative;
            term.factors.push_back(negative ? graph_.negate(factor) : factor);
        }
    }

    Terms distribute(const Term& product) {
        constexpr std::size_t maxTerms = 200;
        Terms terms{{product.negative, {}, product.divisors}};
        for (const NodeId factor : product.factors) {
            Term others = product;
            takeOut(others.factors, {factor});
            const bool isPower = std::ranges::count(others.factors, factor) > 0;
            const Terms sum = isSum(factor) && !isPower && budget_ > 0 ? splitSum(factor) : Terms{};
            if (sum.empty() || terms.size() * sum.size() > maxTerms || staysUnexpanded(factor, sum, others)) {
                appendUnexpanded(terms, factor);
                continue;
            }
            Terms expanded;
            for (const Term& before : terms) {
                for (const Term& piece : sum) {
                    Term& term = expanded.emplace_back(before);
                    term.negative ^= piece.negative;
                    term.factors.insert(term.factors.end(), piece.factors.begin(), piece.factors.end());
                    term.divisors.insert(term.divisors.end(), piece.divisors.begin(), piece.divisors.end());
                }
            }
            budget_ -= static_cast<int>(expanded.size());
            terms = std::move(expanded);
        }
        return terms;
    }

    Model& model_;
    Graph& graph_;
    int variable_;
    Expansion expansion_;
    Values constants_;  ///< By node.
    int budget_ = 1500; ///< Also bounds the recursion depth. Once it is spent, nothing more is expanded.
};

/// Removes and returns the factors, or the divisors, that all the terms share.
std::vector<NodeId> takeCommon(Terms& terms, std::vector<NodeId> Term::*list) {
    std::vector<NodeId> common;
    for (const NodeId id : std::vector(terms.front().*list)) {
        if (!std::ranges::all_of(terms,
                                 [&](const Term& term) { return std::ranges::count(term.*list, id) > 0; }))
            continue;
        common.push_back(id);
        for (Term& term : terms)
            takeOut(term.*list, {id});
    }
    return common;
}

} // namespace

std::vector<Term> termsOf(Model& model, NodeId formula, int variable, Expansion expansion) {
    return Splitter(model, variable, expansion).split(formula);
}

NodeId productOf(Graph& graph, const Term& term) {
    const auto multiplied = [&](const std::vector<NodeId>& factors) {
        NodeId product = graph.constant(1);
        for (const NodeId factor : factors)
            product = graph.multiply(product, factor);
        return product;
    };
    const NodeId numerator = multiplied(term.factors);
    return graph.divide(numerator, multiplied(term.divisors));
}

Term varyingPartOf(const Graph& graph, Term term) {
    const auto isConstant = [&](NodeId id) { return !graph[id].varies(); };
    std::erase_if(term.factors, isConstant);
    std::erase_if(term.divisors, isConstant);
    return term;
}

Term factoredSum(Graph& graph, std::vector<Term> terms) {
    if (terms.size() == 1)
        return terms.front();
    Term result{false, takeCommon(terms, &Term::factors), takeCommon(terms, &Term::divisors)};
    NodeId sum = graph.constant(0);
    for (const Term& term : terms)
        sum = graph.make(term.negative ? Op::Subtract : Op::Add, sum, productOf(graph, term));
    // Coefficients stand before variables.
    const auto firstVarying =
        std::ranges::find_if(result.factors, [&](NodeId id) { return graph[id].varies(); });
    result.factors.insert(graph[sum].varies() ? result.factors.end() : firstVarying, sum);
    return result;
}

bool takeOut(std::vector<NodeId>& list, const std::vector<NodeId>& wanted) {
    std::vector<NodeId> rest = list;
    for (const NodeId id : wanted) {
        const auto found = std::ranges::find(rest, id);
        if (found == rest.end())
            return false;
        rest.erase(found);
    }
    list = std::move(rest);
    return true;
}

double typicalValue(const Model& model, NodeId formula, double level) {
    if (const Node node = model.graph[formula]; node.op == Op::Parameter)
        return model.symbols.parameters[node.a].value;
    const Program program(model.graph, {&formula, 1}, model.size());
    Evaluator evaluator(program, model.defaultValues());
    evaluator.run(Values(model.size(), level).data(), model.dynamics.startTime);
    return evaluator[0];
}

} // namespace epiphase

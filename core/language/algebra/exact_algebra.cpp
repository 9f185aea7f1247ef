#include "core/language/algebra/exact_algebra.h"

#include "core/language/algebra/expansion.h"

#include <algorithm>

namespace epiphase {
namespace {

using GiNaC::ex;
using GiNaC::numeric;
using Row = std::vector<numeric>;

/// Exact Gauss–Jordan elimination, taking the columns in the given order. Removes the zero rows, and returns
/// the pivot column of each remaining row.
std::vector<int> eliminate(std::vector<Row>& rows, const std::vector<int>& columns) {
    std::vector<int> pivots;
    for (const int column : columns) {
        const auto next = rows.begin() + std::ssize(pivots);
        const auto chosen =
            std::find_if(next, rows.end(), [&](const Row& row) { return !row[column].is_zero(); });
        if (chosen == rows.end())
            continue;
        std::iter_swap(next, chosen);
        const numeric divisor = (*next)[column];
        for (numeric& entry : *next)
            entry = entry / divisor;
        for (Row& row : rows) {
            const numeric multiple = row[column];
            for (std::size_t k = 0; &row != &*next && !multiple.is_zero() && k < row.size(); ++k)
                row[k] = row[k] - multiple * (*next)[k];
        }
        pivots.push_back(column);
    }
    rows.resize(pivots.size());
    return pivots;
}

} // namespace

struct ExactAlgebra::Implementation {
    Implementation(Graph& formulas, std::span<const double> parameters)
        : graph(formulas), expander(formulas, parameters) {}

    NodeId nodeOf(const Monomial& term) {
        NodeId product = graph.constant(GiNaC::abs(term.coefficient).to_double());
        for (const auto& [symbol, power] : term.powers)
            for (int k = 0; k < power; ++k)
                product = graph.multiply(product, expander.nodeOf(symbol));
        for (const auto& [symbol, power] : term.powers)
            for (int k = 0; k < -power; ++k)
                product = graph.divide(product, expander.nodeOf(symbol));
        return product;
    }

    // Declared first, so that the lock is held until every expression has been destroyed.
    std::scoped_lock<std::mutex> lock{ginacMutex()};
    Graph& graph;
    Expander expander;
    std::map<ex, int, GiNaC::ex_is_less> forms;
};

ExactAlgebra::ExactAlgebra(Graph& graph, std::span<const double> parameters)
    : implementation_(std::make_unique<Implementation>(graph, parameters)) {}

ExactAlgebra::~ExactAlgebra() = default;

ExactAlgebra::Form ExactAlgebra::formOf(NodeId formula) {
    auto& forms = implementation_->forms;
    const ex polynomial = implementation_->expander.expand(formula);
    return static_cast<Form>(forms.try_emplace(polynomial, static_cast<int>(forms.size())).first->second);
}

bool ExactAlgebra::isSumOf(NodeId whole, std::span<const NodeId> parts) {
    ex difference = implementation_->expander.expand(whole);
    for (const NodeId part : parts)
        difference -= implementation_->expander.expand(part);
    return difference.is_zero();
}

bool ExactAlgebra::vanishes(NodeId formula, VariableSet zeros) {
    return implementation_->expander.expand(formula, zeros).is_zero();
}

std::vector<ExactAlgebra::Relation> ExactAlgebra::relationsAmong(std::span<const NodeId> formulas,
                                                                 const std::vector<int>& pivotOrder) {
    Expander& expander = implementation_->expander;
    // Each monomial's coefficient in the weighted sum must vanish, which is one linear equation for the
    // weights.
    std::map<std::map<int, int>, Row> equations;
    for (std::size_t k = 0; k < formulas.size(); ++k)
        for (const Monomial& term : expander.monomialsOf(expander.reduce(expander.expand(formulas[k]))))
            equations.try_emplace(term.powers, formulas.size()).first->second[k] = term.coefficient;
    std::vector<Row> rows;
    for (auto& [monomial, row] : equations)
        rows.push_back(std::move(row));
    const std::vector<int> dependent = eliminate(rows, {pivotOrder.rbegin(), pivotOrder.rend()});

    std::vector<Relation> relations;
    for (const int pivot : pivotOrder) {
        if (std::ranges::count(dependent, pivot) > 0)
            continue;
        Relation& relation = relations.emplace_back(Relation{std::vector<double>(formulas.size()), pivot});
        relation.weights[pivot] = 1;
        for (std::size_t k = 0; k < dependent.size(); ++k)
            relation.weights[dependent[k]] = (-rows[k][pivot]).to_double();
    }
    return relations;
}

NodeId ExactAlgebra::withoutCancellation(NodeId formula) {
    constexpr std::size_t maxTerms = 40;
    Graph& graph = implementation_->graph;
    Expander& expander = implementation_->expander;
    const std::vector<Monomial> terms = expander.monomialsOf(expander.expand(formula));
    // Op::Gate masks an undefined branch, which an ordinary product would not.
    const auto isGate = [&](NodeId id) { return graph[id].op == Op::Gate; };
    if (!expander.hasCancelled(formula) || terms.size() > maxTerms ||
        std::ranges::any_of(graph.partsOf({&formula, 1}), isGate))
        return formula;
    NodeId sum = graph.constant(0);
    for (const Monomial& term : terms)
        sum = graph.make(term.coefficient.is_negative() ? Op::Subtract : Op::Add, sum,
                         implementation_->nodeOf(term));
    return sum;
}

bool ExactAlgebra::isIncomplete() const {
    return implementation_->expander.isIncomplete();
}

} // namespace epiphase

#pragma once

#include "core/language/expression/graph.h"

#include <memory>

namespace epiphase {

/// Exact answers about the formulas of one graph, on GiNaC. Formulas are multiplied out over the rationals,
/// with each function and each sum under a fraction bar as a symbol of its own. A part that is too large to
/// multiply out becomes a symbol too, so an identity may be missed but none is invented. GiNaC is not
/// thread-safe: while one of these lives, the making of another waits.
class ExactAlgebra {
public:
    /// The same for formulas that are identically equal.
    enum class Form : int {};

    /// Weights whose sum with some formulas is zero. The pivot has weight 1, and is in no other relation.
    struct Relation {
        std::vector<double> weights{};
        int pivot = 0;
    };

    /// Of the parameters' values only the signs are used, and only by vanishes().
    ExactAlgebra(Graph& graph, std::span<const double> parameters);
    ~ExactAlgebra();

    Form formOf(NodeId formula);
    bool isSumOf(NodeId whole, std::span<const NodeId> parts);
    /// Whether it is zero wherever those variables are zero and the others positive.
    bool vanishes(NodeId formula, VariableSet zeros);
    /// A basis of the relations with constant weights. Pivots are chosen as early in `pivotOrder` as they can
    /// be.
    std::vector<Relation> relationsAmong(std::span<const NodeId> formulas,
                                         const std::vector<int>& pivotOrder);
    /// The same value without terms that cancel, whose rounding errors would not: m (M + V) − m M gives m V.
    NodeId withoutCancellation(NodeId formula);
    /// Whether some part was too large.
    [[nodiscard]] bool isIncomplete() const;

private:
    struct Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace epiphase

#pragma once

#include "core/language/expression/graph.h"

#include <memory>

namespace epiphase {

/// Exact identity tests on the formulas of one graph, using GiNaC. Formulas are expanded into polynomials
/// over the rationals, in which each function call and each sum in a denominator is an opaque symbol. So is
/// any subexpression that is too large to expand, so a true identity may be missed but a false one is never
/// reported. GiNaC is not thread-safe: the constructor blocks while another instance exists.
class ExactAlgebra {
public:
    /// Identifies a canonical form. Formulas with the same Form are identically equal.
    enum class Form : int {};

    /// A linear relation: the weighted sum of some formulas is identically zero. The pivot has weight 1, and
    /// is in no other relation.
    struct Relation {
        std::vector<double> weights{};
        int pivot = 0;
    };

    /// Only the signs of the parameter values are used, and only by vanishes().
    ExactAlgebra(Graph& graph, std::span<const double> parameters);
    ~ExactAlgebra();

    Form formOf(NodeId formula);
    bool isSumOf(NodeId whole, std::span<const NodeId> parts);
    /// Whether the formula is zero wherever those variables are zero and the others are positive.
    bool vanishes(NodeId formula, VariableSet zeros);
    /// A basis of the linear relations with constant weights: the null space of the matrix of monomial
    /// coefficients. Applied to the right-hand sides, it gives the conservation laws. Pivots are chosen as
    /// early in `pivotOrder` as possible.
    std::vector<Relation> relationsAmong(std::span<const NodeId> formulas,
                                         const std::vector<int>& pivotOrder);
    /// An equal formula without the terms that cancel exactly, and so without their rounding errors: m (M +
    /// V) − m M gives m V.
    NodeId withoutCancellation(NodeId formula);
    /// Whether some subexpression was too large to expand.
    [[nodiscard]] bool isIncomplete() const;

private:
    struct Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace epiphase

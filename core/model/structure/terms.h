#pragma once

#include "core/model/model.h"

namespace epiphase {

/// One signed product in a right-hand side.
struct Term {
    bool negative = false;
    std::vector<NodeId> factors{};
    std::vector<NodeId> divisors{};
};

enum class Expansion {
    /// (γ + μ) I and I (β S − γ) are opened. Names, 1 − p, and a bracket that stands for the susceptibles are
    /// not.
    AsTyped,
    /// Names and such brackets too, but for a total such as N = S + I + R.
    Thorough,
};

/// Splits a formula in the equation of `variable`. No term is ever cancelled against another.
std::vector<Term> termsOf(Model& model, NodeId formula, int variable,
                          Expansion expansion = Expansion::AsTyped);

/// Without the sign.
NodeId productOf(Graph& graph, const Term& term);
/// The factors and divisors that change along an orbit. Like terms have the same.
Term varyingPartOf(const Graph& graph, Term term);
/// The terms as one, with their common factors taken out: μ I + d I gives (μ + d) I. The first must be a
/// gain.
Term factoredSum(Graph& graph, std::vector<Term> terms);
/// Takes each of `wanted` out of `list`, if it has them all.
bool takeOut(std::vector<NodeId>& list, const std::vector<NodeId>& wanted);
/// The value of a formula at the model's own parameter values, with every variable at `level`.
double typicalValue(const Model& model, NodeId formula, double level = 0);

} // namespace epiphase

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
    /// Expands (γ + μ) I and I (β S − γ), but not names, 1 − p, or a factor that represents the susceptibles.
    AsTyped,
    /// Also expands names and those factors, except for a population size such as N = S + I + R.
    Thorough,
};

/// Splits a formula in the equation of `variable`. No term is ever cancelled against another.
std::vector<Term> termsOf(Model& model, NodeId formula, int variable,
                          Expansion expansion = Expansion::AsTyped);

/// The term's product, without its sign.
NodeId productOf(Graph& graph, const Term& term);
/// The factors and divisors that change along an orbit. Like terms have the same.
Term varyingPartOf(const Graph& graph, Term term);
/// The sum of the terms with common factors extracted: μ I + d I gives (μ + d) I. The first term must be
/// positive.
Term factoredSum(Graph& graph, std::vector<Term> terms);
/// If `list` contains all of `wanted`, as a multiset, removes them and returns true.
bool takeOut(std::vector<NodeId>& list, const std::vector<NodeId>& wanted);
/// The value of a formula at the model's own parameter values, with every variable at `level`.
double typicalValue(const Model& model, NodeId formula, double level = 0);

} // namespace epiphase

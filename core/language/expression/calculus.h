#pragma once

#include "core/language/expression/graph.h"
#include <map>

namespace epiphase {

/// Exact derivatives with respect to a variable, a parameter or time, by forward-mode differentiation of the
/// graph (Griewank and Walther 2008). A step function's derivative is taken as zero, and a delayed value's is
/// that at a steady state.
std::vector<NodeId> differentiate(Graph& graph, std::span<const NodeId> formulas, NodeId by);
NodeId differentiate(Graph& graph, NodeId formula, NodeId by);

/// The time derivative of a formula along the solutions of x′ = rates.
NodeId lieDerivative(Graph& graph, NodeId formula, std::span<const NodeId> rates);
/// The Jacobian in column-major order: the entry for formula i and variable j is at i + j·formulas.size().
std::vector<NodeId> jacobianOf(Graph& graph, std::span<const NodeId> formulas, int variableCount);

/// The formulas with some of their parts replaced by other formulas.
std::vector<NodeId> withPartsReplaced(Graph& graph, std::span<const NodeId> formulas,
                                      const std::map<NodeId, NodeId>& replacements);
/// The formulas with some variables replaced by other formulas.
std::vector<NodeId> withVariablesReplaced(Graph& graph, std::span<const NodeId> formulas,
                                          const std::map<int, NodeId>& replacements);
/// The formulas with those variables set to zero. A product with a zero factor becomes zero, even if it would
/// be 0/0.
std::vector<NodeId> withZeros(Graph& graph, std::span<const NodeId> formulas, VariableSet zeros);

/// Whether the formula is of the first degree at most in the variables.
bool isAffine(const Graph& graph, NodeId formula);

/// The factors that depend on the variables; the formula is zero where one of them is.
std::vector<NodeId> factorsOf(const Graph& graph, NodeId formula);

/// The delayed values among the formulas' parts.
std::vector<NodeId> delayedValuesIn(const Graph& graph, std::span<const NodeId> formulas);
bool hasDelay(const Graph& graph, NodeId formula);
/// The formula at a steady state, where each delayed value is its variable.
NodeId withoutDelays(Graph& graph, NodeId formula);
/// The formula's value at that time before now.
NodeId delayedBy(Graph& graph, NodeId formula, NodeId delay);

} // namespace epiphase

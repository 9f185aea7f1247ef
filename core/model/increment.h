#pragma once

#include "core/language/expression/graph.h"

namespace epiphase {

/// The change F(x) − x of a map's variable in one step. It is written as gains and losses, so that (1 − γ) I
/// gives the loss γ I and S exp(−β I) gives the loss (1 − exp(−β I)) S, and the flows can be matched as in a
/// differential equation.
NodeId incrementOf(Graph& graph, NodeId next, int variable, bool isInfected);

} // namespace epiphase

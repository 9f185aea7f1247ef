#pragma once

#include "core/base/spellings.h"
#include "core/language/expression/graph.h"

namespace epiphase {

/// The conditional if(condition, a, b), and what its conditions are made of. A condition is 1 or 0.
enum class Logic { Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual, And, Or, Not, If };
constexpr Spellings<Logic, 10> logicSpellings{{"<", "<=", ">", ">=", "=", "!=", "and", "or", "not", "if"}};

/// The graph has no branches. It gets steps and gates, whose discontinuities the solver locates.
NodeId makeLogic(Graph& graph, Logic logic, std::span<const NodeId> operands);
double applyLogic(Logic logic, std::span<const double> operands);

} // namespace epiphase

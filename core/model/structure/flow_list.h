#pragma once

#include "core/model/model.h"

namespace epiphase {

/// The sum of all flows with the same source and target.
struct Arc {
    std::optional<int> from{};
    std::optional<int> to{};
    std::optional<Syntax> rate{}; ///< The formula, as spell() writes it.
    bool newInfection = false;    ///< At least one of the flows is a new infection.
    NodeId formula = 0;
};

/// Converts a node to a syntax tree, with derived quantities written by name. Empty if it is too long.
std::optional<Syntax> spell(const Model& model, NodeId formula);
/// The ends of the flows may be any quantities. The formulas are added to the model's graph.
std::vector<Arc> mergeFlows(Model& model, const std::vector<Flow>& flows);
std::vector<Arc> arcsOf(Model model);

} // namespace epiphase

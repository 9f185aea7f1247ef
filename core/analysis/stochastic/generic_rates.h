#pragma once

#include "core/model/model.h"

namespace epiphase {

/// Compares rates by their values at two generic points of the state and the parameters, where two formulas
/// agree only if they are the same function.
class GenericRates {
public:
    /// `graph` is a copy of the model's, and may grow.
    GenericRates(const Model& model, const Graph& graph) : model_(model), graph_(graph) {}

    /// The number c for which `rate` = c·`unit`, if there is one.
    [[nodiscard]] std::optional<double> ratio(NodeId rate, NodeId unit);
    [[nodiscard]] bool areSame(NodeId first, NodeId second);

private:
    const std::array<double, 2>& valuesOf(NodeId rate);

    const Model& model_;
    const Graph& graph_;
    std::map<NodeId, std::array<double, 2>> values_;
};

} // namespace epiphase

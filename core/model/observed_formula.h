#pragma once

#include "core/model/model.h"

namespace epiphase {

/// The name for the incidence in the hosts, unless the model defines this name itself.
constexpr const char* newCasesName = "new_cases";
/// The parameter that is added to a model for the reporting fraction.
constexpr const char* reportedName = "reported";

/// Parses a formula in the model's names into a node of `graph`, which must be a copy of the model's graph.
NodeId resolveObserved(const Model& model, Graph& graph, std::string_view formula);
bool usesName(std::string_view formula, std::string_view name);
/// The indices of the infection terms that are in the hosts' equations.
std::vector<int> infectionTermsOfHosts(const Model& model);

/// The incidence in the hosts. Throws InputError if it is not known.
NodeId newCasesIn(const Model& model, Graph& graph);

} // namespace epiphase

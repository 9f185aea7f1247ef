#pragma once

#include "core/model/stochastic_settings.h"

namespace epiphase {

/// The sum of the hosts' compartments at the start, or of all compartments if nobody is infected.
double initialHosts(const InitialValueProblem& problem);
/// Whether the hosts add up to about 1 at most, and so are not a number of people.
bool isInFractions(const InitialValueProblem& problem);
/// The same, or any other model whose start is too small and broken to be a number of individuals.
bool needsPopulation(const InitialValueProblem& problem);
/// Whether such a model has more populations than the hosts.
bool needsVectorsPerHost(const InitialValueProblem& problem);

/// The user's number, or else the model's own formula, as a node of `graph`, which is a copy of the model's.
std::optional<NodeId> populationFormula(const StochasticInput& input, Graph& graph);
std::optional<NodeId> vectorsPerHostFormula(const StochasticInput& input, Graph& graph);
/// The scene's setup, with the present values of those formulas where the user gave none.
StochasticSettings effectiveStochasticSettings(const StochasticInput& input);

} // namespace epiphase

#pragma once

#include "core/model/stochastic_settings.h"

namespace epiphase {

/// The initial sum of the host compartments, or of all compartments if the model has no infected variables.
double initialHosts(const InitialValueProblem& problem);
/// Whether the hosts sum to at most about 1, and so are fractions and not numbers of individuals.
bool isInFractions(const InitialValueProblem& problem);
/// Whether stochastic simulation needs a population size: the model is in fractions, or its initial values
/// are small and not integers.
bool needsPopulation(const InitialValueProblem& problem);
/// The variables that need a scale other than the hosts'. Beside hosts in fractions they are all the other
/// populations, and beside hosts in numbers they are those in fractions.
VariableSet vectorVariables(const InitialValueProblem& problem);
/// Whether a population besides the hosts is so large that it must be in numbers of individuals.
bool hasCountedVectors(const InitialValueProblem& problem);
/// Whether stochastic simulation needs the number of vectors, since they are in fractions or relative to the
/// hosts.
bool needsVectorsPerHost(const InitialValueProblem& problem);

/// The value in the settings, or else the model's formula, as a node of `graph`, which must be a copy of the
/// model's graph.
std::optional<NodeId> populationFormula(const StochasticInput& input, Graph& graph);
std::optional<NodeId> vectorsPerHostFormula(const StochasticInput& input, Graph& graph);
/// The input's settings, with each missing size replaced by the current value of the model's formula.
StochasticSettings effectiveStochasticSettings(const StochasticInput& input);

} // namespace epiphase

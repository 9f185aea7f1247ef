#pragma once

#include "core/model/model.h"

namespace epiphase {

/// How much one firing of the reaction changes the conserved quantity. Rounding error gives exactly zero.
double changeOf(const ConservationLaw& law, const Reaction& reaction);

/// The terms of X' = −2 k X² and P' = k X² are one reaction, 2 X → P. Joins the reactions that have
/// proportional propensities, and that keep the conservation laws only together. A reaction consumes n of a
/// compartment only if its propensity is of order n in it, as under mass action.
void joinToConserve(const Model& model, Graph& graph, std::vector<Reaction>& reactions);

/// The conservation laws that an arrival or a departure breaks, so that the runs keep them only on average.
std::vector<ConservationLaw> lawsKeptOnAverage(const Model& model, const std::vector<Reaction>& reactions);

} // namespace epiphase

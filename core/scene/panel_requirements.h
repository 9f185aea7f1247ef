#pragma once

#include "core/model/model.h"
#include "core/scene/panel.h"

namespace epiphase {

// What panels require of a model. Each function returns the reason if the model does not meet the
// requirement, and otherwise an empty text.

Text needsOrdinaryEquations(const Model& model);
Text needsMap(const Model& model);
Text needsNoDelay(const Model& model);
Text needsIndices(const Model& model);
Text needsHostGroups(const Model& model);
Text needsFewEnoughToContinue(const Model& model);
Text needsEquilibria(const Model& model);
Text needsOneFreeVariable(const Model& model);
Text needsTwoFreeVariables(const Model& model);
Text needsExactlyTwoVariables(const Model& model);
Text needsTwoVariables(const Model& model);
Text needsTwoQuantities(const Model& model);
Text needsThreeQuantities(const Model& model);
Text needsCompoundSystem(const Model& model);
Text needsAParameter(const Model& model);
Text needsTwoParameters(const Model& model);
Text needsCompartments(const Model& model);
Text needsFlows(const Model& model);
Text needsInfected(const Model& model);
Text needsR0(const Model& model);
Text needsSteadyOrSeasonal(const Model& model);
Text needsSomethingToMap(const Model& model);
Text needsDimensionForCycles(const Model& model);
Text needsLyapunovFunction(const Model& model);

/// Whether the layer means something only for an ordinary differential equation.
bool needsVectorField(Layer layer);
bool appliesTo(Layer layer, const Model& model);

} // namespace epiphase

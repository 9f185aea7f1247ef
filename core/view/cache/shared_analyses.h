#pragma once

#include "core/analysis/cycles/cycle_branches.h"
#include "core/analysis/cycles/cycles.h"
#include "core/analysis/equilibria/parameter_plane.h"
#include "core/model/model_setup.h"
#include "core/view/cache/analysis_cache.h"

namespace epiphase {

// The inputs of slow analyses, made so that they do not change while the user does something that the result
// does not depend on. An input is a cache key, so each change starts the analysis again.

/// For an analysis that takes from the initial condition only the conserved quantities and the box in which
/// to search. The first orbit's serves as long as its box holds the selected one, so a new orbit starts no
/// analysis.
InitialValueProblem searchProblemOf(const ModelSetup& setup);
/// With a fixed value for a parameter that the analysis sweeps, so that dragging it starts no analysis.
InitialValueProblem sweeping(InitialValueProblem problem, const ParameterSweep& sweep);
InitialValueProblem sweeping(InitialValueProblem problem, const ParameterPlane& plane);

DiagramInput diagramInputOf(const ModelSetup& setup, int parameter);

// These give an empty result where the analysis does not apply.
AnalysisResult<Diagram> askDiagram(AnalysisSource& source, const ModelSetup& setup, int parameter,
                                   Requester requester = {});
AnalysisResult<Cycles> askCycles(AnalysisSource& source, const ModelSetup& setup);
/// Without `searchWidely`, only a Hopf point in the diagram or periodic forcing makes it apply.
AnalysisResult<CycleDiagram> askCycleDiagram(AnalysisSource& source, const ModelSetup& setup, int parameter,
                                             const AnalysisResult<Diagram>& diagram, bool searchWidely);

} // namespace epiphase

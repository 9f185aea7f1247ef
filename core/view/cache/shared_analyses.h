#pragma once

#include "core/analysis/cycles/cycle_branches.h"
#include "core/analysis/cycles/cycles.h"
#include "core/analysis/equilibria/parameter_plane.h"
#include "core/model/model_setup.h"
#include "core/view/cache/analysis_cache.h"

namespace epiphase {

// The inputs of background analyses. An input is a cache key, so each change to it restarts the analysis.
// These inputs therefore stay the same when the user changes something that the result does not depend on.

/// The problem for an analysis that uses the initial condition only for the conserved quantities and the
/// search box. It has the first orbit's initial condition as long as that box contains the selected one, so
/// adding an orbit restarts no analysis.
InitialValueProblem searchProblemOf(const ModelSetup& setup);
/// The problem with a fixed value for each swept parameter, so that dragging that parameter restarts no
/// analysis.
InitialValueProblem sweeping(InitialValueProblem problem, const ParameterSweep& sweep);
InitialValueProblem sweeping(InitialValueProblem problem, const ParameterPlane& plane);

DiagramInput diagramInputOf(const ModelSetup& setup, int parameter);

// These give an empty result where the analysis does not apply.
AnalysisResult<Diagram> askDiagram(AnalysisSource& source, const ModelSetup& setup, int parameter,
                                   Requester requester = {});
AnalysisResult<Cycles> askCycles(AnalysisSource& source, const ModelSetup& setup);
/// Without `searchWidely`, cycles are continued only if the diagram has a point at which an oscillation
/// starts, or the model is periodically forced.
AnalysisResult<CycleDiagram> askCycleDiagram(AnalysisSource& source, const ModelSetup& setup, int parameter,
                                             const AnalysisResult<Diagram>& diagram, bool searchWidely);

} // namespace epiphase

#pragma once

#include "core/scene/scene.h"
#include "core/view/picture/picture.h"

namespace epiphase {

Text nameOf(Likelihood likelihood);
/// A parameter or a start such as I(0), typeset.
Text fittableSymbol(const std::string& name);
/// What a column is compared with: its formula, and for a count the period.
Text meaningOfColumn(const Scene& scene, const Observed& column);

/// "β = 1.67 (1.60 to 1.74)" for each that the data decide, then R0.
std::vector<Text> estimateLines(const Fit& fit);
/// The likelihood, and how close the fit is.
Text fitMeasures(const Fit& fit);
/// What must be known before the estimates are believed.
std::vector<Text> fitWarnings(const Fit& fit);
/// The same of the way that the data are compared, whether fitted or not.
std::vector<Text> dataWarnings(const Scene& scene);

} // namespace epiphase

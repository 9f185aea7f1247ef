#pragma once

#include "core/scene/scene.h"
#include "core/view/picture/picture.h"

namespace epiphase {

Text nameOf(Likelihood likelihood);
/// A parameter, or an initial value such as I(0), typeset.
Text fittableSymbol(const std::string& name);
/// What a column is compared with: its formula, and for incidence the reporting period.
Text meaningOfColumn(const Scene& scene, const Observed& column);

/// "β = 1.67 (1.60 to 1.74)" for each estimate that is not in a non-identifiable group, then R0.
std::vector<Text> estimateLines(const Fit& fit);
/// The goodness of fit: the sum of squares, the log-likelihood and the AIC.
Text fitMeasures(const Fit& fit);
/// Warnings about identifiability, open confidence intervals and overdispersion.
std::vector<Text> fitWarnings(const Fit& fit);
/// Also warns of estimates outside the ranges that the model gives its sliders.
std::vector<Text> fitWarnings(const Model& model, const Fit& fit);
/// Warnings about how the data are compared with the model, whether or not it has been fitted.
std::vector<Text> dataWarnings(const Scene& scene);

/// The estimates with their intervals as a table, and the goodness of fit.
std::vector<Block> fitReport(const Scene& scene, const Fit& fit);

} // namespace epiphase

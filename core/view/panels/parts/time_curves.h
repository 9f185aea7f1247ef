#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// The selected orbit, and its past if the span includes that.
std::vector<const Trajectory*> partsInTime(const PhasePortrait& analysis);
/// Places a quantity against time, on its own scale if it has one.
Projection projectionInTime(const Plot& plot, const PhasePortrait& analysis, int quantity);
/// Draws a quantity along a run's selected orbit, unless the orbits are hidden.
void addSeries(PictureBuilder& builder, const PhasePortrait& analysis, int quantity, Pen pen,
               const Text& name);

/// If the finished time series shows infected variables, repeats them on a logarithmic strip.
/// Their slope there changes sign at the threshold, however small they are.
void addLogStrip(PictureBuilder& builder);

} // namespace epiphase

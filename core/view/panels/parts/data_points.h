#pragma once

#include "core/analysis/fitting/data_comparison.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// If the scene has no data, says how to import some and returns true.
bool explainNoData(PictureBuilder& builder);
/// A time axis from the initial time to the last observation.
AxisNeeds dataTimeAxis(const PictureBuilder& builder);
/// A colour for each column: that of a quantity, if the column's formula is that quantity.
std::vector<ColorRole> columnColors(const Scene& scene);
/// In a large data set, leaves out points that would hide each other. The points are values, not coordinates.
void addDataPoints(PictureBuilder& builder, const Path& points, ColorRole colorRole, const Text& name,
                   double gain = 1);
/// The sum of squares or the log-likelihood, as the scene's likelihood asks.
Text goodnessOfFitNote(const DataComparison& comparison);

/// A column that is one of the model's quantities times a constant, in that quantity's units.
struct PrevalenceData {
    int quantity = 0;
    Text name{};
    Path points{};
};
std::vector<PrevalenceData> prevalenceDataFor(const PictureBuilder& builder,
                                              const std::vector<int>& quantities);

Path observedPoints(const CaseData& data, int column);
/// A vertical line after the last row that is fitted.
void addHoldOutLine(PictureBuilder& builder);

} // namespace epiphase

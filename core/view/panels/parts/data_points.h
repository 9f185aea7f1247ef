#pragma once

#include "core/analysis/fitting/data_comparison.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// Says how to bring data, if the scene has none.
bool explainNoData(PictureBuilder& builder);
/// From the start to the last row.
AxisNeeds dataTimeAxis(const PictureBuilder& builder);
/// That of the quantity, if the formula is one.
std::vector<ColorRole> columnColors(const Scene& scene);
/// Leaves out those that would hide each other. The points are values, not coordinates.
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

} // namespace epiphase

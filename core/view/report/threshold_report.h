#pragma once

#include "core/model/model.h"
#include "core/view/picture/picture.h"

namespace epiphase {

struct CentreManifoldCoefficients;
struct Diagram;

Text describeCoefficients(const CentreManifoldCoefficients& coefficients);
/// A sentence on each threshold of the diagram that has Castillo-Chavez and Song's coefficients.
std::vector<Block> centreManifoldReport(const Model& model, const Diagram& diagram);

} // namespace epiphase

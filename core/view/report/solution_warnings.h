#pragma once

#include "core/model/model.h"

namespace epiphase {

class Trajectory;

/// What a reader could miss in a solution that the equations do give: a compartment that turns negative, and
/// a “when” event that does not fire because its condition holds from the start.
std::vector<Text> warningsAbout(const Model& model, const Values& parameters, const Trajectory& orbit);

} // namespace epiphase

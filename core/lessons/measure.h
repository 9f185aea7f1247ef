#pragma once

#include "core/model/measure_language.h"
#include "core/view/frames/frame.h"

namespace epiphase {

/// The value of a measure in a frame. NaN if the frame lacks a result that the formula uses.
double measure(const Syntax& formula, const Frame& frame);

} // namespace epiphase

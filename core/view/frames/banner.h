#pragma once

#include "core/view/frames/frame.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

Banner bannerOf(const FrameInputs& inputs, bool hasStableCycle);
std::vector<SliderMarks> sliderMarksOf(const FrameInputs& inputs);

} // namespace epiphase

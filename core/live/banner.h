#pragma once

#include "core/live/easel.h"
#include "core/live/frame.h"

namespace epiphase {

Banner bannerOf(const Sources& sources, bool hasStableCycle);
std::vector<SliderMarks> sliderMarksOf(const Sources& sources);

} // namespace epiphase

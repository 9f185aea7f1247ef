#pragma once

#include "core/lessons/measure.h"
#include "core/scene/default_view/default_view.h"
#include "tests/support/scenes.h"

namespace epiphase {

inline FramePointer frameOf(const Scene& scene) {
    return buildFrame({withDefaultView(scene)});
}

inline double measured(const Frame& frame, const char* text) {
    return measure(parseMeasure(text, *frame.scene.model), frame);
}

} // namespace epiphase

#pragma once

#include "core/lessons/measure.h"
#include "core/scene/default_view/default_view.h"
#include "tests/support/scenes.h"

namespace epiphase {

/// A failure is drawn as a paragraph, which a test of the picture's text or of an absence could accept.
inline void expectNoFailure(const Frame& frame) {
    EXPECT_EQ(frame.results.failure.render(), "");
    ASSERT_EQ(frame.pictures.size(), frame.scene.panels.size());
    for (const Picture& picture : frame.pictures)
        EXPECT_NE(picture.status, Picture::Status::Failed) << picture.title.render();
}

/// Returns the frame, after checking that no panel failed or refused its input.
inline FramePointer checked(FramePointer frame) {
    expectNoFailure(*frame);
    for (const Picture& picture : frame->pictures)
        EXPECT_NE(picture.status, Picture::Status::Refused) << picture.blocks.at(0).text.render();
    return frame;
}

inline FramePointer frameOf(const Scene& scene) {
    return checked(buildFrame({withDefaultView(scene)}));
}

/// The message with which the first panel refuses its input.
inline std::string panelRefusal(const Scene& scene) {
    const FramePointer frame = buildFrame({withDefaultView(scene)});
    expectNoFailure(*frame);
    EXPECT_EQ(frame->pictures.at(0).status, Picture::Status::Refused);
    return frame->pictures.at(0).blocks.at(0).text.render();
}

inline double measured(const Frame& frame, const char* text) {
    return measure(parseMeasure(text, *frame.scene.model), frame);
}

} // namespace epiphase

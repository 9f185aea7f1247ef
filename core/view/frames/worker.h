#pragma once

#include "core/view/frames/frame.h"

namespace epiphase {

/// Turns the newest request into a frame, on a thread of its own. A new request replaces one that is waiting,
/// but the one in progress is finished and delivered, or a continuous drag would never draw. While sliders
/// move the frames are previews, and a full frame follows when they stop.
class Worker {
public:
    /// One of the two callbacks is called for each frame, on the worker's thread, and never after the
    /// destructor has returned.
    Worker(std::function<void(FramePointer)> deliver, std::function<void(Text)> fail);
    ~Worker();

    /// Returns at once.
    void submit(FrameRequest request);
    void cancelBackgroundAnalyses();
    void resumeBackgroundAnalyses();

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace epiphase

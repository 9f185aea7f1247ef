#pragma once

#include "core/view/frames/frame.h"
#include "ui/plot/theme.h"
#include <QImage>

namespace epiphase {

/// One frame of a moving figure. Its words are markup.
struct AnimationFrame {
    QImage image{};
    Scene scene{};
    QString position{}; ///< Such as "b = 0.3".
    QString value{};
    QString headline{};
    Banner::Outcome outcome = Banner::Outcome::Neutral;
    bool atThreshold = false;
    bool isPresent = false; ///< The nearest to the scene as it was.
};

/// Writes frames to their file or files. Any one thread at a time may use it. Throws InputError.
class FrameSink {
public:
    virtual ~FrameSink() = default;

    virtual void add(const AnimationFrame& still) = 0;
    /// A single file is written only now, so one that is cancelled leaves nothing.
    virtual void finish() = 0;
};

/// In 256 colours that are the same for every frame, so that nothing flickers.
QImage inThemeColours(const QImage& image, Look look);
/// Refuses a moving figure that has outgrown the limit.
void checkLength(std::size_t bytes);

} // namespace epiphase

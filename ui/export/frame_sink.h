#pragma once

#include "core/view/frames/frame.h"
#include "ui/export/svg_device.h"
#include "ui/plot/theme.h"
#include <QImage>

namespace epiphase {

/// One frame of an animation. Its strings are markup.
struct AnimationFrame {
    QImage image{};
    Scene scene{};
    QString position{}; ///< Such as "b = 0.3".
    QString value{};
    QString headline{};
    Banner::Outcome outcome = Banner::Outcome::Neutral;
    bool atThreshold = false;
    bool isPresent = false;             ///< This frame is the nearest to the scene's current value.
    std::vector<SvgDrawing> drawings{}; ///< For a web page, each panel, in place of the image.
    FramePointer results{};
};

/// Writes frames to their file or files. Any one thread at a time may use it. Throws InputError.
class FrameSink {
public:
    virtual ~FrameSink() = default;

    virtual void add(const AnimationFrame& frame) = 0;
    /// A single-file format is written only here, so a cancelled export leaves no file.
    virtual void finish() = 0;
};

/// Quantises to a 256-colour palette that is the same for every frame, so that nothing flickers.
QImage inThemeColours(const QImage& image, Look look);
/// Throws InputError if an animation exceeds the size limit.
void checkLength(std::size_t bytes);

} // namespace epiphase

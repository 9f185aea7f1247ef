#pragma once

#include "ui/export/frame_sink.h"

namespace epiphase {

/// Writes a GIF that loops for ever, and pauses at both ends and at a threshold.
std::unique_ptr<FrameSink> makeGifSink(const QString& path, Look look, int frames);

} // namespace epiphase

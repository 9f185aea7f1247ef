#pragma once

#include "ui/export/frame_sink.h"

namespace epiphase {

/// Writes one self-contained HTML file, with a slider over the frames. `sliderLabel` names the quantity that
/// varies.
std::unique_ptr<FrameSink> makePageSink(const QString& path, Look look, const Text& title,
                                        const Text& sliderLabel);

} // namespace epiphase

#pragma once

#include "core/view/frames/frame.h"

namespace epiphase {

/// With the panels that a LaTeX document is made from, as far as the model has them.
FrameRequest latexRequest(const Scene& scene);
/// A whole document: equations, parameters, diagram, R0 and equilibria. The frame is one for latexRequest().
std::string latexDocument(const Frame& frame);

} // namespace epiphase

#pragma once

#include "core/view/frames/frame.h"

namespace epiphase {

/// Requests the panels that a LaTeX document is made from, omitting those that do not apply to the model.
FrameRequest latexRequest(const Scene& scene);
/// A whole document: equations, parameters, diagram, R0 and equilibria. The frame is one for latexRequest().
std::string latexDocument(const Frame& frame);

} // namespace epiphase

#pragma once

#include "core/view/frames/frame.h"

// What is taken out of a frame when its scene hides the answers. The panels that remain show the solutions
// and where the equilibria are, but no stability, threshold or computed value.
namespace epiphase {

/// The scene without the layers that are answers.
Scene withoutAnswerLayers(Scene scene);
void hideAnswers(PanelKind kind, Picture& picture);

} // namespace epiphase

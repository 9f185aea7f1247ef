#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// Draws the probability of a major outbreak over a bifurcation diagram, with a scale of its own.
void addOutbreakProbability(PictureBuilder& builder, int parameter);

} // namespace epiphase

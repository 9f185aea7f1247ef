#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// The names that can have a meaning and a unit: the variables, the derived quantities and the parameters.
std::vector<std::string> describableNames(const Model& model);
/// The meanings that the text's comments suggest. A comment belongs to the one name that its line gives a
/// value or an equation, and a bracket at its end is the unit: "beta = 0.5  # transmission rate (/day)".
std::map<std::string, Meaning> meaningsInComments(const Model& model);
/// Replaces the title, meanings and units. The model is then no longer a built-in one.
void setDescription(Scene& scene, About about);

} // namespace epiphase

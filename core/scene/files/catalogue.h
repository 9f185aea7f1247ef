#pragma once

#include "core/scene/scene.h"

#include <span>

namespace epiphase {

struct EmbeddedFile {
    std::string_view name; ///< Without folder or ending.
    std::string_view text;
};

// The build generates these from resources/.
std::span<const EmbeddedFile> embeddedModels();
std::span<const EmbeddedFile> embeddedLessons();

/// The built-in models, from the simplest upward.
const std::vector<About>& catalogue();
bool isBuiltIn(std::string_view id);
/// Whether the model's equations are still those of the built-in model with its id.
bool isUnedited(const Model& model);
Scene builtInScene(std::string_view id);
/// The model that the window opens with.
std::string_view defaultModelId();

} // namespace epiphase

#pragma once

#include "core/scene/files/format.h"
#include "core/scene/scene.h"

// The .epiphase format of docs/files.md.
namespace epiphase {

Scene readDocument(std::string_view text);
/// Only the titles and presets, without the cost of compiling the equations.
About readAbout(std::string_view text);
std::string writeDocument(const Scene& scene);

} // namespace epiphase

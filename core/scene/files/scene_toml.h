#pragma once

#include "core/scene/files/toml_value.h"
#include "core/scene/scene.h"

namespace epiphase {

/// `otherKeys` are the ones that the caller reads from the same table.
SceneChange readSceneChange(const TomlValue& table, std::vector<std::string> otherKeys);
toml::table writeSceneChange(const SceneChange& change);

/// Each pinned run is written as a change of the scene's own run.
void readPins(const std::vector<TomlValue>& pins, Scene& scene, UnknownNames unknown);
void writePins(const Scene& scene, toml::table& table);

} // namespace epiphase

#pragma once

#include "core/scene/files/toml_value.h"

namespace epiphase {

/// `otherKeys` are the ones that the caller reads from the same table.
SceneChange readSceneChange(const TomlValue& table, std::vector<std::string> otherKeys);
toml::table writeSceneChange(const SceneChange& change);

} // namespace epiphase

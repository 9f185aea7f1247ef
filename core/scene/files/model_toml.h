#pragma once

#include "core/model/model.h"
#include "core/scene/files/toml_value.h"

// The keys that hold a model, in a scene's file and in a lesson's step.
namespace epiphase {

/// Those keys, followed by the others that the caller reads from the same table.
std::vector<std::string> modelKeysAnd(std::vector<std::string> others);
About aboutIn(const TomlValue& file);
/// `text` is the whole file, in which an error in the equations is located.
ModelPointer modelIn(const TomlValue& file, std::string_view text);
void writeModel(const Model& model, toml::table& file);

} // namespace epiphase

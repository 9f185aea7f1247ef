#pragma once

#include "core/scene/files/toml_value.h"

// The data and the fit in a scene.
namespace epiphase {

CaseData readData(const TomlValue& table);
toml::table writeData(const CaseData& data);

Fit readFit(const TomlValue& table);
toml::table writeFit(const Fit& fit);

} // namespace epiphase

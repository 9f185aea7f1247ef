#pragma once

#include "core/scene/files/toml_value.h"

// Reads and writes a scene's case data and its fit.
namespace epiphase {

CaseData readData(const TomlValue& table);
toml::table writeData(const CaseData& data);

Fit readFit(const TomlValue& table);
toml::table writeFit(const Fit& fit);

} // namespace epiphase

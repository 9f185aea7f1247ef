#pragma once

#include "core/model/sensitivity_settings.h"
#include "core/model/stochastic_settings.h"
#include "core/scene/files/toml_value.h"

namespace epiphase {

// The settings of the analyses that draw random samples.

StochasticSettings readStochastic(const TomlValue& table);
toml::table writeStochastic(const StochasticSettings& settings);
SensitivitySettings readSensitivity(const TomlValue& table);
toml::table writeSensitivity(const SensitivitySettings& settings);

} // namespace epiphase

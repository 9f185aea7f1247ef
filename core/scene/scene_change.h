#pragma once

#include "core/data/case_data.h"
#include "core/data/fit.h"
#include "core/model/sensitivity_settings.h"
#include "core/model/stochastic_settings.h"
#include "core/scene/panel.h"

#include <map>

namespace epiphase {

using NamedValues = std::map<std::string, double>;

struct NamedInitialCondition {
    NamedValues values{};
    std::optional<double> time{};
    bool backward = false;
};

struct SliderChoice {
    Range range{};
    std::optional<bool> logarithmic{}; ///< Without it, the spacing stays as it is.
};

/// Choices by name, each optional. Presets, saved views and lesson steps are all this, and it carries a
/// user's choices over to an edited model.
struct SceneChange {
    NamedValues values{};
    std::map<std::string, SliderChoice> sliders{};
    std::optional<std::vector<NamedInitialCondition>> orbits{};
    std::optional<int> selectedOrbit{};
    std::optional<int> selectedEquilibrium{};
    std::optional<double> endTime{};
    std::optional<std::string> activeParameter{};
    std::optional<std::vector<Panel>> panels{};
    std::optional<std::vector<std::string>> presented{};
    std::optional<bool> lettered{};
    std::optional<bool> hidesAnswers{};
    DataPointer data{};
    std::optional<std::vector<std::string>> free{};
    std::optional<Likelihood> likelihood{};
    std::optional<double> fitUntil{};
    std::optional<StochasticSettings> stochastic{};
    std::optional<SensitivitySettings> sensitivity{};
};

} // namespace epiphase

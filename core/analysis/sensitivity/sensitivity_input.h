#pragma once

#include "core/model/model_setup.h"
#include "core/model/sensitivity_settings.h"

namespace epiphase {

struct VariedParameter {
    int parameter = 0;
    Range range{}; ///< It is sampled uniformly.

    bool operator==(const VariedParameter&) const = default;
};

struct SensitivityInput {
    InitialValueProblem problem{};
    double endTime = 0;
    std::string measure{};
    std::vector<VariedParameter> varied{};
    SensitivityMethod method = SensitivityMethod::Prcc;
    int samples = 0;
    int seed = 1;
    int threads = 1; ///< The result does not depend on it.

    /// The problem at a point of the unit cube.
    [[nodiscard]] InitialValueProblem problemAt(std::span<const double> fractions) const;
    bool operator==(const SensitivityInput&) const = default;
};

/// Fills in the defaults. Throws InputError for a range that the model does not allow, or if nothing varies.
SensitivityInput sensitivityInputOf(const ModelSetup& setup, const SensitivitySettings& settings);

} // namespace epiphase

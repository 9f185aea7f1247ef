#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/analysis/sensitivity/sensitivity_result.h"

namespace epiphase {

/// Samples the varied parameters, and gives the PRCC or Sobol's indices of the measure. A sample fails if it
/// violates a constraint or its measure does not exist, and is then left out.
Sensitivity findGlobalSensitivity(const SensitivityInput& input, const TaskControl& control = {});

struct UncertaintyBandInput : SensitivityInput {
    std::vector<int> quantities{};

    bool operator==(const UncertaintyBandInput&) const = default;
};

/// The range that holds 95 % of the sampled solutions at each time.
struct UncertaintyBands {
    Values times{};
    std::map<int, std::vector<Range>> byQuantity{};
};

UncertaintyBands findUncertaintyBands(const UncertaintyBandInput& input, const TaskControl& control = {});

} // namespace epiphase

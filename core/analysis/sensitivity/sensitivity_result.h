#pragma once

#include "core/analysis/sensitivity/sensitivity_input.h"
#include "core/base/linear_algebra.h"

namespace epiphase {

/// An estimate with its 95 % confidence interval. An elasticity has none.
struct IndexEstimate {
    double value = notANumber;
    double low = notANumber;
    double high = notANumber;
};

struct SensitivityIndex {
    VariedParameter varied{};
    IndexEstimate main{};  ///< The elasticity, the PRCC or the first-order Sobol index.
    IndexEstimate total{}; ///< Sobol's total index.
    bool isMonotone = true;

    [[nodiscard]] double influence() const {
        return std::isnan(total.value) ? std::abs(main.value) : total.value;
    }
};

struct Sensitivity {
    SensitivityMethod method = SensitivityMethod::Prcc;
    std::string measure{};
    double value = notANumber;               ///< At the present values.
    std::vector<SensitivityIndex> indices{}; ///< In the order of the model's parameters.
    Text whyNone{};                          ///< Why the indices have no values.
    bool usesDifferences = false;            ///< Some elasticities are central differences.

    bool peaksAtEnd = false;

    // The samples that did not fail.
    Matrix sampledParameters{}; ///< A row for each sample, and a column for each index.
    Vector sampledMeasure{};
    int failed = 0;
    std::optional<double> shareAboveThreshold{}; ///< Of R0 > 1.
};

} // namespace epiphase

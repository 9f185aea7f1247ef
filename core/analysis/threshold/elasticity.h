#pragma once

#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

struct Elasticity {
    double slope = 0;      ///< ∂R0/∂p
    double elasticity = 0; ///< The change in R0, in per cent, for one per cent of the parameter.
    std::optional<double> thresholdValue{}; ///< The nearest allowed value that makes R0 = 1.
};

/// By parameter; empty if there is no R0.
std::vector<Elasticity> findElasticities(System& system, const Reproduction& current,
                                         const std::vector<ParameterRange>& parameterRanges);

} // namespace epiphase

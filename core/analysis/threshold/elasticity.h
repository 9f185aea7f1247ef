#pragma once

#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

struct Elasticity {
    double slope = 0;                       ///< ∂R0/∂p
    double elasticity = 0;                  ///< (p / R0) ∂R0/∂p
    std::optional<double> thresholdValue{}; ///< The nearest allowed value that makes R0 = 1.
};

/// The elasticity, or normalised forward sensitivity index, of R0 for each parameter (Chitnis, Hyman and
/// Cushing 2008). Empty if there is no R0, and NaN for the cells of an array.
std::vector<Elasticity> findElasticities(System& system, const Reproduction& current,
                                         const std::vector<ParameterRange>& parameterRanges);

/// ∂R0/∂p, or NaN if there is no R0.
double slopeOfR0(System& system, const Reproduction& current, int parameter);
/// Otherwise the slopes of R0 are central differences.
bool hasExactSlopes(const Model& model, const Reproduction& current);
/// The derivative of the state at which R0 is evaluated with respect to a parameter, by the implicit function
/// theorem.
Vector stateSensitivity(System& system, const Reproduction& current, int parameter);

} // namespace epiphase

#pragma once

#include "core/analysis/portrait/phase_portrait.h"

namespace epiphase {

/// The rate of new infections among the hosts. Vectors are left out, since the two do not add up.
class Incidence {
public:
    explicit Incidence(const System& system);

    double operator()(const double* state, double time);
    /// From the orbit's start to its end.
    double totalAlong(const Trajectory& orbit);

private:
    Evaluator terms_;
    std::vector<int> ofHosts_;
};

/// Of a small infection among the start's susceptibles. None unless it grows.
std::optional<double> doublingTime(System system);
/// The share of hosts who must be immune for R0 to be 1. None if it is below 1 already, or if no share is
/// enough.
std::optional<double> herdImmunityThreshold(const Model& model, const Reproduction& reproduction);

} // namespace epiphase

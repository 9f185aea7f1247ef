#pragma once

#include "core/analysis/portrait/phase_portrait.h"

namespace epiphase {

/// The rate of new infections among the hosts. Infections of vectors are excluded, since a sum over both
/// species has no meaning.
class Incidence {
public:
    /// The orbit must outlive it.
    Incidence(const System& system, const Trajectory& orbit);

    double operator()(const double* state, double time);
    /// The cumulative incidence over the whole orbit.
    double total();

private:
    const Trajectory* orbit_;
    Evaluator terms_;
    std::vector<int> hostTerms_;
};

/// The new infections in each of the hosts' groups along an orbit, and the group's size at the start. Their
/// ratio is the attack rate.
struct GroupInfections {
    Values infections{};
    Values sizes{};
};
GroupInfections infectionsByGroup(const System& system, const Trajectory& orbit);

/// The doubling time ln 2 / r, where r is the leading eigenvalue of the infected subsystem, linearised at the
/// initial state without its infection. None unless r is positive.
std::optional<double> doublingTime(System system);

/// The last time before the peak at which the variable still grows at about the rate of that doubling time.
/// None if it never does.
std::optional<double> endOfExponentialGrowth(const System& system, const Trajectory& orbit, int variable,
                                             double doubling);
/// The fraction of hosts who must be immune for R0 to be 1. None if R0 is below 1 already, or if no fraction
/// is enough.
std::optional<double> herdImmunityThreshold(const Model& model, const Reproduction& reproduction);

} // namespace epiphase

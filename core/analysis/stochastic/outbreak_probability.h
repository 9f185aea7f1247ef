#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/analysis/stochastic/stochastic_problem.h"

namespace epiphase {

/// The chance that the start's cases lead to a minor outbreak only, by the multi-type branching process. None
/// with events or imported cases, or where a growing outbreak is later turned back.
std::optional<double> minorOutbreakProbability(const StochasticProblem& problem);

/// The chance that one infectious host starts a major outbreak in the disease-free state, along a parameter.
struct OutbreakProbabilities {
    int parameter = 0;
    bool guessesVectors = false;
    Values values{};
    Values probabilities{}; ///< NaN where there is no such state.
};

struct OutbreakProbabilityInput {
    InitialValueProblem problem{};
    StochasticSettings settings{};
    ParameterSweep sweep{};
    bool operator==(const OutbreakProbabilityInput&) const = default;
};

OutbreakProbabilities outbreakProbabilitiesAlong(const OutbreakProbabilityInput& input,
                                                 const TaskControl& control);

/// The disease-free state with one infectious host. Throws InputError if there is no population to take one
/// from.
InitialCondition oneCaseInitialCondition(const StochasticInput& input);

} // namespace epiphase

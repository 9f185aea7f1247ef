#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/analysis/stochastic/stochastic_problem.h"

namespace epiphase {

/// The probability that the initial cases cause only a minor outbreak, from the multi-type branching process
/// (Allen and van den Driessche 2013). None for a model with events or imported cases, or if the expected
/// number of cases grows and later collapses.
std::optional<double> minorOutbreakProbability(const StochasticProblem& problem);

/// The probability that one infectious host starts a major outbreak in the disease-free state, as a function
/// of a parameter. It comes from the same branching process.
struct OutbreakProbabilities {
    int parameter = 0;
    bool guessesVectors = false;
    Values values{};
    Values probabilities{}; ///< NaN where there is no disease-free state.
};

struct OutbreakProbabilityInput {
    InitialValueProblem problem{};
    StochasticSettings settings{};
    ParameterSweep sweep{};
    bool operator==(const OutbreakProbabilityInput&) const = default;
};

OutbreakProbabilities outbreakProbabilitiesAlong(const OutbreakProbabilityInput& input,
                                                 const TaskControl& control);

/// The disease-free state with one infectious host. Throws InputError if the population size is unknown.
InitialCondition oneCaseInitialCondition(const StochasticInput& input);

} // namespace epiphase

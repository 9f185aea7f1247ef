#pragma once

#include "core/model/initial_value_problem.h"

namespace epiphase {

constexpr int maxSeed = std::numeric_limits<int>::max();

/// The settings of a stochastic simulation.
struct StochasticSettings {
    int seed = 1;
    int runs = 200;
    std::optional<double> population{}; ///< The number of hosts, if it overrides the model's.
    std::optional<double> vectorsPerHost{};

    bool operator==(const StochasticSettings&) const = default;
};

struct StochasticInput {
    InitialValueProblem problem{};
    StochasticSettings settings{};
    double endTime = 0;
    bool operator==(const StochasticInput&) const = default;
};

} // namespace epiphase

#pragma once

#include "core/analysis/fitting/fit_problem.h"

namespace epiphase {

/// A function of the free values to find an interval for. A change of 1 in it is about a factor of e.
struct Profiled {
    std::function<double(const Vector&)> of{};
    double firstStep = 1;
    Range reach{};           ///< If the fit is still good beyond this, the data set no bound.
    bool meetsLimits = true; ///< The model's limits can stop it at a finite value.
};

struct ProfileEnd {
    double at = 0; ///< Infinite if nothing bounds it.
    bool isOpen = false;
    std::optional<Trial> better{}; ///< The best fit was not the best, and the end is not known.
};

/// Moves the function one way, fitting all else anew at each step, until the cost has risen by `allowed`.
ProfileEnd profileEnd(const FitProblem& problem, const Trial& best, const Profiled& profiled,
                      double direction, double allowed);

} // namespace epiphase

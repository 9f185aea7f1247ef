#pragma once

#include "core/analysis/fitting/fit_problem.h"

namespace epiphase {

/// A function of the free parameters whose profile likelihood is wanted. A change of 1 in it should be about
/// a factor of e.
struct ProfiledFunction {
    std::function<double(const Vector&)> of{};
    double firstStep = 1;
    Range searchRange{}; ///< If the profile is still below the threshold beyond this, the data set no bound.
    bool isConstrained = true; ///< Whether the model's constraints can stop it at a finite value.
};

struct ProfileEnd {
    double at = 0; ///< Infinite if nothing bounds it.
    bool isOpen = false;
    std::optional<Trial> better{}; ///< A better fit than the given one, if found. The end is then unknown.
};

/// One end of a profile likelihood confidence interval (Raue and others 2009). It steps the function in one
/// direction, and re-optimises under a quadratic penalty at each step, until the cost has risen by
/// `costThreshold`. The crossing is then located by regula falsi.
ProfileEnd profileEnd(const FitProblem& problem, const Trial& best, const ProfiledFunction& profiled,
                      double direction, double costThreshold);

} // namespace epiphase

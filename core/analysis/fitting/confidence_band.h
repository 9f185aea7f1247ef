#pragma once

#include "core/analysis/fitting/fisher_information.h"
#include "core/analysis/fitting/fit_problem.h"

namespace epiphase {

/// The fits that the data do not rule out.
struct ConfidenceRegion {
    const FitProblem& problem;
    const Trial& best;
    const FisherInformation& information;
    double reach = 0;       ///< In standard errors.
    double allowedRise = 0; ///< Of the cost.
};

/// Holds the curves of those fits. The linear estimate follows a bent valley of the cost, and the true curves
/// at the edge of the region follow a skewed one, so the band covers both.
ConfidenceBand bandOf(const ConfidenceRegion& fits, const std::vector<Sample>& samples,
                      bool holdsPopulations);

} // namespace epiphase

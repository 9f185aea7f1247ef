#pragma once

#include "core/analysis/fitting/fisher_information.h"
#include "core/analysis/fitting/fit_problem.h"

namespace epiphase {

/// The likelihood-ratio confidence region: the points whose cost exceeds the minimum by at most
/// `costThreshold`.
struct ConfidenceRegion {
    const FitProblem& problem;
    const Trial& best;
    const FisherInformation& information;
    double criticalValue = 0; ///< The half-width of an interval, in standard errors.
    double costThreshold = 0;
};

/// A pointwise confidence band for the fitted curve: the union of the delta-method interval and the envelope
/// of solutions on the boundary of the region. The first copes with a curved valley of the cost, and the
/// second with a skewed one. Their combination is a heuristic of our own.
ConfidenceBand bandOf(const ConfidenceRegion& region, const std::vector<Sample>& samples, bool isNonNegative);

} // namespace epiphase

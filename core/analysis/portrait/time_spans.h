#pragma once

#include "core/analysis/portrait/phase_portrait.h"

namespace epiphase {

// Chooses time spans that show a solution's behaviour. The rules are heuristics of our own, based on trial
// integrations and on the time scales of the eigenvalues.

/// A span that covers the rise and fall of the first outbreak, the discontinuities in time, and a few periods
/// of any oscillation.
double defaultTimeSpan(const InitialValueProblem& problem);

struct OtherSpan {
    double length = 0;
    bool isLonger = false;
};

/// An epidemic may settle far later than its first outbreak ends. Returns the span for whichever of these two
/// time scales is not in view.
std::optional<OtherSpan> otherSpanOf(const PhasePortrait& analysis);

} // namespace epiphase

#pragma once

#include "core/analysis/portrait/phase_portrait.h"

namespace epiphase {

// How much time it takes to see what a solution does.

/// Found by solving: the first outbreak rises and falls, every switch is inside, and a cycle makes a few
/// turns.
double defaultTimeSpan(const InitialValueProblem& problem);

struct OtherSpan {
    double length = 0;
    bool isLonger = false;
};

/// For an epidemic that settles far later than its first outbreak ends, the one of the two that is not in
/// view.
std::optional<OtherSpan> otherSpanOf(const PhasePortrait& analysis);

} // namespace epiphase

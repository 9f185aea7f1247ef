#pragma once

#include "core/analysis/portrait/phase_portrait.h"

namespace epiphase {

struct FoundLandmark {
    Landmark::Kind kind;
    int quantity;
    double value;
    double time;
    Values state;
    Text label;
};

/// Whether the quantity has stopped changing by the end of the orbit.
bool hasSettled(const PhasePortrait& analysis, const Trajectory& orbit, int quantity);
/// When a quantity is greatest along the orbit, located within the step.
double timeOfPeak(const PhasePortrait& analysis, const Trajectory& orbit, int quantity);
double timeOfPeak(const Trajectory& orbit,
                  const std::function<double(const double* state, double time)>& read);
/// Those of the model's landmarks that the selected orbit has: a peak at either end of the span is none.
std::vector<FoundLandmark> findLandmarks(const PhasePortrait& analysis);

} // namespace epiphase

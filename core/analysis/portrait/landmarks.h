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
/// The time at which a quantity is greatest along the orbit, refined on the dense output.
double timeOfPeak(const PhasePortrait& analysis, const Trajectory& orbit, int quantity);
double timeOfPeak(const Trajectory& orbit,
                  const std::function<double(const double* state, double time)>& read);
/// The model's landmarks that occur on the selected orbit. A maximum at either end of the span is not a peak.
std::vector<FoundLandmark> findLandmarks(const PhasePortrait& analysis);

} // namespace epiphase

#include "core/analysis/portrait/landmarks.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/analysis/portrait/quantity_reader.h"
#include "core/base/names.h"

namespace epiphase {
namespace {

/// A quantity has settled if its relative change after `settlingCheckpoint` of the span would not show in
/// three digits.
constexpr double settledChange = 5e-4;
constexpr double settlingCheckpoint = 0.9;
/// A peak must exceed the final value by this relative amount, which is above the solver's error.
constexpr double minPeakExcess = 1e-6;

} // namespace

bool hasSettled(const PhasePortrait& analysis, const Trajectory& orbit, int quantity) {
    const QuantityReader read(analysis, quantity);
    Extent extent;
    read.extend(extent, orbit);
    const double earlier = std::lerp(orbit.startTime(), orbit.endTime(), settlingCheckpoint);
    return !orbit.failed() &&
           std::abs(read(orbit.endState().data(), orbit.endTime()) -
                    read(orbit.stateAt(earlier).data(), earlier)) < settledChange * extent.range.magnitude();
}

double timeOfPeak(const PhasePortrait& analysis, const Trajectory& orbit, int quantity) {
    return timeOfPeak(orbit, QuantityReader(analysis, quantity));
}

double timeOfPeak(const Trajectory& orbit,
                  const std::function<double(const double* state, double time)>& read) {
    int best = 0;
    double highest = -infinity;
    for (int knot = 0; knot <= orbit.steps(); ++knot) {
        if (const double value = read(orbit.state(knot), orbit.time(knot)); value > highest) {
            highest = value;
            best = knot;
        }
    }
    if (best == 0 || best == orbit.steps() || orbit.isDiscrete)
        return orbit.time(best);
    return argumentOfMaximum([&](double time) { return read(orbit.stateAt(time).data(), time); },
                             orbit.time(best - 1), orbit.time(best + 1));
}

std::vector<FoundLandmark> findLandmarks(const PhasePortrait& analysis) {
    const Model& model = *analysis.setup.model;
    const Trajectory* orbit = analysis.selectedOrbit();
    std::vector<FoundLandmark> found;
    for (const Landmark& landmark : model.source.about.landmarks) {
        const auto quantity = indexOf(model.symbols.quantities, landmark.quantity);
        if (!orbit || !quantity)
            continue;
        const QuantityReader read(analysis, *quantity);
        const double time = landmark.kind == Landmark::Kind::Peak ? timeOfPeak(analysis, *orbit, *quantity)
                                                                  : orbit->endTime();
        const Values state = orbit->stateAt(time);
        double value = read(state.data(), time);
        bool present = hasSettled(analysis, *orbit, *quantity);
        if (landmark.kind == Landmark::Kind::Peak) {
            present = time > orbit->startTime() &&
                      value > (1 + minPeakExcess) * read(orbit->endState().data(), orbit->endTime());
        } else if (landmark.kind == Landmark::Kind::Level) {
            const auto constant = indexOf(model.symbols.constants, landmark.at);
            Evaluator constants(model.symbols.constantValues, analysis.setup.runSettings.parameters);
            value = constant ? constants[*constant] : notANumber;
            present = std::isfinite(value);
        }
        const Text label =
            landmark.kind == Landmark::Kind::Peak ? Text::tr("%1 %2 at $t$ = %3") : Text::pattern("%1 %2");
        if (present)
            found.push_back({landmark.kind, *quantity, value, time, state,
                             Text(label).arg(Text::localised(landmark.label)).arg(value).arg(time)});
    }
    return found;
}

} // namespace epiphase

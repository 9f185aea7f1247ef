#pragma once

#include "core/view/frames/frame.h"

// What a pointer, a key or a clock means for a scene. None of this integrates, so the GUI thread may call it.
namespace epiphase {

/// The start for a point in a plot, moved into the region. A start that is being moved keeps its hidden
/// values.
InitialCondition initialConditionAt(const Scene& scene, const Plot& plot, Point point,
                                    std::optional<int> movedOrbit);
/// A value from a track, rounded to what a hand can mean.
double roundedValueAt(const ParameterRange& parameterRange, double fraction);

/// What a change of one parameter passed on its way.
struct Crossing {
    int parameter = 0;
    Text message{};
};
std::optional<Crossing> crossingBetween(const Frame& before, const Frame& after);

/// A crossing stays on show only while nothing changes but the parameter that made it.
bool stillHolds(const Crossing& crossing, const Frame& before, const Frame& after);
/// The one after the selected equilibrium, for choosing by key.
std::optional<int> nextEquilibrium(const Frame& frame);

/// How far a playing sweep moves in a given time. It slows near each mark.
double sweepStride(const SliderMarks& slider, const ParameterRange& parameterRange, double fraction,
                   double seconds);

/// What one moment of time adds to a plot.
struct Moment {
    std::vector<Marker> markers{};
    std::vector<Point> cloud{};
    std::optional<double> cursor{};
    Text readOut{};
    // For a flow chart:
    Values amounts{};
    Values fills{}; ///< Each box's share of its group.
    Values flows{}; ///< Each arrow's share of its full rate.
};
/// With `everyOrbit` each orbit gets a travelling point; otherwise only the selected one.
Moment momentIn(const Frame& frame, int panel, double time, bool everyOrbit);
/// What a plot shows while no moment is chosen: its cloud, shortly after the start.
Moment restingMoment(const Frame& frame, int panel);

} // namespace epiphase

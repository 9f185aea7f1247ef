#pragma once

#include "core/view/frames/frame.h"

// Translates pointer, key and clock input into changes of a scene. Nothing here integrates the equations, so
// the GUI thread may call it.
namespace epiphase {

/// The initial condition for a point in a plot, moved into the region. One that is being dragged keeps the
/// values of its hidden variables.
InitialCondition initialConditionAt(const Scene& scene, const Plot& plot, Point point,
                                    std::optional<int> movedOrbit);
/// The parameter values that put a linear system at that point of the trace–determinant plane.
Values parametersAtTraceAndDeterminant(const Scene& scene, const Plot& plot, Point point);
/// Shows the scatter plot of the parameter whose bar is at that point, if there is one.
void chooseBarAt(Scene& scene, const Plot& plot, Point point);
/// The value at a fraction of a parameter's range, rounded to about a pixel of its slider.
double roundedValueAt(const ParameterRange& range, double fraction);

/// The thresholds and bifurcations that a change of one parameter crossed.
struct Crossing {
    int parameter = 0;
    Text message{};
};
std::optional<Crossing> crossingBetween(const Frame& before, const Frame& after);

/// Whether a crossing should still be shown: only its own parameter has changed since.
bool stillHolds(const Crossing& crossing, const Frame& before, const Frame& after);
/// The equilibrium after the selected one, for selection by keyboard.
std::optional<int> nextEquilibrium(const Frame& frame);

/// The fraction of the range by which an animated sweep advances in a given time. It slows near each mark.
double sweepStride(const SliderMarks& slider, const ParameterRange& range, double fraction, double seconds);

/// What one moment of time adds to a plot.
struct Moment {
    std::vector<Marker> markers{};
    std::vector<Point> cloud{};
    std::optional<double> cursor{};
    Text readOut{};
    // For a flow chart:
    Values amounts{};
    Values fills{}; ///< Each box's amount as a fraction of its group's total.
    Values flows{}; ///< Each arrow's rate as a fraction of its full rate.
};
/// With `everyOrbit` each orbit gets a travelling point; otherwise only the selected one.
Moment momentIn(const Frame& frame, int panel, double time, bool everyOrbit);
/// What a plot shows while no time is chosen: its ensemble, shortly after the initial time.
Moment defaultMoment(const Frame& frame, int panel);

} // namespace epiphase

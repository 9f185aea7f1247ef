#include "core/view/panels/parts/sign_shading.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// An increase by less than this fraction of the function's magnitude is put down to the error of
/// integration.
constexpr double lyapunovIncreaseTolerance = 1e-7;

} // namespace

void drawLyapunovInTime(PictureBuilder& builder) {
    const LyapunovFunction& function = chosenFunction(builder);
    const Trajectory* orbit = builder.analysis.selectedOrbit();
    if (!orbit)
        return builder.picture.say(Text::tr("There is no orbit. Click in a phase plane to start one."));
    Evaluator evaluator(function.valueAndRate, lyapunovParametersOf(builder));
    AxisNeeds times = timeAxis(builder.model);
    AxisNeeds values{Text::symbol(function.name)};
    times.extent.include(Range{builder.model.dynamics.startTime, builder.scene.endTime});
    double lowest = infinity;
    double maxIncrease = 0;
    for (int knot = 0; knot <= orbit->steps(); ++knot) {
        evaluator.run(orbit->state(knot), orbit->time(knot));
        values.extent.include(evaluator[0]);
        lowest = std::fmin(lowest, evaluator[0]);
        maxIncrease = std::fmax(maxIncrease, evaluator[0] - lowest);
    }
    Plot& plot = builder.setAxes(times, values);
    plot.gesture = Plot::Gesture::ReadsTime;
    const bool rises = maxIncrease > lyapunovIncreaseTolerance * values.extent.range.magnitude();
    for (const bool rising : {false, true}) {
        const Pen pen{rising ? ColorRole::Bad : ColorRole::Series1, Weight::Bold};
        const Text name = rising ? Text::tr("increasing") : Text::tr("non-increasing");
        builder.addOrbit(
            *orbit,
            [&](const double* state, double time) {
                evaluator.run(state, time);
                return plot.place(time, (rises && evaluator[1] > 0) == rising ? evaluator[0] : notANumber);
            },
            pen, name);
        builder.addLegendEntry(name, pen);
    }
    builder.picture.conclude((rises ? Text::tr("%1 increases on part of this orbit.")
                                    : Text::tr("%1 never increases along this orbit."))
                                 .arg(Text::symbol(function.name)),
                             rises ? ColorRole::Bad : ColorRole::Good);
}

} // namespace epiphase

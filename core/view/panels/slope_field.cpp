#include "core/view/panels/parts/fixed_step_layers.h"
#include "core/view/panels/parts/one_variable.h"
#include "core/view/panels/parts/orbit_layers.h"
#include "core/view/panels/parts/own_curves.h"
#include "core/view/panels/parts/plane.h"
#include "core/view/panels/parts/time_axis.h"
#include "core/view/report/labels.h"

namespace epiphase {

void drawSlopeField(PictureBuilder& builder) {
    ShownRate rate(builder, builder.panel.y);
    AxisNeeds times = spanAxis(builder);
    times.extent.include(times.extent.range.padded(0.01));
    Plot& plot = builder.setAxes(times, rate.needs(builder), {-1, rate.variable, -1});
    plot.gesture = Plot::Gesture::StartsOrbits;
    plot.showsStates = true;
    shadeOutside(builder, false, rate.variable);
    for (const Point point : meshOver(builder, 28)) {
        const double time = plot.x.valueAt(point.x);
        const double value = plot.y.valueAt(point.y);
        if (const Point direction{plot.x.slopeAt(time), rate(value, time) * plot.y.slopeAt(value)};
            direction.isFinite())
            plot.arrows.push_back({point, direction});
    }
    for (const Equilibrium& equilibrium : builder.analysis.equilibria.isolated) {
        const bool stable = equilibrium.stability == Stability::Stable;
        builder.addHorizontalLine(
            equilibrium.state[rate.variable],
            {stable ? ColorRole::Good : ColorRole::Bad, Weight::Normal, stable ? Dash::Solid : Dash::Dashed});
    }
    const Projection project = [&](const double* state, double time) {
        return plot.place(time, state[rate.variable]);
    };
    addOwnCurves(builder, {.y = rate.variable});
    addOrbits(
        builder, [&](const PhasePortrait&) { return project; }, 0);
    addFixedSteps(builder, {project});
    if (!builder.analysis.equilibria.isolated.empty())
        builder.picture.note = Text::tr("solid: stable   dashed: unstable");
}

} // namespace epiphase

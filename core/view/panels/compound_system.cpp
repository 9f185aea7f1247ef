#include "core/analysis/global/compound.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// The norm may exceed its bound by this fraction, through the error of integration.
constexpr double compoundBoundTolerance = 1e-6;

} // namespace

void drawCompound(PictureBuilder& builder) {
    const Trajectory* orbit = builder.analysis.selectedOrbit();
    if (!orbit)
        return builder.picture.say(Text::tr("There is no orbit. Click in a phase plane to start one."));
    const CompoundDecay decay =
        followCompound(builder.model, builder.scene.runSettings.parameters, *orbit, builder.stop);
    if (decay.times.size() < 2)
        return builder.picture.say(decay.failure.empty() ? Text::tr("The norm is undefined along this orbit.")
                                                         : decay.failure);
    const Text norm = Text::pattern(builder.model.certificates.compoundNormAndBound ? "$U$" : "|$y$|");
    AxisNeeds times = timeAxis(builder.model);
    AxisNeeds sizes{.label = Text::tr("%1, relative to its initial value").arg(norm), .scale = Scale::Log};
    times.extent.include(Range{builder.model.dynamics.startTime, builder.scene.endTime});
    for (const Values* values : {&decay.norm, &decay.bound})
        for (const double value : *values)
            sizes.extent.include(value);
    Plot& plot = builder.setAxes(times, sizes);
    plot.gesture = Plot::Gesture::ReadsTime;
    const auto add = [&](const Values& values, Pen pen, const Text& name) {
        Path path;
        for (std::size_t k = 0; k < values.size(); ++k)
            path.push_back(plot.place(decay.times[k], values[k]));
        builder.addCurve({path}, pen, name);
        builder.addLegendEntry(name, pen);
    };
    add(decay.norm, {ColorRole::Series1, Weight::Bold}, norm);
    builder.picture.note = Text::pattern("$y′$ = $J^{[2]}y$");
    if (!decay.failure.empty())
        builder.picture.say(decay.failure, ColorRole::Bad);
    if (decay.bound.empty())
        return;
    add(decay.bound, {ColorRole::Series2, Weight::Normal, Dash::Dashed}, Text::tr("upper bound"));
    const bool holds = std::ranges::equal(decay.norm, decay.bound, [](double size, double bound) {
        return size <= bound * (1 + compoundBoundTolerance);
    });
    builder.picture.conclude(holds ? Text::tr("The bound holds along this orbit (numerical evidence).")
                                   : Text::tr("The bound fails along this orbit."),
                             holds ? ColorRole::Good : ColorRole::Bad);
}

} // namespace epiphase

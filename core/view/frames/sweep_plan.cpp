#include "core/view/frames/sweep_plan.h"

#include "core/view/frames/gestures.h"

namespace epiphase {
namespace {

constexpr int framesSampledForAxes = 7;

void widen(std::optional<Range>& range, const Axis& axis) {
    // A symmetric-log axis is left alone: its knee changes with its contents, and the eigenvalue paths that
    // set it are the same in every frame.
    if (axis.scale == Scale::SymmetricLog)
        return;
    range = range.value_or(Range::nothing());
    range->include(axis.valueAt(axis.view.low));
    range->include(axis.valueAt(axis.view.high));
}

} // namespace

SweepPlan planSweep(FrameRequest request, int frames, FigureFrameBuilder& builder) {
    const int parameter = request.scene.activeParameter;
    const ParameterRange range = request.scene.parameterRanges[parameter];
    SweepPlan plan{request};
    for (int frame = 0; frame < frames; ++frame)
        plan.values.push_back(roundedValueAt(range, frame / (frames - 1.0)));
    const FramePointer present = builder(request);
    for (const SliderMarks::Mark& mark : present->sliders[parameter].marks) {
        const auto nearest = static_cast<int>(std::lround(range.fractionOf(mark.value) * (frames - 1)));
        if (mark.isThreshold && nearest > 0 && nearest + 1 < frames &&
            plan.atThreshold.insert(nearest).second)
            plan.values[nearest] = mark.value;
    }
    for (int sample = 0; sample < framesSampledForAxes; ++sample) {
        request.scene.runSettings.parameters[parameter] =
            plan.values[sample * (frames - 1) / (framesSampledForAxes - 1)];
        const FramePointer frame = builder(request);
        for (std::size_t k = 0; k < frame->pictures.size(); ++k) {
            const std::optional<Plot>& plot = frame->pictures[k].plot;
            if (!plot || plot->bare || plot->square)
                continue;
            widen(plan.request.scene.panels[k].x.range, plot->x);
            widen(plan.request.scene.panels[k].y.range, plot->y);
        }
    }
    return plan;
}

void SweepPlan::includeValue(double value) {
    if (std::ranges::count(values, value) > 0)
        return;
    // Only the two frames beside the value can move onto it and stay in order.
    const auto above = static_cast<int>(std::ranges::upper_bound(values, value) - values.begin());
    const auto distanceOf = [&](int frame) {
        const bool canMove = frame >= 0 && frame < std::ssize(values) && !atThreshold.contains(frame);
        return canMove ? std::abs(values[frame] - value) : infinity;
    };
    if (const int nearest = std::ranges::min(above - 1, above, {}, distanceOf);
        std::isfinite(distanceOf(nearest)))
        values[nearest] = value;
}

} // namespace epiphase

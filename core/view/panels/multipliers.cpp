#include "core/view/panels/picture_builder.h"
#include "core/view/report/reports.h"

#include <numbers>

namespace epiphase {

void drawMultipliers(PictureBuilder& builder) {
    const AnalysisResult<Cycles> result = builder.cycles();
    const Cycles* cycles = result.value.get();
    const std::span<const Cycle> found = cycles ? std::span(cycles->isolated) : std::span<const Cycle>();
    constexpr double padding = 1.15;
    constexpr double maxHalfWidth = 4;
    double halfWidth = 1.2;
    for (const Cycle& cycle : found) {
        // An autonomous cycle's first multiplier is the trivial one.
        const double dominant = std::abs(cycle.multipliers[cycle.seasons > 0 ? 0 : 1]);
        halfWidth = std::max(halfWidth, std::min(padding * dominant, maxHalfWidth));
    }
    AxisNeeds real{Text::pattern("Re $μ$"), {}, AxisNeeds::Ends::Exact};
    real.extent.include(Range{-halfWidth, halfWidth});
    AxisNeeds imaginary = real;
    imaginary.label = Text::pattern("Im $μ$");
    Plot& plot = builder.setAxes(real, imaginary);
    plot.square = true;

    Path circle;
    for (int k = 0; k <= 180; ++k)
        circle.push_back(
            plot.place(std::cos(k * std::numbers::pi / 90), std::sin(k * std::numbers::pi / 90)));
    builder.addArea({circle}, ColorRole::GoodFill);
    builder.addCurve({circle}, {ColorRole::Muted, Weight::Thin});
    builder.addHorizontalLine(0, {ColorRole::Faint, Weight::Hair});
    for (int k = 0; k < std::ssize(found); ++k) {
        const Cycle& cycle = found[k];
        const ColorRole colorRole = result.stale ? ColorRole::Pinned : seriesColor(k);
        for (const Complex& value : cycle.multipliers) {
            Shape shape = std::abs(value) < 1 ? Shape::StableNode : Shape::UnstableNode;
            if (cycle.seasons == 0 && &value == cycle.multipliers.data())
                shape = Shape::Handle;
            builder.addMarker({.at = plot.place(value.real(), value.imag()),
                               .shape = shape,
                               .colorRole = colorRole,
                               .name = Text::tr("cycle %1").arg(k + 1)});
        }
        builder.picture.say(describeCycle(builder.model, cycle, k, 4), colorRole);
    }
    if (const Text note = cycles ? noteOnCycles(*cycles) : Text{}; !note.empty())
        builder.picture.say(note);
    builder.picture.note = Text::tr("inside the circle: stable");
}

} // namespace epiphase

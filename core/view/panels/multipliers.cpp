#include "core/view/panels/parts/unit_circle.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/reports.h"

namespace epiphase {

void drawMultipliers(PictureBuilder& builder) {
    const AnalysisResult<Cycles> result = builder.cycles();
    const Cycles* cycles = result.value.get();
    const std::span<const Cycle> found = cycles ? std::span(cycles->isolated) : std::span<const Cycle>();
    double dominant = 0;
    // An autonomous flow's first multiplier is the trivial one.
    for (const Cycle& cycle : found)
        dominant = std::max(dominant, std::abs(cycle.multipliers[cycle.mapPeriod > 0 ? 0 : 1]));
    const Plot& plot = beginUnitCircle(builder, "mu", dominant);
    for (int k = 0; k < std::ssize(found); ++k) {
        const Cycle& cycle = found[k];
        const ColorRole colorRole = result.stale ? ColorRole::Pinned : seriesColor(k);
        for (const Complex& value : cycle.multipliers) {
            Shape shape = std::abs(value) < 1 ? Shape::StableNode : Shape::UnstableNode;
            if (cycle.mapPeriod == 0 && &value == cycle.multipliers.data())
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

#include "core/view/panels/parts/time_axis.h"

#include "core/view/report/labels.h"

namespace epiphase {

AxisNeeds spanAxis(const PictureBuilder& builder) {
    const Model& model = builder.model;
    AxisNeeds times = timeAxis(model);
    times.extent.include(Range{model.dynamics.past ? model.dynamics.past->low : model.dynamics.startTime,
                               builder.scene.endTime});
    if (const DataPointer& data = builder.scene.data; data && data->showsDates)
        times.calendar = data->calendar;
    return times;
}

void addEventMarks(PictureBuilder& builder) {
    constexpr double minPixelsApart = 4;
    constexpr double pixelsAboveAxis = 4;
    const Trajectory* orbit = builder.analysis.selectedOrbit();
    if (!orbit || orbit->jumps().empty())
        return;
    const Plot& plot = builder.plot();
    const double height = plot.y.view.at(pixelsAboveAxis / builder.pixels.y);
    double last = -infinity;
    for (const int jump : orbit->jumps()) {
        const double x = plot.x.coordinateOf(orbit->time(jump));
        if (!(x - last > minPixelsApart / builder.pixels.x * plot.x.view.width()))
            continue;
        builder.addMarker({.at = {x, height}, .shape = Shape::Triangle, .name = Text::tr("event")});
        last = x;
    }
    builder.addLegendEntry(Text::tr("event"), Shape::Triangle);
}

} // namespace epiphase

#include "core/view/panels/parts/unit_circle.h"

#include <numbers>

namespace epiphase {

Plot& beginUnitCircle(PictureBuilder& builder, const char* symbol, double largestModulus) {
    constexpr double padding = 1.15;
    constexpr Range halfWidths{1.2, 2.4};
    constexpr int segments = 180;
    const double halfWidth = halfWidths.clamp(padding * largestModulus);
    AxisNeeds real{Text::pattern("Re %1").arg(Text::symbol(symbol)), {}, AxisNeeds::Ends::Exact};
    real.extent.include(Range{-halfWidth, halfWidth});
    AxisNeeds imaginary = real;
    imaginary.label = Text::pattern("Im %1").arg(Text::symbol(symbol));
    Plot& plot = builder.setAxes(real, imaginary);
    plot.square = true;
    Path circle;
    for (int k = 0; k <= segments; ++k) {
        const Complex point = std::polar(1.0, 2 * std::numbers::pi * k / segments);
        circle.push_back(plot.place(point.real(), point.imag()));
    }
    builder.addArea({circle}, ColorRole::GoodFill);
    builder.addCurve({circle}, {ColorRole::Muted, Weight::Thin});
    builder.addHorizontalLine(0, {ColorRole::Faint, Weight::Hair});
    return plot;
}

} // namespace epiphase

#include "core/analysis/equilibria/planar_linear_system.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

Point traceAndDeterminant(const std::vector<Complex>& values) {
    return values.size() == 2 ? Point{(values[0] + values[1]).real(), (values[0] * values[1]).real()}
                              : Point{notANumber, notANumber};
}

void addRegions(PictureBuilder& builder) {
    const Plot& plot = builder.plot();
    const Range x{plot.x.valueAt(plot.x.view.low), plot.x.valueAt(plot.x.view.high)};
    const Range y{plot.y.valueAt(plot.y.view.low), plot.y.valueAt(plot.y.view.high)};
    const Point corner = plot.place(0, 0);
    builder.addArea({{{plot.x.view.low, corner.y},
                      corner,
                      {corner.x, plot.y.view.high},
                      {plot.x.view.low, plot.y.view.high}}},
                    ColorRole::GoodFill);
    Path parabola;
    for (int k = 0; k <= 200; ++k) {
        const double trace = plot.x.valueAt(plot.x.view.at(k / 200.0));
        parabola.push_back(plot.place(trace, trace * trace / 4));
    }
    builder.addCurve({parabola}, {ColorRole::Muted, Weight::Normal});
    builder.addHorizontalLine(0, {ColorRole::Muted, Weight::Thin});
    builder.addCurve({{corner, {corner.x, plot.y.view.high}}}, {ColorRole::Muted, Weight::Thin});

    const auto name = [&](double trace, double determinant, Text words) {
        builder.addMarker({.at = plot.place(trace, determinant),
                           .shape = Shape::Caption,
                           .colorRole = ColorRole::Muted,
                           .label = std::move(words)});
    };
    const double focusTrace = std::min(0.5 * x.magnitude(), std::sqrt(std::max(y.high, 0.0)));
    const double nodeTrace = 0.78 * x.magnitude();
    const double nodeDeterminant = std::min(nodeTrace * nodeTrace / 12, 0.3 * y.high);
    name(-focusTrace, 0.85 * y.high, Text::tr("stable\nfoci"));
    name(focusTrace, 0.85 * y.high, Text::tr("unstable\nfoci"));
    name(-nodeTrace, nodeDeterminant, Text::tr("stable\nnodes"));
    name(nodeTrace, nodeDeterminant, Text::tr("unstable\nnodes"));
    name(0, 0.55 * y.high, Text::tr("centres"));
    name(0, 0.7 * y.low, Text::tr("saddles"));
}

} // namespace

void drawTraceDeterminant(PictureBuilder& builder) {
    if (builder.explainNoEquilibria())
        return;
    const std::vector<Equilibrium>& equilibria = builder.analysis.equilibria.isolated;
    // The view has the proportions of the parabola det = trace²/4, so that every region is visible.
    double size = 0;
    for (const Equilibrium& equilibrium : equilibria) {
        const Point point = traceAndDeterminant(equilibrium.eigenvalues);
        size = std::fmax(size,
                         std::fmax(std::abs(point.x), std::sqrt(point.y > 0 ? 3.2 * point.y : -8 * point.y)));
    }
    size = size > 0 ? 1.25 * size : 1;
    AxisNeeds traces{Text::tr("trace"), {}, AxisNeeds::Ends::Symmetric};
    AxisNeeds determinants{Text::tr("determinant")};
    traces.extent.include(size);
    determinants.extent.include(Range{-0.11 * size * size, 0.3 * size * size});
    Plot& plot = builder.setAxes(traces, determinants);
    if (canSetTraceAndDeterminant(builder.model)) {
        plot.gesture = Plot::Gesture::MovesTraceAndDeterminant;
        builder.picture.note = Text::tr("drag the point");
    }
    addRegions(builder);
    for (int k = 0; k < std::ssize(equilibria); ++k) {
        const Point point = traceAndDeterminant(equilibria[k].eigenvalues);
        builder.addMarker({.at = plot.place(point.x, point.y),
                           .shape = shapeOf(equilibria[k]),
                           .label = equilibriumLabel(equilibria[k].number),
                           .name = equilibriumLabel(equilibria[k].number),
                           .equilibrium = k});
    }
}

} // namespace epiphase

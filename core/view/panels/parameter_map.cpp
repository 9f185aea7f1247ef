#include "core/analysis/threshold/parameter_map.h"
#include "core/analysis/global/attractors.h"
#include "core/base/names.h"
#include "core/view/panels/parts/cycle_layers.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// The legend writes the lowest level as 0.
constexpr double shownAsZero = 1e-30;
/// The contour that separates no infection from some.
constexpr double anyInfection = 1e-40;

std::array<int, 2> chosenParameters(const PictureBuilder& builder) {
    const std::vector<std::string> names = builder.model.parameterNames();
    const int x = indexOf(names, builder.panel.x.name).value_or(0);
    const int y = indexOf(names, builder.panel.y.name).value_or(x);
    return {x, y != x ? y : (x + 1) % static_cast<int>(names.size())};
}

struct MapPainter {
    PictureBuilder& builder;
    std::array<ParameterRange, 2> parameterRanges;

    [[nodiscard]] std::vector<Path> placed(std::vector<Path> paths) const {
        for (Path& path : paths)
            for (Point& point : path)
                point = builder.plot().place(parameterRanges[0].at(point.x), parameterRanges[1].at(point.y));
        return paths;
    }

    /// Each band is painted over the ones below it.
    void addBands(const Grid& grid, const Values& lows, ColorRole firstColor) const {
        for (int band = 0; band < std::ssize(lows); ++band) {
            Grid above = grid;
            for (double& value : above.values)
                value -= lows[band];
            const std::size_t before = builder.plot().areas.size();
            builder.addArea(placed(positivePart(above)), colorAfter(firstColor, band));
            if (builder.plot().areas.size() > before)
                builder.addLegendPatch(
                    band == 0 ? Text::pattern("≤ %1").arg(lows[1] < shownAsZero ? 0 : lows[1])
                              : Text::pattern("> %1").arg(lows[band] < shownAsZero ? 0 : lows[band]),
                    colorAfter(firstColor, band));
        }
    }
};

Pen penFor(Bifurcation::Type type) {
    if (type == Bifurcation::Type::Fold)
        return {ColorRole::Series1, Weight::Bold, Dash::Dashed};
    return type == Bifurcation::Type::Hopf ? Pen{ColorRole::Series3, Weight::Bold}
                                           : Pen{ColorRole::Strong, Weight::Normal, Dash::DashDot};
}

void addChart(PictureBuilder& builder, const ParameterPlane& plane) {
    const InitialValueProblem problem = sweeping(searchProblemOf(builder.scene), plane);
    const auto result =
        builder.background.ask(chartParameterPlane, {problem, plane, builder.scene.endTime}, {builder.index});
    const ParameterChart* chart = builder.await(result);
    if (!chart || chart->plane.parameters != plane.parameters)
        return;
    const MapPainter painter{builder, chart->plane.parameterRanges};
    const auto place = [&](Point fractions) { return painter.placed({{fractions}})[0][0]; };
    std::map<Bifurcation::Type, std::vector<Path>> paths;
    for (const BifurcationCurves::Curve& curve : chart->curves.curves)
        if (!curve.isThreshold)
            paths[curve.type].push_back(curve.path);
    for (const auto& [type, ofType] : paths) {
        const Text name = nameOf(type);
        Pen pen = penFor(type);
        builder.addLegendEntry(name, pen);
        pen.faded = result.stale;
        builder.addCurve(painter.placed(ofType), pen, name);
    }
    if (result.stale)
        return;
    for (const BifurcationCurves::SpecialPoint& point : chart->curves.points)
        builder.addMarker(
            {place(point.at), Shape::Diamond, ColorRole::Accent, nameOf(point.type), nameOf(point.type)});
    for (const NamedRegion& region : chart->regions)
        builder.addMarker({place(region.at), region.fillsRegion ? Shape::Caption : Shape::Dot,
                           ColorRole::Strong, nameOf(region.attractor), nameOf(region.attractor)});
}

} // namespace

void drawParameterMap(PictureBuilder& builder) {
    const Model& model = builder.model;
    const std::array parameters = chosenParameters(builder);
    const std::array parameterRanges{builder.scene.parameterRanges[parameters[0]],
                                     builder.scene.parameterRanges[parameters[1]]};
    const bool level =
        model.dynamics.ode.autonomous && (builder.panel.shows(Layer::EndemicLevel) || !model.hasR0());
    Plot& plot = builder.setAxes(parameterAxis(builder, parameters[0]), parameterAxis(builder, parameters[1]),
                                 {parameters[0], parameters[1], -1});
    plot.gesture = Plot::Gesture::MovesTwoParameters;

    const ParameterPlane plane{parameters, parameterRanges};
    const auto result = builder.background.ask(
        mapParameters, {sweeping(searchProblemOf(builder.scene), plane), plane, level}, {builder.index});
    const MapPainter painter{builder, parameterRanges};
    if (const ParameterMap* map = builder.await(result); map && map->parameters == parameters) {
        Range levels{0, 0};
        for (const double value : map->level.values)
            levels.include(value);
        const double step = levels.high > 0 ? roundUpNicely(levels.high / 5) : 1;
        if (level)
            painter.addBands(map->level, {-1e100, anyInfection, step, 2 * step, 3 * step, 4 * step},
                             ColorRole::Cool1);
        else
            painter.addBands(map->r0, {-1e100, 0.25, 0.5, 1, 2, 4, 8, 16}, ColorRole::Cool3);
        if (model.hasR0()) {
            builder.addCurve(painter.placed(contour(map->r0, 1)),
                             {ColorRole::Strong, Weight::Bold, Dash::Solid, result.stale},
                             Text::pattern("$R_0$ = 1"));
            if (!plot.curves.back().paths.empty())
                builder.addLegendEntry(Text::pattern("$R_0$ = 1"), Pen{ColorRole::Strong, Weight::Bold});
        }
    }
    if (builder.panel.shows(Layer::Curves) && model.dynamics.ode.autonomous)
        addChart(builder, plane);
    for (const Run& run : builder.runs)
        if (const Values& values = run.analysis->setup.runSettings.parameters; !run.isCurrent)
            builder.addMarker(
                {plot.place(values[parameters[0]], values[parameters[1]]), Shape::Diamond, run.colorRole});
    builder.addRunLegend();
    builder.addMarker({plot.place(builder.scene.runSettings.parameters[parameters[0]],
                                  builder.scene.runSettings.parameters[parameters[1]]),
                       Shape::Centre});
    if (!level)
        builder.picture.note = Text::tr("colour: $R_0$");
    else if (!model.epidemiology.declaresInfected)
        builder.picture.note = Text::tr("colour: %1 at the highest stable equilibrium")
                                   .arg(Text::symbol(model.symbols.quantities[0]));
    else
        builder.picture.note = Text::tr("colour: total infection at the highest stable equilibrium");
}

} // namespace epiphase

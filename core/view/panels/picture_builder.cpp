#include "core/view/panels/picture_builder.h"

#include "core/analysis/control/optimal_control.h"
#include "core/base/names.h"
#include "core/view/report/reports.h"

namespace epiphase {
namespace {

struct OrbitSamplingOptions {
    /// An orbit with more steps than this is sampled up to `maxStride` steps at a time.
    int longOrbitSteps = 2000;
    int maxStride = 8;
    /// A piece shorter than this fraction of a step is not bisected.
    double minFraction = 1e-9;
    int maxBisections = 200'000;
};
constexpr OrbitSamplingOptions orbitSamplingOptions;

/// Samples an orbit's dense output adaptively, bisecting each step until its chords are short on the screen.
class OrbitSampler {
public:
    OrbitSampler(const Trajectory& orbit, const Projection& project, PathBuilder& polyline)
        : orbit_(orbit), project_(project), polyline_(polyline), state_(orbit.size()) {}

    /// Leaves a gap at each jump.
    void sample() {
        for (const int jump : orbit_.jumps()) {
            sampleUpTo(jump);
            polyline_.lift();
            ++step_;
        }
        sampleUpTo(orbit_.steps());
    }

private:
    void sampleUpTo(int last) {
        Point from = project_(orbit_.state(step_), orbit_.time(step_));
        polyline_.add(from);
        // The steps of a long orbit are far finer than the screen, so several are taken at a time where
        // possible.
        const int longestStride =
            orbit_.steps() > orbitSamplingOptions.longOrbitSteps ? orbitSamplingOptions.maxStride : 1;
        for (int stride = 1; step_ < last;) {
            const int knot = std::min(step_ + stride, last);
            const Point to = project_(orbit_.state(knot), orbit_.time(knot));
            if (knot > step_ + 1 && polyline_.needsDetail(from, to)) {
                stride /= 2;
                continue;
            }
            subdivide({}, from, to);
            from = to;
            stride = std::min(stride + (knot % 4 < stride ? 1 : 0), longestStride);
            step_ = knot;
        }
    }

    void subdivide(Range fractions, Point from, Point to) {
        // The budget bounds the work on an orbit that fills the panel many times over.
        if (fractions.width() < orbitSamplingOptions.minFraction || !polyline_.needsDetail(from, to) ||
            --budget_ < 0)
            return polyline_.add(to);
        const double half = fractions.at(0.5);
        orbit_.stateWithin(step_, half, state_.data());
        const Point middle =
            project_(state_.data(), std::lerp(orbit_.time(step_), orbit_.time(step_ + 1), half));
        subdivide({fractions.low, half}, from, middle);
        subdivide({half, fractions.high}, middle, to);
    }

    const Trajectory& orbit_;
    const Projection& project_;
    PathBuilder& polyline_;
    Values state_;
    int step_ = 0;
    int budget_ = orbitSamplingOptions.maxBisections;
};

} // namespace

std::vector<const PhasePortrait*> FrameInputs::analyses() const {
    std::vector<const PhasePortrait*> all{&analysis};
    for (const Run& run : runs)
        if (!run.isCurrent)
            all.push_back(run.analysis);
    return all;
}

ColorRole FrameInputs::currentColor() const {
    return runs.empty() ? ColorRole::Strong : std::ranges::find_if(runs, &Run::isCurrent)->colorRole;
}

PictureBuilder::PictureBuilder(const FrameInputs& inputs, int panelIndex, Point panelSize, double pixelRatio,
                               const Plot* heldAxes)
    : FrameInputs(inputs), model(*scene.model), panel(scene.panels[panelIndex]),
      index(panelIndex), pixels{std::max(panelSize.x - 60, 100.0), std::max(panelSize.y - 80, 80.0)},
      pixelRatio_(pixelRatio), held_(heldAxes) {}

Plot& PictureBuilder::setAxes(const AxisNeeds& x, const AxisNeeds& y, std::array<int, 3> subjects) {
    Plot& result =
        picture.plot.emplace(Plot{.x = fitAxis(panel.x, x), .y = fitAxis(panel.y, y), .subjects = subjects});
    held_ = held_ && held_->subjects == subjects ? held_ : nullptr;
    if (held_) {
        result.x = held_->x;
        result.y = held_->y;
        result.volume = held_->volume;
        result.colorScale = held_->colorScale;
    }
    return result;
}

bool PictureBuilder::isFixed(const AxisChoice& axis, std::array<int, 3> subjects) const {
    return (axis.range && axis.scale != Scale::SymmetricLog &&
            (axis.scale != Scale::Log || axis.range->low > 0)) ||
           (held_ && held_->subjects == subjects);
}

void PictureBuilder::addCurve(const std::vector<Path>& paths, Pen pen, Text name) {
    PathBuilder polyline = pathBuilder();
    for (const Path& path : paths) {
        for (const Point point : path)
            polyline.add(point);
        polyline.lift();
    }
    plot().curves.push_back({polyline.finish(), pen, std::move(name)});
}

void PictureBuilder::addDots(const Path& points, Pen pen, Text name) {
    const PathBuilder ruler = pathBuilder();
    Curve& curve = plot().curves.emplace_back(Curve{{}, pen, std::move(name)});
    for (const Point point : points)
        if (plot().shows(point) &&
            (curve.paths.empty() || ruler.pixelsBetween(curve.paths.back().front(), point) > 1))
            curve.paths.push_back({point});
}

void PictureBuilder::addVerticalLine(double value, Pen pen) {
    const double x = plot().place(value, 0).x;
    addCurve({{{x, plot().y.view.low}, {x, plot().y.view.high}}}, pen);
}

void PictureBuilder::addCursor(double value) {
    if (panel.shows(PlotPart::Cursor))
        addVerticalLine(value, {ColorRole::Accent, Weight::Normal});
}

void PictureBuilder::addHorizontalLine(double value, Pen pen) {
    const double y = plot().y.coordinateOf(value);
    addCurve({{{plot().x.view.low, y}, {plot().x.view.high, y}}}, pen);
}

void PictureBuilder::addArea(std::vector<Path> polygons, ColorRole colorRole) {
    for (Path& polygon : polygons)
        if (!std::ranges::all_of(polygon, [&](Point point) { return plot().shows(point); }))
            polygon = clipPolygon(std::move(polygon), plot());
    std::erase_if(polygons, [](const Path& polygon) { return polygon.size() < 3; });
    if (!polygons.empty())
        plot().areas.push_back({std::move(polygons), colorRole});
}

void PictureBuilder::addBetween(Path lower, const Path& upper, ColorRole colorRole) {
    lower.insert(lower.end(), upper.rbegin(), upper.rend());
    std::erase_if(lower, [](Point point) { return std::isnan(point.x); });
    for (Point& point : lower)
        point.y = std::isnan(point.y) ? plot().y.view.low : point.y;
    addArea({lower}, colorRole);
}

void PictureBuilder::addOutlinedBand(const Path& lower, const Path& upper, Pen pen, const Text& name,
                                     double gain) {
    addCurve({lower}, pen, Text::tr("%1, lower edge of the 95 % band").arg(name));
    plot().curves.back().gain = gain;
    addCurve({upper}, pen, Text::tr("%1, upper edge of the 95 % band").arg(name));
    plot().curves.back().gain = gain;
    addBetween(lower, upper, ColorRole::OutsideFill);
}

Path PictureBuilder::rectangle(Range x, Range y) {
    const auto corner = [this](double xValue, double yValue) {
        const Point point = plot().place(xValue, yValue);
        return Point{std::isfinite(point.x) ? point.x : plot().x.view.low,
                     std::isfinite(point.y) ? point.y : plot().y.view.low};
    };
    return {corner(x.low, y.low), corner(x.high, y.low), corner(x.high, y.high), corner(x.low, y.high)};
}

void PictureBuilder::addBand(bool alongX, Range values, ColorRole colorRole) {
    const Axis& axis = alongX ? plot().x : plot().y;
    const auto clamped = [&](double value) {
        const double coordinate = axis.coordinateOf(value);
        return std::isnan(coordinate) ? axis.view.low : axis.view.clamp(coordinate);
    };
    const Range band{clamped(values.low), clamped(values.high)};
    const Range x = alongX ? band : plot().x.view;
    const Range y = alongX ? plot().y.view : band;
    if (band.isUsable())
        addArea({{{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}}}, colorRole);
}

void PictureBuilder::addRunLegend() {
    for (const Run& run : runs)
        plot().legend.push_back({.name = run.label, .pen = {run.colorRole, Weight::Bold}, .isRun = true});
}

void PictureBuilder::addMarker(Marker marker) {
    if (plot().shows(marker.at))
        plot().markers.push_back(std::move(marker));
}

void PictureBuilder::addOrbit(const Trajectory& orbit, const Projection& project, Pen pen, Text name,
                              int arrowheads) {
    if (orbit.steps() < 1)
        return;
    if (orbit.isDiscrete)
        return addIterates(orbit, project, pen, std::move(name));
    PathBuilder polyline = pathBuilder();
    OrbitSampler(orbit, project, polyline).sample();
    std::vector<Path> jumps;
    for (const int jump : orbit.jumps())
        jumps.push_back(
            {project(orbit.state(jump), orbit.time(jump)), project(orbit.state(jump + 1), orbit.time(jump))});
    if (!jumps.empty())
        addCurve(jumps, {pen.colorRole, std::min(pen.weight, Weight::Normal), Dash::Dotted, pen.faded});
    addArrowheads(plot().curves.emplace_back(Curve{polyline.finish(), pen, std::move(name)}), arrowheads,
                  orbit.endTime() < orbit.startTime());
}

void PictureBuilder::addIterates(const Trajectory& orbit, const Projection& project, Pen pen, Text name) {
    constexpr double minPixelsPerLargeDot = 4;
    constexpr int maxLargeDotsInAPlane = 300;
    Path points;
    for (int knot = 0; knot <= orbit.steps(); ++knot)
        points.push_back(project(orbit.state(knot), orbit.time(knot)));
    // Against time a thin line shows their order. In a plane it would look like a path between them.
    const bool isInTime = plot().gesture == Plot::Gesture::ReadsTime;
    if (isInTime)
        addCurve({points}, {pen.colorRole, Weight::Hair, pen.dash, pen.faded});
    const bool areFew = orbit.steps() <= (isInTime ? pixels.x / minPixelsPerLargeDot : maxLargeDotsInAPlane);
    addDots(points,
            {pen.colorRole, areFew && pen.weight == Weight::Bold ? Weight::Dot : Weight::Bold, Dash::Solid,
             pen.faded},
            std::move(name));
}

void PictureBuilder::addArrowheads(const Curve& curve, int count, bool backward) {
    const PathBuilder ruler = pathBuilder();
    const double side = std::min(pixels.x, pixels.y);
    const double sense = backward ? -1 : 1;
    double untilNext = 0.2 * side;
    for (const Path& path : curve.paths) {
        for (std::size_t k = 1; k < path.size() && count > 0; ++k) {
            const double length = ruler.pixelsBetween(path[k - 1], path[k]);
            if (untilNext < length) {
                plot().arrowheads.push_back(
                    {between(path[k - 1], path[k], std::max(untilNext, 0.0) / length),
                     {sense * (path[k].x - path[k - 1].x), sense * (path[k].y - path[k - 1].y)},
                     curve.pen.colorRole});
                untilNext += 0.7 * side;
                --count;
            }
            untilNext -= length;
        }
    }
}

void PictureBuilder::addLowerPlot(Plot lower, const std::function<void()>& draw) {
    std::swap(plot(), lower);
    draw();
    std::swap(plot(), lower);
    picture.lowerPlot = std::move(lower);
}

void PictureBuilder::fail(const Text& reason) {
    picture.status = Picture::Status::Failed;
    failure = reason;
    if (results.failure.empty())
        results.failure = reason;
}

AnalysisResult<Cycles> PictureBuilder::cycles() {
    const AnalysisResult<Cycles> result = askCycles(background, scene);
    if (await(result) && !result.stale) {
        results.hasClosedOrbits = result.value->hasFamily;
        results.stablePeriods.clear();
        for (const Cycle& cycle : result.value->isolated)
            if (cycle.stability == Stability::Stable)
                results.stablePeriods.push_back(cycle.period);
    }
    return result;
}

const OptimalControl* PictureBuilder::optimalSolution() {
    const OptimalControl* solution = await(optimalControl);
    if (solution && solution->system->input == ControlInput{scene.problem(), scene.endTime}) {
        picture.stale = false;
        picture.progress.reset();
    }
    return solution;
}

int PictureBuilder::quantity(const std::string& name, int fallback) const {
    return indexOf(model.symbols.quantities, name).value_or(fallback);
}

bool PictureBuilder::explainNoEquilibria() {
    const Text reason = whyNoEquilibria(model, analysis.equilibria);
    if (!reason.empty())
        picture.say(reason);
    return !reason.empty();
}

} // namespace epiphase

#include "core/view/panels/parts/nullclines.h"

#include "core/analysis/numerics/contour.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

constexpr int nullclineCells = 44;
constexpr int nullclinePreviewCells = 22;

/// A point on an axis is moved off it by this fraction of the view, to avoid dividing by zero.
constexpr double axisOffset = 1e-9;

using Function = std::function<double(Point)>;

/// The line x = 0 or y = 0, if the function vanishes on it. It is tested at three irregularly spaced points.
std::optional<Path> zeroLineOf(const Function& function, const Plot& plot, bool vertical) {
    const Axis& across = vertical ? plot.x : plot.y;
    const Range along = (vertical ? plot.y : plot.x).view;
    const double zero = across.coordinateOf(0);
    const auto at = [&](double fraction) {
        return vertical ? Point{zero, along.at(fraction)} : Point{along.at(fraction), zero};
    };
    const bool vanishes = across.view.contains(zero) && function(at(0.237)) == 0 &&
                          function(at(0.511)) == 0 && function(at(0.829)) == 0;
    return vanishes ? std::optional(Path{at(0), at(1)}) : std::nullopt;
}

/// Clips the paths to the variables' bounds.
void trimToBounds(std::vector<Path>& paths, const PictureBuilder& builder, const Plane& plane,
                  const Plot& plot) {
    Plot window{plot.x, plot.y};
    for (const auto& [axis, variable] : {std::pair(&window.x, plane.x), std::pair(&window.y, plane.y)}) {
        const Range bounds = builder.analysis.system.bounds()[variable];
        axis->view = {std::fmax(axis->view.low, axis->coordinateOf(bounds.low)),
                      std::fmin(axis->view.high, axis->coordinateOf(bounds.high))};
    }
    PathBuilder clipper(window, builder.pixels, 10);
    for (const Path& path : paths) {
        for (const Point point : path)
            clipper.add(point);
        clipper.lift();
    }
    paths = clipper.finish();
}

} // namespace

std::array<std::vector<Path>, 2> nullclinesOf(PictureBuilder& builder, Plane& plane) {
    const Model& model = builder.model;
    const Plot& plot = builder.plot();
    std::vector<NodeId> factors = factorsOf(model.graph, model.dynamics.rates[plane.x]);
    const auto factorsOfX = std::ssize(factors);
    for (const NodeId factor : factorsOf(model.graph, model.dynamics.rates[plane.y]))
        factors.push_back(factor);
    const Program program(model.graph, factors, model.size());
    Evaluator evaluator(program, builder.scene.runSettings.parameters);
    const auto evaluateAt = [&](Point point) {
        const double* state = plane.stateAt(point);
        if (state)
            evaluator.run(state, model.dynamics.startTime);
        return state != nullptr;
    };

    std::array<std::vector<Path>, 2> paths;
    std::vector<std::array<bool, 2>> deflated(factors.size());
    for (int k = 0; k < 2 * program.size(); ++k) {
        std::vector<Path>& branches = paths[k / 2 < factorsOfX ? 0 : 1];
        const auto line = zeroLineOf(
            [&](Point point) { return evaluateAt(point) ? evaluator[k / 2] : notANumber; }, plot, k % 2 == 0);
        deflated[k / 2][k % 2] = line.has_value();
        if (line && std::ranges::count(branches, *line) == 0)
            branches.push_back(*line);
    }
    const auto offTheAxes = [&](Point point) {
        return Point{point.x == 0 ? axisOffset * plot.x.view.width() : point.x,
                     point.y == 0 ? axisOffset * plot.y.view.width() : point.y};
    };
    const auto deflatedFactor = [&](int factor, Point at) {
        return evaluator[factor] / ((deflated[factor][0] ? at.x : 1) * (deflated[factor][1] ? at.y : 1));
    };
    const int cells =
        builder.analysis.preview && plane.needsIterations() ? nullclinePreviewCells : nullclineCells;
    std::vector<Grid> grids(
        factors.size(), Grid{plot.x.view, plot.y.view, cells, Values((cells + 1) * (cells + 1), notANumber)});
    for (int corner = 0; !grids.empty() && corner < grids[0].corners(); ++corner)
        if (const Point point = offTheAxes(grids[0].corner(corner)); evaluateAt(point))
            for (int k = 0; k < program.size(); ++k)
                grids[k].values[corner] = deflatedFactor(k, point);
    for (int k = 0; k < program.size(); ++k)
        for (Path& path : contour(grids[k], 0, [&](Point point) {
                 return evaluateAt(offTheAxes(point)) ? deflatedFactor(k, offTheAxes(point)) : notANumber;
             }))
            paths[k < factorsOfX ? 0 : 1].push_back(std::move(path));
    for (std::vector<Path>& branches : paths)
        trimToBounds(branches, builder, plane, plot);
    return paths;
}

} // namespace epiphase

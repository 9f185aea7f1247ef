#include "core/view/panels/parts/nullclines.h"

#include "core/analysis/numerics/contour.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

constexpr int usualCells = 44;
constexpr int previewCells = 22;

using Function = std::function<double(Point)>;

/// If the function vanishes all along the line where one axis has the value zero, that line.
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

/// Keeps the parts within the variables' bounds, which are the ones that mean something.
void trimToBounds(std::vector<Path>& paths, const PictureBuilder& builder, const Plane& plane,
                  const Plot& plot) {
    Plot window{plot.x, plot.y};
    for (const auto& [axis, variable] : {std::pair(&window.x, plane.x), std::pair(&window.y, plane.y)}) {
        const Range bounds = builder.analysis.system.bounds()[variable];
        axis->view = {std::fmax(axis->view.low, axis->coordinateOf(bounds.low)),
                      std::fmin(axis->view.high, axis->coordinateOf(bounds.high))};
    }
    PathBuilder thinner(window, builder.pixels, 10);
    for (const Path& path : paths) {
        for (const Point point : path)
            thinner.add(point);
        thinner.lift();
    }
    paths = thinner.finish();
}

} // namespace

std::array<std::vector<Path>, 2> nullclinesOf(PictureBuilder& builder, Plane& plane) {
    const Model& model = builder.model;
    const Plot& plot = builder.plot();
    std::vector<NodeId> factors = factorsOf(model.graph, model.dynamics.rates[plane.x]);
    const auto ofFirst = std::ssize(factors);
    for (const NodeId factor : factorsOf(model.graph, model.dynamics.rates[plane.y]))
        factors.push_back(factor);
    const Program program(model.graph, factors, model.size());
    Evaluator evaluator(program, builder.scene.runSettings.parameters);
    const auto visit = [&](Point point) {
        const double* state = plane.stateAt(point);
        if (state)
            evaluator.run(state, model.dynamics.startTime);
        return state != nullptr;
    };

    std::array<std::vector<Path>, 2> paths;
    std::vector<std::array<bool, 2>> divided(factors.size());
    for (int k = 0; k < 2 * program.size(); ++k) {
        std::vector<Path>& own = paths[k / 2 < ofFirst ? 0 : 1];
        const auto line = zeroLineOf(
            [&](Point point) { return visit(point) ? evaluator[k / 2] : notANumber; }, plot, k % 2 == 0);
        divided[k / 2][k % 2] = line.has_value();
        if (line && std::ranges::count(own, *line) == 0)
            own.push_back(*line);
    }
    const auto offTheAxes = [&](Point point) {
        return Point{point.x == 0 ? sliver * plot.x.view.width() : point.x,
                     point.y == 0 ? sliver * plot.y.view.width() : point.y};
    };
    const auto restOf = [&](int factor, Point visited) {
        return evaluator[factor] /
               ((divided[factor][0] ? visited.x : 1) * (divided[factor][1] ? visited.y : 1));
    };
    const int cells = builder.analysis.preview && plane.isSlowToRead() ? previewCells : usualCells;
    std::vector<Grid> grids(
        factors.size(), Grid{plot.x.view, plot.y.view, cells, Values((cells + 1) * (cells + 1), notANumber)});
    for (int corner = 0; !grids.empty() && corner < grids[0].corners(); ++corner)
        if (const Point point = offTheAxes(grids[0].corner(corner)); visit(point))
            for (int k = 0; k < program.size(); ++k)
                grids[k].values[corner] = restOf(k, point);
    for (int k = 0; k < program.size(); ++k)
        for (Path& path : contour(grids[k], 0, [&](Point point) {
                 return visit(offTheAxes(point)) ? restOf(k, offTheAxes(point)) : notANumber;
             }))
            paths[k < ofFirst ? 0 : 1].push_back(std::move(path));
    for (std::vector<Path>& own : paths)
        trimToBounds(own, builder, plane, plot);
    return paths;
}

} // namespace epiphase

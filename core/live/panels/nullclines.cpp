#include "core/live/panels/nullclines.h"

#include "core/expression/calculus.h"

namespace epiphase {
namespace {

constexpr int cells = 44;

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
void trimToBounds(std::vector<Path>& paths, const Easel& easel, const Plane& plane, const Plot& plot) {
    Plot window{plot.x, plot.y};
    for (const auto& [axis, variable] : {std::pair(&window.x, plane.x), std::pair(&window.y, plane.y)}) {
        const Range bounds = easel.found.system.bounds()[variable];
        axis->view = {std::fmax(axis->view.low, axis->coordinateOf(bounds.low)),
                      std::fmin(axis->view.high, axis->coordinateOf(bounds.high))};
    }
    PathBuilder builder(window, easel.pixels, 10);
    for (const Path& path : paths) {
        for (const Point point : path)
            builder.add(point);
        builder.lift();
    }
    paths = builder.finish();
}

} // namespace

std::vector<Path> nullclineOf(Easel& easel, Plane& plane, int variable) {
    const Model& model = easel.model;
    const Plot& plot = easel.plot();
    std::vector<Path> paths;
    for (const NodeId factor : factorsOf(model.graph, model.rates[variable])) {
        const Program program(model.graph, {&factor, 1}, model.size());
        Evaluator evaluator(program, easel.scene.parameters);
        const Function whole = [&](Point point) {
            const double* state = plane.stateAt(point);
            if (state)
                evaluator.run(state, model.startTime);
            return state ? evaluator[0] : notANumber;
        };
        const std::array lines{zeroLineOf(whole, plot, true), zeroLineOf(whole, plot, false)};
        for (const auto& line : lines)
            if (line && std::ranges::count(paths, *line) == 0)
                paths.push_back(*line);
        const Function rest = [&](Point point) {
            point.x = lines[0] && point.x == 0 ? 1e-9 * plot.x.view.width() : point.x;
            point.y = lines[1] && point.y == 0 ? 1e-9 * plot.y.view.width() : point.y;
            return whole(point) / (lines[0] ? point.x : 1) / (lines[1] ? point.y : 1);
        };
        for (Path& path : contour(Grid::sample(plot.x.view, plot.y.view, cells, rest), 0, rest))
            paths.push_back(std::move(path));
    }
    trimToBounds(paths, easel, plane, plot);
    return paths;
}

} // namespace epiphase

#include "core/view/panels/parts/nullclines.h"

#include "core/analysis/numerics/contour.h"
#include "core/analysis/numerics/parallel_loop.h"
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

/// Evaluates the factors of the two rates at points of the plane. Each thread needs its own copy.
class Factors {
public:
    Factors(PictureBuilder& builder, Plane plane, const Program& program)
        : plot_(builder.plot()), plane_(std::move(plane)), time_(builder.model.dynamics.startTime),
          evaluator_(program, builder.scene.runSettings.parameters), vanishesOnAxis_(program.size()) {}

    /// Finds whether the factor vanishes on the line x = 0 or y = 0, and if so divides that zero out of it.
    std::optional<Path> deflate(int factor, bool vertical) {
        std::optional<Path> line =
            zeroLineOf([&](Point point) { return evaluateAt(point) ? evaluator_[factor] : notANumber; },
                       plot_, vertical);
        vanishesOnAxis_[factor][vertical ? 0 : 1] = line.has_value();
        return line;
    }

    void moveTo(Point point) {
        at_ = {point.x == 0 ? axisOffset * plot_.x.view.width() : point.x,
               point.y == 0 ? axisOffset * plot_.y.view.width() : point.y};
        hasState_ = evaluateAt(at_);
    }

    [[nodiscard]] double deflated(int factor) const {
        const auto [onVertical, onHorizontal] = vanishesOnAxis_[factor];
        return hasState_ ? evaluator_[factor] / ((onVertical ? at_.x : 1) * (onHorizontal ? at_.y : 1))
                         : notANumber;
    }

private:
    bool evaluateAt(Point point) {
        const double* state = plane_.stateAt(point);
        if (state)
            evaluator_.run(state, time_);
        return state != nullptr;
    }

    const Plot& plot_;
    Plane plane_;
    double time_;
    Evaluator evaluator_;
    std::vector<std::array<bool, 2>> vanishesOnAxis_;
    Point at_{};
    bool hasState_ = false;
};

/// The zero set of each deflated factor, on a mesh like `mesh`.
std::vector<std::vector<Path>> zeroSetsOf(const Factors& factors, int count, const Grid& mesh, int threads) {
    std::vector<Grid> grids(count, mesh);
    const int side = mesh.cells + 1;
    forEachInParallel(side, threads, {}, [&](int row) {
        Factors own = factors;
        for (int corner = row * side; corner < (row + 1) * side; ++corner) {
            own.moveTo(mesh.corner(corner));
            for (int k = 0; k < count; ++k)
                grids[k].values[corner] = own.deflated(k);
        }
    });
    std::vector<std::vector<Path>> zeroSets(count);
    forEachInParallel(count, threads, {}, [&](int k) {
        Factors own = factors;
        zeroSets[k] = contour(grids[k], 0, [&](Point point) {
            own.moveTo(point);
            return own.deflated(k);
        });
    });
    return zeroSets;
}

} // namespace

std::array<std::vector<Path>, 2> nullclinesOf(PictureBuilder& builder, const Plane& plane) {
    const Model& model = builder.model;
    const Plot& plot = builder.plot();
    std::vector<NodeId> nodes = factorsOf(model.graph, model.dynamics.rates[plane.x]);
    const auto factorsOfX = std::ssize(nodes);
    std::ranges::copy(factorsOf(model.graph, model.dynamics.rates[plane.y]), std::back_inserter(nodes));
    const Program program(model.graph, nodes, model.size());
    Factors factors(builder, plane, program);

    std::array<std::vector<Path>, 2> paths;
    const auto pathsOf = [&](int factor) -> std::vector<Path>& { return paths[factor < factorsOfX ? 0 : 1]; };
    for (int k = 0; k < program.size(); ++k)
        for (const bool vertical : {true, false})
            if (const auto line = factors.deflate(k, vertical);
                line && std::ranges::count(pathsOf(k), *line) == 0)
                pathsOf(k).push_back(*line);

    const bool isCostly = plane.needsIterations();
    const int cells = builder.analysis.preview && isCostly ? nullclinePreviewCells : nullclineCells;
    const Grid mesh{plot.x.view, plot.y.view, cells, Values((cells + 1) * (cells + 1))};
    std::vector<std::vector<Path>> zeroSets = zeroSetsOf(factors, program.size(), mesh, isCostly ? 2 : 1);
    for (int k = 0; k < program.size(); ++k)
        std::ranges::move(zeroSets[k], std::back_inserter(pathsOf(k)));
    for (std::vector<Path>& branches : paths)
        trimToBounds(branches, builder, plane, plot);
    return paths;
}

} // namespace epiphase

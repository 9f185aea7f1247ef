#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/base/axis_scale.h"
#include "core/base/point.h"
#include "core/model/initial_value_problem.h"

// Ensembles of orbits whose initial conditions cover a phase plane.
namespace epiphase {

struct PlaneView {
    std::array<int, 2> variables{};
    AxisScale x{};
    AxisScale y{};

    [[nodiscard]] bool hasCoordinatesOf(const PlaneView& other) const {
        return variables == other.variables && x.hasCoordinatesOf(other.x) && y.hasCoordinatesOf(other.y);
    }
    bool operator==(const PlaneView& other) const {
        return hasCoordinatesOf(other) && x.view == other.x.view && y.view == other.y.view;
    }
};

struct Cloud {
    PlaneView view{};
    Range times{};
    std::vector<std::vector<Point>> snapshots{}; ///< At evenly spaced times, in the view's coordinates.

    [[nodiscard]] std::vector<Point> at(double time) const;
};

struct Basins {
    struct Basin {
        int equilibrium = 0;
        std::vector<Path> polygons{};
    };

    PlaneView view{};
    std::vector<Basin> basins{};
};

struct EnsembleInput {
    InitialValueProblem problem{};
    PlaneView view{};
    double endTime = 0;
    bool operator==(const EnsembleInput&) const = default;
};

/// Advects a cloud of points, placed by a Halton sequence (Halton 1960), with the flow.
Cloud flowCloud(const EnsembleInput& input, const TaskControl& control);
/// The basins of attraction of the stable equilibria, by direct integration from a grid of initial
/// conditions. A point that reaches none of them is in no basin.
Basins findBasins(const EnsembleInput& input, const TaskControl& control);

} // namespace epiphase

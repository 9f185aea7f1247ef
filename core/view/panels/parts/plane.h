#pragma once

#include "core/analysis/equilibria/quasi_steady_projection.h"
#include "core/view/panels/parts/orbit_layers.h"

namespace epiphase {

/// A plot over two quantities. If both are variables, it can also show functions of the state.
class Plane {
public:
    /// With `wholeRegion` the axes fit the region, and not the orbits.
    explicit Plane(PictureBuilder& builder, bool wholeRegion = false);

    [[nodiscard]] bool hasField() const { return projection_.has_value(); }
    [[nodiscard]] bool needsIterations() const { return projection_ && projection_->needsIterations(); }
    /// The full state at a point. Null where the hidden variables have no quasi-steady state.
    const double* stateAt(Point point);
    [[nodiscard]] Projection projectionOf(const PhasePortrait& analysis) const;

    /// How the hidden variables are chosen; empty if there are none.
    [[nodiscard]] Text hiddenRule() const;

    void shadeOutside();
    void addOrbits();

    const int x;
    const int y;

private:
    PictureBuilder& builder_;
    std::optional<QuasiSteadyProjection> projection_;
};

/// The region projected onto the shown variables. In each condition's margin, a hidden variable takes its
/// most favourable bound.
class ProjectedRegion {
public:
    ProjectedRegion(const System& system, std::vector<int> shown);

    /// The indices of the conditions that involve two or more shown variables, or are nonlinear.
    [[nodiscard]] const std::vector<int>& conditions() const { return conditions_; }
    double margin(int condition, std::span<const double> shownValues);

private:
    System system_;
    std::vector<int> shown_;
    std::vector<int> conditions_;
    std::map<int, Vector> favourable_;
};

/// The centres of a mesh of cells about `spacing` pixels wide, at the panel's default density of arrows.
std::vector<Point> meshOver(PictureBuilder& builder, double spacing);

} // namespace epiphase

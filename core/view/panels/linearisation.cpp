#include "core/analysis/equilibria/planar_linear_system.h"
#include "core/view/panels/parts/eigenvectors.h"
#include "core/view/panels/parts/plane.h"
#include "core/view/report/labels.h"

#include <numbers>

namespace epiphase {
namespace {

/// The linearised flow, in the variables of the plot's axes and with the equilibrium as its origin.
struct LinearisedPlane {
    Matrix jacobian;
    Vector centre;

    [[nodiscard]] Point place(const Plot& plot, const Vector& offset) const {
        return plot.place(centre[0] + offset[0], centre[1] + offset[1]);
    }
};

/// The axes are those of the first phase plane, so that the two portraits can be compared.
std::array<int, 2> setAxesLikeThePhasePlane(PictureBuilder& builder) {
    const auto found = std::ranges::find(builder.scene.panels, PanelKind::PhasePlane, &Panel::kind);
    const Panel& plane = found == builder.scene.panels.end() ? builder.panel : *found;
    const int x = builder.quantity(plane.x.name, 0) == 1 ? 1 : 0;
    const auto needsOf = [&](int variable, const AxisChoice& choice) {
        AxisNeeds needs{axisLabel(builder.model, builder.model.symbols.quantities[variable])};
        if (choice.range && builder.quantity(choice.name, variable) == variable) {
            needs.extent.include(*choice.range);
            needs.ends = AxisNeeds::Ends::Exact;
        } else {
            needs.extent = extentInStateSpace(builder, variable);
        }
        return needs;
    };
    builder.setAxes(needsOf(x, plane.x), needsOf(1 - x, plane.y), {x, 1 - x, -1}).square = plane.equalScales;
    return {x, 1 - x};
}

Vector offsetAt(const Plot& plot, const LinearisedPlane& plane, Point point) {
    return Eigen::Vector2d(plot.x.valueAt(point.x), plot.y.valueAt(point.y)) - plane.centre;
}

void addLinearOrbits(PictureBuilder& builder, const LinearisedPlane& plane, const Equilibrium& equilibrium) {
    const bool turns = equilibrium.eigenvalues.front().imag() != 0;
    const Plot& plot = builder.plot();
    const Point centre = plane.place(plot, Vector::Zero(2));
    const int count = turns ? 4 : 12;
    const bool areClosed = equilibrium.kind == EquilibriumKind::Centre;
    for (int k = 0; k < count; ++k) {
        // Closed orbits differ in size, and the others in direction.
        const double angle = 2 * std::numbers::pi * (areClosed ? 0 : k + 0.4) / count;
        const double radius = areClosed ? 0.08 * (k + 1) : 0.25;
        const Point through{centre.x + radius * std::cos(angle) * plot.x.view.width(),
                            centre.y + radius * std::sin(angle) * plot.y.view.width()};
        Path path;
        for (const Vector& offset : linearOrbitThrough(plane.jacobian, offsetAt(plot, plane, through)))
            path.push_back(plane.place(plot, offset));
        builder.addCurve({path}, {ColorRole::Muted, Weight::Normal}, orbitName(k));
    }
}

void addEigenlines(PictureBuilder& builder, const LinearisedPlane& plane, const Equilibrium& equilibrium) {
    const Plot& plot = builder.plot();
    const Vector widths = offsetAt(plot, plane, {plot.x.view.high, plot.y.view.high}) -
                          offsetAt(plot, plane, {plot.x.view.low, plot.y.view.low});
    for (const Complex value : equilibrium.eigenvalues) {
        if (value.imag() != 0 || equilibrium.kind == EquilibriumKind::Star)
            continue;
        Vector direction = eigenvectorOf(plane.jacobian, value).real();
        direction *= 2 / direction.cwiseQuotient(widths).norm();
        builder.addCurve({{plane.place(plot, -direction), plane.place(plot, direction)}},
                         {ColorRole::Accent, Weight::Bold}, Text::tr("eigenvectors"));
    }
}

} // namespace

void drawLinearisation(PictureBuilder& builder) {
    const Equilibrium* selected = equilibriumToLinearise(builder);
    if (!selected)
        return;
    const Equilibrium& equilibrium = *selected;
    System system = builder.analysis.system;
    const std::array<int, 2> axes = setAxesLikeThePhasePlane(builder);
    const LinearisedPlane plane{system.jacobian(equilibrium.state)(axes, axes), equilibrium.state(axes)};
    Plot& plot = builder.plot();
    for (const Point point : meshOver(builder, 30)) {
        const Vector rate = plane.jacobian.lazyProduct(offsetAt(plot, plane, point));
        const Point direction{rate[0] * plot.x.slopeAt(plot.x.valueAt(point.x)),
                              rate[1] * plot.y.slopeAt(plot.y.valueAt(point.y))};
        if (direction.isFinite() && direction != Point{})
            plot.arrows.push_back({point, direction});
    }
    addLinearOrbits(builder, plane, equilibrium);
    addEigenlines(builder, plane, equilibrium);
    const std::vector<Equilibrium>& all = builder.analysis.equilibria.isolated;
    for (int k = 0; k < std::ssize(all); ++k)
        builder.addMarker({.at = plot.place(all[k].state[axes[0]], all[k].state[axes[1]]),
                           .shape = &all[k] == selected ? shapeOf(all[k]) : Shape::Dot,
                           .colorRole = &all[k] == selected ? ColorRole::Strong : ColorRole::Pinned,
                           .label = equilibriumLabel(all[k].number),
                           .equilibrium = k});
    builder.picture.blocks.push_back(eigenvectorTable(system, equilibrium));
    if (equilibrium.stability == Stability::Undetermined && !builder.model.dynamics.linear)
        builder.picture.say(Text::tr("The equilibrium is not hyperbolic, so the true portrait may differ."),
                            ColorRole::Bad);
}

} // namespace epiphase

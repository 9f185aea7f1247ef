#include "core/analysis/global/ensemble.h"
#include "core/analysis/portrait/landmarks.h"
#include "core/model/periodicity.h"
#include "core/view/panels/parts/fixed_step_layers.h"
#include "core/view/panels/parts/nullclines.h"
#include "core/view/panels/parts/own_curves.h"
#include "core/view/panels/parts/stochastic_runs.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

struct SeparatrixOptions {
    /// A separatrix starts at this scaled distance from its saddle, where the linearisation is accurate.
    double offset = 1e-6;
    /// It is followed for at least this many times 1/|λ|.
    double minTimeConstants = 30;
    int maxSteps = 5000;
    /// It ends once it is this many widths outside the search box.
    double escapePadding = 0.5;
    /// It is drawn where it is in the region, to within this tolerance.
    double regionTolerance = 1e-9;
};
constexpr SeparatrixOptions separatrixOptions;

void addField(PictureBuilder& builder, Plane& plane) {
    Plot& plot = builder.plot();
    Evaluator field(builder.model.dynamics.ode.field, builder.scene.runSettings.parameters);
    ProjectedRegion region(builder.analysis.system, {plane.x, plane.y});
    const std::vector<Range>& bounds = builder.analysis.system.bounds();
    for (const Point point : meshOver(builder, 30)) {
        const double* state = plane.stateAt(point);
        if (!state)
            continue;
        const std::array shown{state[plane.x], state[plane.y]};
        field.run(state, builder.model.dynamics.startTime);
        const Point direction{field[plane.x] * plot.x.slopeAt(shown[0]),
                              field[plane.y] * plot.y.slopeAt(shown[1])};
        const bool inside =
            bounds[plane.x].contains(shown[0]) && bounds[plane.y].contains(shown[1]) &&
            std::ranges::all_of(region.conditions(), [&](int k) { return region.margin(k, shown) >= 0; });
        if (inside && direction.isFinite() && direction != Point{})
            plot.arrows.push_back({point, direction});
    }
}

void addNullclines(PictureBuilder& builder, const Plane& plane) {
    const auto nullclines = nullclinesOf(builder, plane);
    const std::vector<ColorRole> colorRoles = colorsOf(builder.model, {plane.x, plane.y});
    for (const int variable : {plane.x, plane.y}) {
        const bool first = variable == plane.x;
        Pen pen{colorRoles[first ? 0 : 1], Weight::Normal, Dash::Dashed};
        // When runs are compared, colour identifies the run.
        if (!builder.runs.empty())
            pen = {ColorRole::Muted, Weight::Thin, first ? Dash::Dashed : Dash::DashDot};
        const Text name = assignment(builder.model.symbols.quantities[variable] + "'", 0);
        builder.addCurve(nullclines[first ? 0 : 1], pen, name);
        builder.addLegendEntry(name, pen);
    }
}

void addEigenvectors(PictureBuilder& builder, const Plane& plane, const Vector& state,
                     const std::vector<Vector>& directions) {
    const Plot& plot = builder.plot();
    const Point centre = plot.place(state[plane.x], state[plane.y]);
    for (const Vector& direction : directions) {
        const Point slope{direction[plane.x] * plot.x.slopeAt(state[plane.x]),
                          direction[plane.y] * plot.y.slopeAt(state[plane.y])};
        // In a linear system the whole line is a solution; otherwise it is only a tangent.
        const double halfLength = (builder.model.dynamics.linear ? 2 : 0.09) /
                                  std::hypot(slope.x / plot.x.view.width(), slope.y / plot.y.view.width());
        builder.addCurve({{{centre.x - halfLength * slope.x, centre.y - halfLength * slope.y},
                           {centre.x + halfLength * slope.x, centre.y + halfLength * slope.y}}},
                         {ColorRole::Accent, Weight::Normal});
    }
}

/// Draws the real eigenvectors at each equilibrium, and each saddle's stable and unstable manifolds. These
/// are found by integrating backward and forward from points just off the saddle along its eigenvectors.
void addSeparatrices(PictureBuilder& builder, const Plane& plane) {
    System system = builder.analysis.system;
    std::vector<OrbitRequest> requests;
    bool anyEigenvector = false;
    for (const Equilibrium& equilibrium : builder.analysis.equilibria.isolated) {
        if (equilibrium.kind == EquilibriumKind::Star)
            continue;
        std::vector<Vector> directions;
        for (const Complex value : equilibrium.eigenvalues) {
            if (value.imag() != 0)
                continue;
            const Vector direction = eigenvectorOf(system.jacobian(equilibrium.state), value).real();
            directions.push_back(direction);
            const double duration = std::max(builder.scene.endTime - builder.model.dynamics.startTime,
                                             separatrixOptions.minTimeConstants / std::abs(value.real()));
            for (const double side : {-separatrixOptions.offset, separatrixOptions.offset}) {
                const Vector start =
                    equilibrium.state + side * direction / direction.cwiseQuotient(system.scale()).norm();
                if (equilibrium.kind == EquilibriumKind::Saddle && !builder.model.dynamics.linear &&
                    system.admits(start))
                    requests.push_back({toValues(start), 0, std::copysign(duration, value.real())});
            }
        }
        addEigenvectors(builder, plane, equilibrium.state, directions);
        anyEigenvector = anyEigenvector || !directions.empty();
    }
    SolverOptions solverOptions{.maxSteps = separatrixOptions.maxSteps, .stop = builder.stop};
    solverOptions.escapeBounds = system.escapeBounds(separatrixOptions.escapePadding);
    const Pen pen{ColorRole::Series3, Weight::Normal};
    const Projection withinRegion =
        [&system, project = plane.projectionOf(builder.analysis)](const double* state, double time) {
            return system.region().contains(state, separatrixOptions.regionTolerance)
                       ? project(state, time)
                       : Point{notANumber, notANumber};
        };
    for (const Trajectory& orbit :
         integrate(builder.model.dynamics.ode, builder.scene.runSettings.parameters, requests, solverOptions))
        builder.addOrbit(orbit, withinRegion, pen, Text::tr("separatrices"), 1);
    if (anyEigenvector)
        builder.addLegendEntry(Text::tr("eigenvectors"), Pen{ColorRole::Accent, Weight::Normal});
    if (!requests.empty())
        builder.addLegendEntry(Text::tr("separatrices"), pen);
}

/// With two variables and a conservation law, the plane contains every level set, and so whole curves of
/// equilibria. Draws those curves and the current level set.
void addConservationLaw(PictureBuilder& builder, const Plane& plane) {
    System free(builder.scene.problem(), System::ConservedQuantities::Free);
    const Projection project = plane.projectionOf(builder.analysis);
    addContinua(builder, findEquilibria(free, {.effort = 0.5, .stop = builder.stop}).continua, project);
    const System& system = builder.analysis.system;
    Path line;
    for (int k = 0; k <= 40 && system.freeVariables().size() == 1; ++k) {
        const int variable = system.freeVariables().front();
        Vector state = system.start();
        state[variable] = system.box()[variable].at(k / 40.0);
        line.push_back(project(system.ontoLevelSet(state).data(), 0));
    }
    builder.addCurve({line}, {ColorRole::Muted, Weight::Hair, Dash::Dotted});
}

void addEnsembles(PictureBuilder& builder, const Plane& plane) {
    const PlaneView view{{plane.x, plane.y}, builder.plot().x, builder.plot().y};
    const auto input = [&] {
        return EnsembleInput{searchProblemOf(builder.scene), view, builder.scene.endTime};
    };
    if (builder.panel.shows(Layer::Basins) && builder.model.dynamics.ode.autonomous) {
        const auto result = builder.background.ask(findBasins, input(), {builder.index});
        const Basins* basins = builder.await(result);
        for (int k = 0; basins && view.hasCoordinatesOf(basins->view) && k < std::ssize(basins->basins);
             ++k) {
            const ColorRole colorRole = std::array{ColorRole::GoodFill, ColorRole::BadFill, ColorRole::Cool2,
                                                   ColorRole::Warm2}[k % 4];
            builder.addArea(basins->basins[k].polygons, colorRole);
            builder.addLegendPatch(
                Text::tr("basin of %1").arg(equilibriumLabel(basins->basins[k].equilibrium)), colorRole);
        }
    }
    if (builder.panel.shows(Layer::Cloud)) {
        const auto result = builder.background.ask(flowCloud, input(), {builder.index});
        if (builder.await(result) && view.hasCoordinatesOf(result.value->view))
            builder.plot().cloud = result.value;
    }
}

void addStroboscopicPoints(PictureBuilder& builder, const Projection& project) {
    // An orbit that ends within this fraction of a period before a whole number of them completes the last.
    constexpr double periodTolerance = 1e-9;
    constexpr int maxPoints = 400;
    const Trajectory* orbit = builder.analysis.selectedOrbit();
    const auto period = periodOf(builder.model.dynamics.ode, builder.scene.runSettings.parameters);
    if (!orbit || !period)
        return;
    const Text name = Text::tr("once per period");
    const double last =
        std::floor((orbit->endTime() - builder.model.dynamics.startTime) / *period + periodTolerance);
    for (int back = 0; back < maxPoints; ++back)
        if (const double time = builder.model.dynamics.startTime + (last - back) * *period;
            time > orbit->startTime())
            builder.addMarker({.at = project(orbit->stateAt(time).data(), time),
                               .colorRole = ColorRole::Series2,
                               .name = name});
    if (builder.model.dynamics.startTime + last * *period > orbit->startTime())
        builder.addLegendEntry(name, Shape::Dot, ColorRole::Series2);
}

void addLandmarks(PictureBuilder& builder, const Plane& plane) {
    const Projection project = plane.projectionOf(builder.analysis);
    for (const FoundLandmark& mark : findLandmarks(builder.analysis)) {
        if (mark.quantity != plane.x && mark.quantity != plane.y)
            continue;
        Point at = project(mark.state.data(), mark.time);
        if (mark.kind == Landmark::Kind::Level) {
            const Plot& plot = builder.plot();
            const Pen pen{ColorRole::Accent, Weight::Thin};
            if (mark.quantity == plane.x) {
                builder.addVerticalLine(mark.value, pen);
                at = {plot.x.coordinateOf(mark.value), plot.y.view.at(0.5)};
            } else {
                builder.addHorizontalLine(mark.value, pen);
                at = {plot.x.view.at(0.8), plot.y.coordinateOf(mark.value)};
            }
        }
        builder.addMarker({at, mark.kind == Landmark::Kind::Level ? Shape::None : Shape::Diamond,
                           ColorRole::Accent, mark.label, mark.label});
    }
}

} // namespace

void drawPhasePlane(PictureBuilder& builder) {
    const Model& model = builder.model;
    const Panel& panel = builder.panel;
    Plane plane(builder);
    const Projection project = plane.projectionOf(builder.analysis);
    const bool steadyField = plane.hasField() && model.dynamics.ode.autonomous;
    if (plane.hasField())
        addEnsembles(builder, plane);
    plane.shadeOutside();
    if (steadyField && panel.shows(Layer::DirectionField))
        addField(builder, plane);
    if (steadyField && panel.shows(Layer::Nullclines))
        addNullclines(builder, plane);
    if (model.size() == 2 && !model.dynamics.conservationLaws.empty() && model.dynamics.ode.autonomous &&
        model.dynamics.time != TimeKind::Delay)
        addConservationLaw(builder, plane);
    else
        addContinua(builder, builder.analysis.equilibria.continua, project);
    if (steadyField && model.size() == 2 && model.dynamics.conservationLaws.empty() &&
        panel.shows(Layer::Separatrices))
        addSeparatrices(builder, plane);
    if (panel.shows(Layer::StochasticRuns) && canSimulateStochastically(model))
        addRunsToPlane(builder, plane.x, plane.y);
    addOwnCurves(builder, {plane.x, plane.y});
    plane.addOrbits();
    addFixedSteps(builder, {project});
    addCycles(builder, project);
    if (panel.shows(Layer::StroboscopicPoints))
        addStroboscopicPoints(builder, project);
    addEquilibria(builder, project);
    if (panel.shows(PlotPart::Orbits) && !builder.scene.hidesAnswers)
        addLandmarks(builder, plane);

    if (!model.dynamics.ode.autonomous && model.dynamics.isFlow())
        builder.picture.note = Text::tr("the field changes with $t$");
    else if (const Text rule = plane.hiddenRule();
             !rule.empty() && (panel.shows(Layer::DirectionField) || panel.shows(Layer::Nullclines)))
        builder.picture.note = Text::tr("arrows: %1").arg(rule);
    if (!model.dynamics.events.empty())
        builder.picture.note =
            Text::join({Text::tr("events apply only to the orbits"), builder.picture.note}, "   ");
}

} // namespace epiphase

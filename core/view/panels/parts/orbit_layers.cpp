#include "core/view/panels/parts/orbit_layers.h"

#include "core/view/panels/parts/preset_outbreak.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// Extends the extent to the equilibria. An unstable one is left out if it is far from the orbits, unless it
/// is the disease-free equilibrium. In a seasonal model only stable ones count, because forced oscillations
/// are often far smaller than their distance from the others.
void includeEquilibria(Extent& extent, const PictureBuilder& builder, int quantity) {
    constexpr double maxWidening = 6;
    const Model& model = builder.model;
    Values optional;
    for (const PhasePortrait* analysis : builder.analyses()) {
        const QuantityReader read(*analysis, quantity);
        for (const Equilibrium& equilibrium : analysis->equilibria.isolated) {
            const double value = read(equilibrium.state.data(), model.dynamics.startTime);
            if (model.dynamics.seasonal && equilibrium.stability != Stability::Stable)
                continue;
            if (equilibrium.stability != Stability::Unstable ||
                (model.epidemiology.declaresInfected && isDiseaseFree(model, equilibrium.state)))
                extent.include(value);
            else
                optional.push_back(value);
        }
    }
    const Range near =
        extent.range.isUsable() ? extent.range.padded(maxWidening - 1) : Range{-infinity, infinity};
    for (const double value : optional)
        if (near.contains(value))
            extent.include(value);
}

} // namespace

void extendAlong(Extent& extent, const PhasePortrait& analysis, int quantity, const Trajectory& orbit) {
    const QuantityReader read(analysis, quantity);
    Extent onOrbit;
    read.extend(onOrbit, orbit);
    const double start = read(orbit.state(0), orbit.startTime());
    const double end = read(orbit.state(orbit.steps()), orbit.endTime());
    const double scale = quantity < analysis.system.size() ? analysis.system.scale()[quantity]
                                                           : std::max(std::abs(start), 1.0);
    if (orbit.termination == Termination::BlewUp && std::abs(end) > 2 * scale)
        onOrbit.range = {std::max(onOrbit.range.low, -scale), std::min(onOrbit.range.high, scale)};
    extent.include(onOrbit.range);
    extent.include(onOrbit.minPositive);
}

bool staysFarFrom(double border, const Extent& extent) {
    constexpr double maxRelativeWidth = 0.15;
    return extent.range.isUsable() && extent.range.width() < maxRelativeWidth * (extent.range.high - border);
}

Extent extentInStateSpace(const PictureBuilder& builder, int quantity) {
    // An orbit diverges if it ends beyond this multiple of a variable's scale.
    constexpr double divergenceFactor = 20;
    constexpr double padding = 0.08;
    constexpr double paddingWithoutOrbits = 0.3;
    // Equilibria that spread over less than this fraction of the orbits differ only by rounding.
    constexpr double minListedWidth = 1e-3;
    const Model& model = builder.model;
    const Range bounds =
        quantity < model.size() ? builder.analysis.system.bounds()[quantity] : Range{-infinity, infinity};
    Extent extent;
    if (bounds.isUsable() && !model.epidemiology.declaresInfected) {
        extent.include(bounds);
        return extent;
    }
    for (const PhasePortrait* analysis : builder.analyses()) {
        const QuantityReader read(*analysis, quantity);
        for (const Trajectory& orbit : analysis->orbits) {
            const Vector scaledEnd =
                toVector(orbit.endState()).cwiseQuotient(analysis->system.scale()).cwiseAbs();
            if (scaledEnd.maxCoeff() > divergenceFactor && model.dynamics.ode.autonomous &&
                quantity < model.size())
                extent.include(2 * read(orbit.state(0), orbit.startTime()));
            else
                extendAlong(extent, *analysis, quantity, orbit);
        }
    }
    if (quantity < model.size())
        for (const Trajectory& outbreak : presetOutbreaks(builder))
            extendAlong(extent, builder.analysis, quantity, outbreak);
    // An angle that keeps turning would leave the listed equilibria behind, and their picture only repeats.
    if (builder.analysis.equilibria.limitedToBox && quantity < model.size()) {
        Range listed = Range::nothing();
        for (const Equilibrium& equilibrium : builder.analysis.equilibria.isolated)
            listed.include(equilibrium.state[quantity]);
        if (listed.width() > minListedWidth * extent.range.width() && listed.isUsable())
            extent.range = listed;
    }
    includeEquilibria(extent, builder, quantity);
    // Without orbits an equilibrium would lie on the edge, and half of what surrounds it would be cut off.
    if (builder.analysis.orbits.empty() && extent.range.isUsable())
        extent.include(bounds.clamp(extent.range.padded(paddingWithoutOrbits).high));
    const bool farFromBound = quantity < model.size() &&
                              !model.epidemiology.infectedSet().contains(quantity) &&
                              staysFarFrom(bounds.low, extent);
    if ((std::isinf(bounds.low) || farFromBound) && extent.range.isUsable())
        extent.range = extent.range.padded(padding);
    if (!farFromBound)
        extent.include(bounds.low);
    return extent;
}

void explainFailure(PictureBuilder& builder) {
    const std::vector<Trajectory>& orbits = builder.analysis.orbits;
    // Blow-up is reported only for the selected orbit. Any other is seen to leave the view.
    auto failed = std::ranges::find_if(orbits, [](const Trajectory& orbit) {
        return orbit.failed() && orbit.termination != Termination::BlewUp;
    });
    if (const Trajectory* selected = builder.analysis.selectedOrbit(); selected && selected->failed())
        failed = orbits.begin() + builder.scene.runSettings.selectedOrbit;
    if (failed == orbits.end())
        return;
    builder.picture.say(Text::tr("Orbit %1 ends early. %2")
                            .arg(static_cast<int>(failed - orbits.begin()) + 1)
                            .arg(failed->failure()),
                        ColorRole::Bad);
}

void addOrbits(PictureBuilder& builder, const ProjectionOf& projectionOf, int arrowheads) {
    if (!builder.panel.shows(PlotPart::Orbits))
        return;
    for (const Run& run : builder.runs) {
        if (run.isCurrent)
            continue;
        const Projection project = projectionOf(*run.analysis);
        if (const Trajectory* orbit = run.analysis->selectedOrbit())
            builder.addOrbit(*orbit, project, {run.colorRole, Weight::Bold}, run.name, arrowheads / 2);
        for (const Equilibrium& equilibrium : run.analysis->equilibria.isolated)
            builder.addMarker({project(withoutCounters(builder.model, equilibrium.state).data(), notANumber),
                               shapeOf(equilibrium), run.colorRole});
    }
    builder.addRunLegend();
    const Projection project = projectionOf(builder.analysis);
    const auto add = [&](int k, Pen pen) {
        const Trajectory& orbit = builder.analysis.orbits[k];
        builder.addOrbit(builder.analysis.backwardOrbits[k], project, pen, orbitName(k), arrowheads / 2);
        builder.addOrbit(orbit, project, pen, orbitName(k),
                         pen.weight == Weight::Bold ? arrowheads : arrowheads / 2);
        builder.addMarker({.at = project(orbit.state(0), orbit.startTime()),
                           .shape = Shape::Handle,
                           .colorRole = pen.colorRole,
                           .orbit = k});
        if (orbit.failed())
            builder.addMarker(
                {project(orbit.state(orbit.steps()), orbit.endTime()), Shape::Square, ColorRole::Bad});
    };
    for (int k = 0; k < std::ssize(builder.analysis.orbits); ++k)
        if (k != builder.scene.runSettings.selectedOrbit)
            add(k, {builder.runs.empty() ? ColorRole::Muted : ColorRole::Arrows, Weight::Thin});
    if (!builder.analysis.orbits.empty())
        add(builder.scene.runSettings.selectedOrbit, {builder.currentColor(), Weight::Bold});
    explainFailure(builder);
}

void addEquilibria(PictureBuilder& builder, const Projection& project) {
    const std::vector<Equilibrium>& all = builder.analysis.equilibria.isolated;
    for (int k = 0; k < std::ssize(all); ++k)
        builder.addMarker({.at = project(withoutCounters(builder.model, all[k].state).data(),
                                         builder.model.dynamics.startTime),
                           .shape = shapeOf(all[k]),
                           .colorRole = builder.currentColor(),
                           .label = equilibriumLabel(all[k].number),
                           .name = equilibriumLabel(all[k].number),
                           .equilibrium = k});
}

void addContinua(PictureBuilder& builder, const std::vector<Continuum>& continua, const Projection& project) {
    struct Style {
        Stability stability;
        Pen pen;
        Text name;
    };
    const std::array<Style, 3> styles{
        {{Stability::Stable, {ColorRole::Good, Weight::Bold}, Text::tr("stable equilibria")},
         {Stability::Unstable, {ColorRole::Bad, Weight::Bold, Dash::Dotted}, Text::tr("unstable equilibria")},
         {Stability::Undetermined, {ColorRole::Muted, Weight::Bold, Dash::Dotted}, Text::tr("equilibria")}}};
    for (const auto& [stability, pen, name] : styles) {
        std::vector<Path> paths;
        for (const Continuum& curve : continua) {
            for (std::size_t k = 1; k < curve.states.size(); ++k) {
                if (curve.stability[k] != stability)
                    continue;
                if (k == 1 || curve.stability[k - 1] != stability)
                    paths.push_back({project(curve.states[k - 1].data(), 0)});
                paths.back().push_back(project(curve.states[k].data(), 0));
            }
        }
        builder.addCurve(paths, pen, name);
        if (!builder.plot().curves.back().paths.empty())
            builder.addLegendEntry(name, pen);
    }
}

void addCycles(PictureBuilder& builder, const Projection& project) {
    if (!builder.panel.shows(Layer::Cycles))
        return;
    const AnalysisResult<Cycles> result = builder.cycles();
    const Cycles* cycles = result.value.get();
    std::set<Stability> listed;
    for (const Cycle& cycle : cycles ? std::span(cycles->isolated) : std::span<const Cycle>()) {
        const bool stable = cycle.stability == Stability::Stable;
        const Pen pen{stable ? ColorRole::Good : ColorRole::Bad, Weight::Bold,
                      stable ? Dash::Solid : Dash::Dashed, result.stale};
        const Text name = stable ? Text::tr("stable cycle") : Text::tr("unstable cycle");
        builder.addOrbit(cycle.orbit, project, pen, name, result.stale ? 0 : 1);
        if (listed.insert(cycle.stability).second)
            builder.addLegendEntry(name, pen);
    }
}

} // namespace epiphase

#include "core/view/panels/parts/sign_shading.h"

#include "core/analysis/global/lyapunov.h"
#include "core/view/panels/parts/orbit_layers.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// The region's border is sampled from this fraction of the range inside it.
constexpr double borderInset = 1e-6;

constexpr int shadedCells = 56;

/// The state with one variable moved to each end of the interval that the region's linear conditions allow.
std::array<Values, 2> extremesAlong(System& system, Values state, int variable) {
    state[variable] = 0;
    const Values atZero = system.region().marginsAt(state.data()).results();
    state[variable] = 1;
    const Evaluator& atOne = system.region().marginsAt(state.data());
    Range allowed = system.box()[variable];
    for (int k = 0; k < atOne.size(); ++k) {
        const double slope = system.model().dynamics.region.list[k].affine ? atOne[k] - atZero[k] : 0;
        if (slope > 0)
            allowed.low = std::max(allowed.low, -atZero[k] / slope);
        else if (slope < 0)
            allowed.high = std::min(allowed.high, -atZero[k] / slope);
    }
    std::array ends{state, state};
    ends[0][variable] = allowed.low;
    ends[1][variable] = allowed.high;
    return ends;
}

Grid negated(Grid grid) {
    for (double& value : grid.values)
        value = -value;
    return grid;
}

void shade(PictureBuilder& builder, const Grid& grid, ColorRole colorRole, Text name) {
    builder.addArea(positivePart(grid), colorRole);
    builder.addLegendPatch(std::move(name), colorRole);
}

} // namespace

/// The region's own border is sampled from just inside, where B = 1/(s·i·r) and its like have a value.
Grid sampleInside(PictureBuilder& builder, Plane& plane, Evaluator& evaluator, int output, Hidden hidden) {
    System system = builder.analysis.system;
    const std::vector<Range>& bounds = builder.analysis.system.bounds();
    const auto inner = [](const Axis& axis, Range values) {
        return Range{std::fmax(axis.view.low, axis.coordinateOf(values.low)),
                     std::fmin(axis.view.high, axis.coordinateOf(values.high))}
            .padded(-borderInset);
    };
    const auto valueAt = [&](const double* state) {
        evaluator.run(state, builder.model.dynamics.startTime);
        return evaluator.beyondRounding(output);
    };
    return Grid::sample(
        inner(builder.plot().x, bounds[plane.x]), inner(builder.plot().y, bounds[plane.y]), shadedCells,
        [&](Point point) {
            const double* state = plane.stateAt(point);
            if (!state)
                return notANumber;
            double value = valueAt(state);
            for (int i = 0; hidden != Hidden::QuasiSteady && i < system.size(); ++i)
                if (i != plane.x && i != plane.y)
                    for (const Values& extreme : extremesAlong(system, {state, state + system.size()}, i))
                        value = hidden == Hidden::Maximising ? std::fmax(value, valueAt(extreme.data()))
                                                             : std::fmin(value, valueAt(extreme.data()));
            return value;
        });
}

void shadeSigns(PictureBuilder& builder, Grid grid, const Text& name) {
    shade(builder, grid, ColorRole::Warm2, Text::pattern("%1 > 0").arg(name));
    shade(builder, negated(std::move(grid)), ColorRole::Cool2, Text::pattern("%1 < 0").arg(name));
}

void shadeSigns(PictureBuilder& builder, Grid greatest, const Grid& least, const Text& name) {
    shade(builder, greatest, ColorRole::Warm1, Text::tr("both signs"));
    shade(builder, least, ColorRole::Warm3, Text::pattern("%1 > 0").arg(name));
    shade(builder, negated(std::move(greatest)), ColorRole::Cool2, Text::pattern("%1 < 0").arg(name));
}

void addSelectedOrbit(PictureBuilder& builder, const Plane& plane) {
    const Projection project = plane.projectionOf(builder.analysis);
    if (const Trajectory* orbit = builder.analysis.selectedOrbit()) {
        builder.addOrbit(*orbit, project, {ColorRole::Strong, Weight::Bold},
                         orbitName(builder.scene.runSettings.selectedOrbit), 2);
        builder.addMarker({.at = project(orbit->state(0), orbit->startTime()),
                           .shape = Shape::Handle,
                           .orbit = builder.scene.runSettings.selectedOrbit});
    }
    addCycles(builder, project);
    addEquilibria(builder, project);
}

Values lyapunovParametersOf(const PictureBuilder& builder) {
    const PhasePortrait& portrait = builder.analysis;
    return lyapunovParameters(portrait.system, portrait.equilibria,
                              portrait.selectedEquilibrium(builder.scene.selectedEquilibrium));
}

const LyapunovFunction& chosenFunction(const PictureBuilder& builder) {
    const auto found = std::ranges::find(builder.model.certificates.lyapunov, builder.panel.function,
                                         &LyapunovFunction::name);
    return found == builder.model.certificates.lyapunov.end() ? builder.model.certificates.lyapunov.front()
                                                              : *found;
}

} // namespace epiphase

#include "core/view/panels/parts/fixed_step_layers.h"

#include "core/scene/panel_requirements.h"
#include "core/solve/fixed_steps.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

constexpr int maxFixedSteps = 20'000;
/// More steps are drawn without their points, which would merge.
constexpr std::size_t maxMarkedSteps = 120;

struct MethodStyle {
    Layer layer;
    FixedStepMethod method;
    Text name;
    ColorRole colorRole;
    Shape shape;
};

void addMethod(PictureBuilder& builder, const MethodStyle& style,
               const std::vector<Projection>& projections) {
    const Trajectory& orbit = *builder.analysis.selectedOrbit();
    const double size = stepSizeOf(builder.scene, builder.panel);
    const double needed = std::ceil((builder.scene.endTime - orbit.startTime()) / size);
    const FixedSteps steps{style.method, orbit.startTime(), size,
                           static_cast<int>(std::min<double>(needed, maxFixedSteps))};
    const std::vector<Values> states =
        takeFixedSteps(builder.model.dynamics.ode, builder.scene.runSettings.parameters,
                       orbit.stateAt(orbit.startTime()), steps);
    const Text name = Text::join({style.name, assignment("h", size)}, ", ");
    for (const Projection& project : projections) {
        Path path;
        for (const Values& state : states)
            path.push_back(project(state.data(), steps.startTime + static_cast<double>(path.size()) * size));
        builder.addCurve({path}, {style.colorRole, Weight::Normal}, name);
        for (std::size_t k = 1; k < path.size() && path.size() <= maxMarkedSteps; ++k)
            builder.addMarker({path[k], style.shape, style.colorRole});
    }
    builder.addLegendEntry(name, style.shape, style.colorRole);
    if (needed > maxFixedSteps)
        builder.picture.say(
            Text::tr("%1: only the first %2 steps are drawn.").arg(style.name).arg(maxFixedSteps));
}

} // namespace

void addFixedSteps(PictureBuilder& builder, const std::vector<Projection>& projections) {
    const std::array<MethodStyle, 2> styles{{{Layer::EulerSteps, FixedStepMethod::Euler,
                                              Text::literal("Euler"), ColorRole::Series8, Shape::Square},
                                             {Layer::RungeKuttaSteps, FixedStepMethod::RungeKutta4,
                                              Text::literal("RK4"), ColorRole::Series6, Shape::Diamond}}};
    for (const MethodStyle& style : styles)
        if (builder.panel.shows(style.layer) && appliesTo(style.layer, builder.model) &&
            builder.analysis.selectedOrbit())
            addMethod(builder, style, projections);
}

} // namespace epiphase

#include "core/analysis/global/lyapunov.h"
#include "core/view/panels/parts/sign_shading.h"
#include "core/view/report/reports.h"

namespace epiphase {
namespace {

/// The half-width of the neighbourhood of the disease-free state, as a fraction of each variable's scale.
constexpr double diseaseFreeNeighbourhood = 1e-5;

void addLevelSets(PictureBuilder& builder, const Grid& grid, const Text& name) {
    constexpr int levels = 9;
    Values sorted = grid.values;
    std::erase_if(sorted, [](double value) { return !std::isfinite(value); });
    std::ranges::sort(sorted);
    const Pen pen{ColorRole::Series1, Weight::Thin};
    // Squared fractions of the area give evenly spaced rings around a minimum.
    for (std::size_t k = 1; k < levels && !sorted.empty(); ++k)
        builder.addCurve(contour(grid, sorted[sorted.size() * k * k / levels / levels]), pen);
    builder.addLegendEntry(Text::tr("level sets of %1").arg(name), pen);
}

void judgeLyapunov(PictureBuilder& builder, const LyapunovFunction& function) {
    System system = builder.analysis.system;
    const Text rate = Text::symbol(function.name + "'");
    const Values parameters = lyapunovParametersOf(builder);
    const Signs everywhere = surveyLyapunov(system, function, parameters);
    if (!everywhere.positive)
        return builder.picture.conclude(describeLyapunov(function, everywhere),
                                        everywhere.defined ? ColorRole::Good : ColorRole::Muted);
    if (const auto& diseaseFree = builder.analysis.reproduction.diseaseFree) {
        std::vector<Range> near;
        for (int i = 0; i < system.size(); ++i)
            near.push_back({system.bounds()[i].clamp(diseaseFree->state[i] -
                                                     diseaseFreeNeighbourhood * system.scale()[i]),
                            system.bounds()[i].clamp(diseaseFree->state[i] +
                                                     diseaseFreeNeighbourhood * system.scale()[i])});
        if (surveySigns(system, function.valueAndRate, parameters, near)[1].sole() > 0)
            return builder.picture.conclude(
                Text::tr(
                    "%1 ≥ 0 near the disease-free equilibrium: the function increases (numerical evidence).")
                    .arg(rate),
                ColorRole::Bad);
    }
    builder.picture.conclude(describeLyapunov(function, everywhere), ColorRole::Bad);
}

} // namespace

void drawLyapunov(PictureBuilder& builder) {
    const LyapunovFunction& function = chosenFunction(builder);
    Plane plane(builder);
    Evaluator evaluator(function.valueAndRate, lyapunovParametersOf(builder));
    if (plane.hasField()) {
        // The orbit does not lie in the plane shown. So the sign is taken over all values of the hidden
        // variables, or the orbit might rise where the shading says that the function falls.
        const Text rate = Text::symbol(function.name + "'");
        Grid greatest = sampleInside(builder, plane, evaluator, 1, Hidden::Maximising);
        if (builder.model.size() > 2)
            shadeSigns(builder, std::move(greatest),
                       sampleInside(builder, plane, evaluator, 1, Hidden::Minimising), rate);
        else
            shadeSigns(builder, std::move(greatest), rate);
        addLevelSets(builder, sampleInside(builder, plane, evaluator, 0), Text::symbol(function.name));
    }
    plane.shadeOutside();
    addSelectedOrbit(builder, plane);
    if (builder.model.size() > 2)
        builder.picture.note = Text::tr("sign: over all values of the hidden variables");
    builder.picture.say(Text::pattern("%1 = %2").arg(Text::symbol(function.name)).arg(function.formula));
    judgeLyapunov(builder, function);
}

} // namespace epiphase

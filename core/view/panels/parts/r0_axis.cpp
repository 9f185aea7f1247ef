#include "core/view/panels/parts/r0_axis.h"

#include "core/analysis/threshold/r0_curve.h"
#include "core/view/cache/shared_analyses.h"

namespace epiphase {

std::shared_ptr<const MonotoneTable> awaitR0Along(PictureBuilder& builder, const ModelSetup& setup,
                                                  int parameter, Requester requester) {
    if (!builder.panel.shows(Layer::R0Axis) || !builder.model.hasR0())
        return nullptr;
    const auto [problem, sweep] = diagramInputOf(setup, parameter);
    const AnalysisResult<R0Curve> result = builder.background.ask(findR0Curve, {problem, sweep}, requester);
    const R0Curve* curve = builder.await(result);
    if (!curve || curve->parameter != parameter)
        return nullptr;
    if (curve->r0)
        return {result.value, &*curve->r0};
    builder.picture.say(Text::tr("$R_0$ does not only rise or only fall with %1, so it cannot be the axis.")
                            .arg(Text::symbol(builder.model.symbols.constants[parameter])));
    return nullptr;
}

AxisNeeds r0AxisOf(const PictureBuilder& builder, const MonotoneTable& r0) {
    // R0 is unbounded where a rate in its denominator vanishes.
    constexpr double usualEnd = 3;
    const double end = std::max(usualEnd, roundUpNicely(builder.analysis.reproduction.r0.value_or(1)));
    const Range values = r0.values();
    const Text name = Text::symbol(builder.model.symbols.constants[builder.scene.activeParameter]);
    AxisNeeds needs{Text::join({Text::pattern("$R_0$"), Text::tr("as %1 varies").arg(name)}, ", "),
                    {},
                    AxisNeeds::Ends::Exact};
    needs.extent.include(Range{values.low, end > values.low ? std::min(values.high, end) : values.high});
    return needs;
}

} // namespace epiphase

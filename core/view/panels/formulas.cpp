#include "core/analysis/formulas/formula_check.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/formula_report.h"

namespace epiphase {
namespace {

/// The first closed forms offered that agree with the frame's numerical results.
struct VerifiedFormulas {
    const ThresholdFormulas* threshold = nullptr;
    const EndemicFormulas* endemic = nullptr;
    std::vector<Equilibrium> described{};

    void offer(const Formulas* formulas, const PhasePortrait& portrait) {
        if (!formulas)
            return;
        System system = portrait.system;
        if (!threshold && !formulas->threshold.diseaseFree.empty() &&
            agree(formulas->threshold, system, portrait.reproduction))
            threshold = &formulas->threshold;
        if (endemic || (!threshold && !formulas->threshold.diseaseFree.empty()))
            return;
        if (EndemicCheck result =
                check(formulas->endemic, system, portrait.reproduction, portrait.equilibria);
            result.agrees) {
            endemic = &formulas->endemic;
            described = std::move(result.described);
        }
    }
};

bool haveSameZeros(const Values& a, const Values& b) {
    return std::ranges::equal(a, b, [](double x, double y) { return (x == 0) == (y == 0); });
}

} // namespace

/// The closed forms derived at the model's default values usually hold everywhere, so a drag only evaluates
/// them. Where they fail, others are derived at the current values.
void drawFormulas(PictureBuilder& builder) {
    const PhasePortrait& portrait = builder.analysis;
    const Scene defaults(builder.scene.model);
    const AnalysisResult<Formulas> general = builder.background.ask(findFormulas, {defaults.problem()});
    const Formulas* latest = builder.await(general);
    if (!latest)
        return;
    VerifiedFormulas verified;
    verified.offer(latest, portrait);
    const bool cannotImprove =
        verified.threshold && latest->endemic.empty() &&
        haveSameZeros(defaults.runSettings.parameters, builder.scene.runSettings.parameters);
    AnalysisResult<Formulas> local;
    if (!(verified.threshold && verified.endemic) && !cannotImprove) {
        local = builder.background.ask(findFormulas, {builder.scene.problem()}, {.part = 1});
        latest = builder.await(local);
        verified.offer(latest, portrait);
    }
    // Where no formula holds, only the reason is shown.
    const bool settled = latest && !local.stale;
    const ThresholdFormulas noThreshold{.whyNone = settled ? latest->threshold.whyNone : Text{}};
    const EndemicFormulas noEndemic{.whyNone = settled ? latest->endemic.whyNone : Text{}};
    const ThresholdFormulas& threshold = verified.threshold ? *verified.threshold : noThreshold;
    std::vector<Block>& blocks = builder.picture.blocks;
    blocks = thresholdReport(threshold, portrait);
    std::ranges::move(
        endemicReport(verified.endemic ? *verified.endemic : noEndemic, verified.described, portrait),
        std::back_inserter(blocks));
    if (!builder.panel.shows(Layer::Matrices) || !verified.threshold)
        return;
    for (Block& block : matrixReport(threshold, portrait))
        blocks.emplace_back(std::move(block)).need = Block::Need::Extra;
    builder.picture.say(Text::tr("A larger panel also shows $F$, $V$ and the Jacobian."));
    blocks.back().need = Block::Need::StandIn;
}

} // namespace epiphase

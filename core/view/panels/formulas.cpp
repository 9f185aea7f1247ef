#include "core/analysis/formulas/formula_check.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/formula_report.h"

namespace epiphase {
namespace {

/// Those of the formulas offered that agree with the frame's own numbers.
struct Chosen {
    const ThresholdFormulas* threshold = nullptr;
    const EndemicFormulas* endemic = nullptr;
    std::vector<Equilibrium> described{};

    void offer(const Formulas* formulas, const PhasePortrait& analysis) {
        if (!formulas)
            return;
        System system = analysis.system;
        if (!threshold && !formulas->threshold.diseaseFree.empty() &&
            agree(formulas->threshold, system, analysis.reproduction))
            threshold = &formulas->threshold;
        if (endemic || (!threshold && !formulas->threshold.diseaseFree.empty()))
            return;
        if (EndemicCheck result =
                check(formulas->endemic, system, analysis.reproduction, analysis.equilibria);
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

/// The formulas found at the model's own values mostly hold everywhere, so a drag only evaluates them. Where
/// they fail, others are sought for the present values.
void drawFormulas(PictureBuilder& builder) {
    const PhasePortrait& analysis = builder.analysis;
    const Scene usual(builder.scene.model);
    const AnalysisResult<Formulas> general = builder.background.ask(findFormulas, {usual.problem()});
    const Formulas* latest = builder.await(general);
    if (!latest)
        return;
    Chosen chosen;
    chosen.offer(latest, analysis);
    const bool cannotBeBettered =
        chosen.threshold && latest->endemic.empty() &&
        haveSameZeros(usual.runSettings.parameters, builder.scene.runSettings.parameters);
    AnalysisResult<Formulas> here;
    if (!(chosen.threshold && chosen.endemic) && !cannotBeBettered) {
        here = builder.background.ask(findFormulas, {builder.scene.problem()}, {.part = 1});
        latest = builder.await(here);
        chosen.offer(latest, analysis);
    }
    // Only the reasons are left of what does not hold.
    const bool settled = latest && !here.stale;
    const ThresholdFormulas noThreshold{.whyNone = settled ? latest->threshold.whyNone : Text{}};
    const EndemicFormulas noEndemic{.whyNone = settled ? latest->endemic.whyNone : Text{}};
    const ThresholdFormulas& threshold = chosen.threshold ? *chosen.threshold : noThreshold;
    std::vector<Block>& blocks = builder.picture.blocks;
    blocks = thresholdReport(threshold, analysis);
    std::ranges::move(endemicReport(chosen.endemic ? *chosen.endemic : noEndemic, chosen.described, analysis),
                      std::back_inserter(blocks));
    if (!builder.panel.shows(Layer::Matrices) || !chosen.threshold)
        return;
    for (Block& block : matrixReport(threshold, analysis))
        blocks.emplace_back(std::move(block)).need = Block::Need::Extra;
    builder.picture.say(Text::tr("A larger panel also shows $F$, $V$ and the Jacobian."));
    blocks.back().need = Block::Need::StandIn;
}

} // namespace epiphase

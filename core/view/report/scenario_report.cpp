#include "core/view/report/scenario_report.h"

#include "core/analysis/portrait/landmarks.h"
#include "core/analysis/portrait/outbreak.h"
#include "core/analysis/portrait/quantity_reader.h"
#include "core/model/observed_formula.h"
#include "core/view/report/labels.h"
#include "core/view/report/solution_warnings.h"

namespace epiphase {
namespace {

ScenarioOutcome outcomeOf(const PhasePortrait& portrait, const Text& name, ColorRole colorRole) {
    const Model& model = *portrait.setup.model;
    ScenarioOutcome outcome{name, colorRole, portrait.reproduction.r0.value_or(notANumber)};
    if (const Text broken = brokenConstraintOf(portrait.setup.problem()); !broken.empty())
        outcome.warning = Text::tr("These values violate %1.").arg(broken);
    const Trajectory* orbit = portrait.selectedOrbit();
    if (orbit && orbit->failed())
        outcome.warning = orbit->failure();
    if (!orbit || orbit->failed())
        return outcome;
    if (outcome.warning.empty())
        outcome.warning =
            Text::join(warningsAbout(model, portrait.setup.runSettings.parameters, *orbit), " ");
    outcome.peakTime = timeOfPeak(portrait, *orbit, model.leadingQuantity());
    outcome.peak = QuantityReader(portrait, model.leadingQuantity())(orbit->stateAt(outcome.peakTime).data(),
                                                                     outcome.peakTime);
    if (outcome.warning.empty() && outcome.peakTime == orbit->endTime() &&
        !hasSettled(portrait, *orbit, model.leadingQuantity()))
        outcome.warning = Text::tr("The curve is still rising at the end of the time span.");
    if (!infectionTermsOfHosts(model).empty())
        outcome.infections = Incidence(portrait.system, *orbit).total();
    return outcome;
}

Cell cellOf(double value, int digits) {
    return {std::isnan(value) ? Text::literal("–") : Text::number(value, digits)};
}

} // namespace

std::vector<ScenarioOutcome> outcomesOf(const PhasePortrait& current, std::span<const Run> runs) {
    const auto own = std::ranges::find_if(runs, &Run::isCurrent);
    std::vector outcomes{own == runs.end() ? outcomeOf(current, Text::tr("baseline"), ColorRole::Strong)
                                           : outcomeOf(current, own->difference, own->colorRole)};
    for (const Run& run : runs)
        if (!run.isCurrent)
            outcomes.push_back(outcomeOf(*run.analysis, run.difference, run.colorRole));
    for (ScenarioOutcome& outcome : outcomes)
        outcome.averted = outcomes.front().infections - outcome.infections;
    return outcomes;
}

std::vector<Block> scenarioReport(const Model& model, const std::vector<ScenarioOutcome>& outcomes,
                                  int digits) {
    const bool countsInfections = !infectionTermsOfHosts(model).empty();
    const Text leading = Text::symbol(model.symbols.quantities[model.leadingQuantity()]);
    std::vector<Text> headings{{}, Text::tr("peak of %1").arg(leading), Text::tr("time of peak")};
    if (model.hasR0())
        headings.insert(headings.begin() + 1, Text::pattern("$R_0$"));
    if (countsInfections)
        headings.insert(headings.end(), {Text::tr("infections"), Text::tr("averted"), Text::tr("% averted")});
    Block table{.kind = Block::Kind::Table, .rows = {{}}};
    for (const Text& heading : headings)
        table.rows.front().push_back({heading, ColorRole::Muted});
    std::vector<Block> warnings;
    for (const ScenarioOutcome& outcome : outcomes) {
        std::vector<Cell>& row = table.rows.emplace_back(1, Cell{outcome.name, outcome.colorRole});
        if (model.hasR0())
            row.push_back(std::isnan(outcome.r0) ? cellOf(outcome.r0, digits) : Cell{r0Value(outcome.r0)});
        row.insert(row.end(), {cellOf(outcome.peak, digits), cellOf(outcome.peakTime, digits)});
        const double averted = &outcome == outcomes.data() ? notANumber : outcome.averted;
        if (countsInfections)
            row.insert(row.end(), {cellOf(outcome.infections, digits), cellOf(averted, digits),
                                   cellOf(100 * averted / outcomes.front().infections, 3)});
        if (!outcome.warning.empty())
            warnings.push_back({Block::Kind::Paragraph,
                                Text::pattern("%1: %2").arg(outcome.name).arg(outcome.warning),
                                ColorRole::Bad});
    }
    warnings.insert(warnings.begin(), std::move(table));
    return warnings;
}

} // namespace epiphase

#include "app/commands.h"

#include "app/output.h"
#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/default_view/default_view.h"
#include "core/view/report/scenario_report.h"

namespace epiphase {
namespace {

Json outcomeJson(const ScenarioOutcome& outcome) {
    return {{"name", outcome.name.render()},
            {"r0", outcome.r0},
            {"infections", outcome.infections},
            {"averted", outcome.averted},
            {"peak", {{"value", outcome.peak}, {"time", outcome.peakTime}}}};
}

} // namespace

ExitStatus compare(const Arguments& arguments) {
    constexpr int digits = 6;
    Scene scene = sceneFrom(arguments);
    chooseTimeSpan(scene);
    const PhasePortrait current(scene, {});
    std::vector<std::shared_ptr<const PhasePortrait>> pinned;
    for (int pin = 0; pin < std::ssize(scene.pins); ++pin)
        pinned.push_back(std::make_shared<const PhasePortrait>(scene.pinned(pin), std::stop_token()));
    std::vector<ScenarioOutcome> outcomes = outcomesOf(current, runsOf(scene, current, pinned));
    if (arguments.json) {
        outcomes.front().name = Text::literal("baseline");
        Json runs = Json::array();
        for (const ScenarioOutcome& outcome : outcomes) {
            runs.push_back(outcomeJson(outcome));
            if (!outcome.warning.empty())
                printDiagnostic(
                    Text::tr("note: %1").arg(Text::pattern("%1: %2").arg(outcome.name).arg(outcome.warning)));
        }
        print(Json{{"runs", runs}});
    } else {
        print(Text::tr("until $t$ = %1").arg(scene.endTime, digits));
        print(scenarioReport(*scene.model, outcomes, digits));
    }
    const bool anyFailed =
        std::ranges::any_of(outcomes, [](const ScenarioOutcome& each) { return std::isnan(each.peak); });
    return anyFailed ? ComputationFailed : Done;
}

} // namespace epiphase

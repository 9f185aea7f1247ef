#include "core/analysis/cycles/cycles.h"

#include "app/commands.h"
#include "app/output.h"
#include "core/analysis/cycles/lyapunov_exponent.h"
#include "core/scene/default_view/default_view.h"
#include "core/view/report/labels.h"
#include "core/view/report/reports.h"

namespace epiphase {

ExitStatus listCycles(const Arguments& arguments) {
    constexpr int digits = 7;
    Scene scene = sceneFrom(arguments);
    noteIgnoredEvents(scene);
    const Model& model = *scene.model;
    if (const Text reason = whyNoCycleSearch(model); !reason.empty())
        throw InputError(reason);
    chooseTimeSpan(scene);
    const Cycles cycles = findCycles({scene.problem(), scene.endTime});

    Json list = Json::array();
    std::vector<Block> report;
    for (const Cycle& cycle : cycles.isolated) {
        Json range;
        report.push_back({.text = describeCycle(model, cycle, static_cast<int>(list.size()), digits)});
        for (const int i : model.nonCounterVariables()) {
            range[model.symbols.quantities[i]] = {{"min", cycle.range[i].low}, {"max", cycle.range[i].high}};
            report.push_back({.text = Text::pattern("  %1 ≤ %2 ≤ %3")
                                          .arg(cycle.range[i].low, digits)
                                          .arg(model.symbols.quantities[i])
                                          .arg(cycle.range[i].high, digits)});
        }
        list.push_back({{"period", cycle.period},
                        {"stability", stabilities.of(cycle.stability)},
                        {"multipliers", complexJson(cycle.multipliers)},
                        {"range", range}});
    }
    if (const Text note = noteOnCycles(cycles); !note.empty())
        report.push_back({.text = note});
    const double exponent =
        largestLyapunovExponent(scene.problem(), scene.endTime - model.dynamics.startTime);
    if (!std::isnan(exponent))
        report.push_back({.text = Text::tr("Largest Lyapunov exponent along the orbit: %1").arg(exponent)});
    if (arguments.json)
        print(Json{{"cycles", list}, {"lyapunov_exponent", exponent}});
    else
        print(report);
    return Done;
}

} // namespace epiphase

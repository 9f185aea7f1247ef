#include "app/commands.h"
#include "app/output.h"
#include "core/analysis/numerics/parallel_loop.h"
#include "core/analysis/stochastic/outbreak_probability.h"
#include "core/language/expression/parser.h"
#include "core/scene/default_view/default_view.h"
#include "core/view/report/csv.h"
#include "core/view/report/stochastic_report.h"
#include "ui/support/safe_write.h"

#include <numeric>

namespace epiphase {
namespace {

void requestOutputRows(const Arguments& arguments, const StochasticProblem& problem,
                       SimulationOptions& options) {
    const Range times = problem.times;
    constexpr int defaultIntervals = 100;
    const double spacing =
        arguments.spacing ? parseValue(*arguments.spacing) : roundUpNicely(times.width() / defaultIntervals);
    const int rows = rowsFor(times, spacing);
    if (rows > capacity::outputRows / options.count)
        throw InputError(
            Text::tr("That makes more than %1 rows. Space them more widely.").arg(capacity::outputRows));
    for (int row = 0; row < rows; ++row)
        options.times.push_back(row + 1 == rows ? times.high : times.low + row * spacing);
    options.quantities.resize(problem.system.model->symbols.quantities.size());
    std::iota(options.quantities.begin(), options.quantities.end(), 0);
}

Json summaryJson(const Scene& scene, const StochasticProblem& problem, const RunSummary& summary) {
    const auto fractionOfRuns = [&](int runs) {
        return problem.hasInfected() ? Json(static_cast<double>(runs) / summary.count) : Json();
    };
    const auto byVariable = [&](const Values& values) {
        Json json = Json::object();
        for (int i = 0; i < scene.model->size(); ++i)
            json[scene.model->symbols.quantities[i]] = values[i];
        return json;
    };
    return {{"runs", summary.count},
            {"seed", scene.stochastic.seed},
            {"t_end", scene.endTime},
            {"method", stochasticMethods.of(summary.method)},
            {"extinct", fractionOfRuns(summary.extinct)},
            {"extinct_early", fractionOfRuns(summary.early)},
            {"extinction_theory", orNull(summary.theory)},
            {"mean", byVariable(summary.means)},
            {"sd", byVariable(summary.deviations)}};
}

void printSummary(const Scene& scene, const StochasticProblem& problem, const RunSummary& summary) {
    print(Text::pattern("%1 (%2)").arg(describeOutcomes(problem, summary)).arg(nameOf(summary.method)));
    if (const Text later = fadeOuts(problem, summary); !later.empty())
        print(later);
    Block table{.kind = Block::Kind::Table};
    table.rows.push_back({{Text::pattern("$t$ = %1").arg(scene.endTime, 6)},
                          {Text::tr("mean")},
                          {Text::tr("standard deviation")}});
    for (int i = 0; i < scene.model->size(); ++i)
        table.rows.push_back({{Text::symbol(scene.model->symbols.quantities[i])},
                              {Text::number(summary.means[i], 5)},
                              {Text::number(summary.deviations[i], 5)}});
    print(std::vector{table});
}

} // namespace

ExitStatus stochastic(const Arguments& arguments) {
    Scene scene = sceneFrom(arguments);
    chooseTimeSpan(scene);
    StochasticProblem problem(scene.stochasticInput());
    problem.method = stochasticMethods.find(arguments.method).value_or(problem.method);
    SimulationOptions options{
        .count = scene.stochastic.runs, .seed = scene.stochastic.seed, .threads = availableThreads()};
    if (!arguments.output.empty())
        requestOutputRows(arguments, problem, options);
    const std::vector<StochasticRun> runs = simulateStochastic(problem, options);
    const RunSummary summary(problem, minorOutbreakProbability(problem), runs);
    for (const Text& note : summary.notes)
        printDiagnostic(Text::tr("note: %1").arg(note));
    if (!summary.failure.empty()) {
        printDiagnostic(summary.failure);
        return ComputationFailed;
    }
    if (!arguments.output.empty())
        writeSafely(QString::fromStdString(arguments.output),
                    [&](std::ostream& out) { writeRuns(out, *scene.model, options, runs); });
    if (arguments.json)
        print(summaryJson(scene, problem, summary));
    else
        printSummary(scene, problem, summary);
    return Done;
}

} // namespace epiphase

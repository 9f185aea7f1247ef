#include "core/view/panels/parts/stochastic_runs.h"

#include "core/view/report/stochastic_report.h"

namespace epiphase {
namespace {

enum class RunBatch { First, All };

AnalysisResult<RunEnsemble> askRuns(PictureBuilder& builder, RunBatch batch,
                                    const SimulationOptions& options) {
    AnalysisResult<RunEnsemble> result =
        builder.background.ask(simulateEnsemble, {builder.scene.stochasticInput(), options},
                               {builder.index, static_cast<int>(batch)});
    if (result.value && result.value->quantities != options.quantities)
        result.value.reset();
    builder.await(result);
    return result;
}

} // namespace

PanelRuns::PanelRuns(PictureBuilder& builder, const std::vector<int>& quantities, int count)
    : problem(builder.scene.stochasticInput(), builder.stop) {
    const SimulationOptions all = optionsForPlotting(problem, builder.scene.stochastic, quantities, count);
    RunEnsemble quick(problem, limitToFrameBudget(problem, all), {builder.stop});
    // Exceeding the frame's small budget is not a failure: the background runs have the full one.
    quick.summary.failure = {};
    if (quick.summary.count > 0)
        current_ = largest_ = std::make_shared<const RunEnsemble>(std::move(quick));
    const auto has = [&](int wanted) {
        return current_ && (current_->summary.count >= wanted || !current_->summary.failure.empty());
    };
    const auto take = [&](const AnalysisResult<RunEnsemble>& result) {
        if (result.value && !result.stale)
            current_ = result.value;
        if (result.value &&
            (!result.stale || !largest_ || result.value->summary.count > largest_->summary.count))
            largest_ = result.value;
    };
    if (all.count > RunEnsemble::maxStoredPaths && !has(RunEnsemble::maxStoredPaths))
        take(askRuns(
            builder, RunBatch::First,
            optionsForPlotting(problem, builder.scene.stochastic, quantities, RunEnsemble::maxStoredPaths)));
    if (!has(all.count))
        take(askRuns(builder, RunBatch::All, all));
    isComplete_ = has(all.count);
}

void PanelRuns::report(PictureBuilder& builder) const {
    Picture& picture = builder.picture;
    if (!current_)
        return;
    const RunSummary& summary = current_->summary;
    picture.note = describeOutcomes(problem, summary);
    if (summary.method == StochasticMethod::Leaping)
        picture.note = Text::pattern("%1 (%2)").arg(picture.note).arg(nameOf(summary.method));
    // These notes come from the largest ensemble, so that they stay during a drag and the plot keeps its
    // size.
    if (const Text later = fadeOuts(problem, largest_->summary); !later.empty())
        picture.say(later, ColorRole::Strong);
    for (const Text& note : largest_->summary.notes)
        picture.say(note);
    if (!summary.failure.empty())
        picture.say(summary.failure, ColorRole::Bad);
    if (const double count = summary.count; isComplete_ && count > 0 && !builder.results.runShares)
        builder.results.runShares = {summary.early / count, summary.extinct / count,
                                     summary.theory.value_or(notANumber)};
}

void addRuns(PictureBuilder& builder, const RunEnsemble& runs,
             const std::function<Point(int, std::size_t)>& place) {
    for (const bool early : {false, true}) {
        for (int run = 0; run < std::ssize(runs.paths); ++run) {
            if (runs.summary.diedEarly[run] != early)
                continue;
            Path path;
            for (std::size_t time = 0; time < runs.times.size(); ++time)
                path.push_back(place(run, time));
            builder.addCurve({path},
                             early ? Pen{earlyColor, Weight::Thin} : Pen{ColorRole::Warm3, Weight::Hair},
                             Text::tr("run %1").arg(run + 1));
        }
    }
}

void addRunsToPlane(PictureBuilder& builder, int x, int y) {
    constexpr int count = 12;
    const auto failure = failureOf([&] {
        const PanelRuns runs(builder, {x, y}, count);
        if (const RunEnsemble* drawn = runs.current() ? runs.current() : runs.largest()) {
            addRuns(builder, *drawn, [&](int run, std::size_t time) {
                return builder.plot().place(drawn->valueAt(run, time, 0), drawn->valueAt(run, time, 1));
            });
            if (!drawn->summary.failure.empty())
                builder.picture.say(drawn->summary.failure, ColorRole::Bad);
        }
        builder.addLegendEntry(Text::tr("stochastic runs"), {ColorRole::Warm3, Weight::Thin});
    });
    if (failure) {
        builder.picture.status = Picture::Status::Refused;
        builder.picture.say(*failure, ColorRole::Bad);
    }
}

} // namespace epiphase

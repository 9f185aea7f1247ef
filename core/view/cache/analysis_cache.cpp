#include "core/view/cache/analysis_cache.h"

namespace epiphase {

SlowKey SlowKey::of(Kind kind, const Scene& scene, std::optional<int> panel) {
    SlowKey key{kind, panel, scene.model, scene.runSettings.parameters};
    if (!scene.model->dynamics.conservationLaws.empty())
        key.start = scene.selectedInitialCondition();
    return key;
}

SlowKey& SlowKey::across(int parameter, const ParameterRange& parameterRange) {
    parameters[parameter] = 0;
    sweeps.push_back({parameter, parameterRange});
    return *this;
}

AnalysisResult<SlowValue> AnalysisTask::run(const TaskControl& control) const {
    AnalysisResult<SlowValue> outcome;
    const auto failure =
        anyFailureOf([&] { outcome.value = std::make_shared<const SlowValue>(work(control)); });
    outcome.failure = failure.value_or(Text{});
    return outcome;
}

void AnalysisCache::store(const SlowKey& key, AnalysisResult<SlowValue> outcome) {
    constexpr std::size_t maxEntries = 40;
    constexpr int maxPerPurpose = 3;
    int seen = 0;
    std::erase_if(entries_, [&](const Entry& entry) {
        return entry.first.model != key.model ||
               (entry.first.kind == key.kind && entry.first.panel == key.panel && ++seen >= maxPerPurpose);
    });
    entries_.emplace_front(key, std::move(outcome));
    if (entries_.size() > maxEntries)
        entries_.pop_back();
}

AnalysisResult<SlowValue> AnalysisCache::find(const SlowKey& key) const {
    AnalysisResult<SlowValue> answer{.stale = true};
    for (const auto& [known, outcome] : entries_) {
        if (known == key)
            return outcome;
        if (!answer.value && known.kind == key.kind && known.panel == key.panel && known.model == key.model)
            answer.value = outcome.value;
    }
    return answer;
}

AnalysisResult<SlowValue> ImmediateAnalyses::fetch(AnalysisTask task) {
    if (cache_.find(task.key).stale)
        cache_.store(task.key, task.run({stop_}));
    return cache_.find(task.key);
}

AnalysisResult<Diagram> askDiagram(AnalysisSource& source, const Scene& scene, int parameter,
                                   std::optional<int> pinnedRun) {
    if (scene.runSettings.parameters.empty() || !scene.model->dynamics.ode.autonomous)
        return {};
    const ParameterRange parameterRange = scene.parameterRanges[parameter];
    const SlowKey::Kind kind = pinnedRun ? SlowKey::Kind::PinnedDiagram : SlowKey::Kind::Diagram;
    return source.ask(SlowKey::of(kind, scene, pinnedRun).across(parameter, parameterRange),
                      [scene, parameter, parameterRange](const TaskControl& control) {
                          return continueEquilibria(scene, parameter, parameterRange, control);
                      });
}

AnalysisResult<Cycles> askCycles(AnalysisSource& source, const Scene& scene) {
    SlowKey key = SlowKey::of(SlowKey::Kind::Cycles, scene);
    key.start = scene.selectedInitialCondition();
    key.endTime = scene.endTime;
    return source.ask(key, [scene](const TaskControl& control) { return findCycles(scene, control); });
}

AnalysisResult<CycleDiagram> askCycleDiagram(AnalysisSource& source, const Scene& scene,
                                             const AnalysisResult<Diagram>& diagram, bool searchesWidely) {
    if (scene.runSettings.parameters.empty() || !canHaveCycles(*scene.model))
        return {};
    const int parameter = scene.activeParameter;
    std::shared_ptr<const Diagram> equilibria = diagram.stale ? nullptr : diagram.value;
    if (scene.model->dynamics.seasonal)
        equilibria =
            std::make_shared<const Diagram>(Diagram{.parameter = parameter,
                                                    .parameterRange = scene.parameterRanges[parameter],
                                                    .scale = System(scene).scale()});
    else if (!equilibria ||
             (!searchesWidely &&
              std::ranges::count(equilibria->events, Bifurcation::Type::Hopf, &Bifurcation::type) == 0))
        return {};
    SlowKey key =
        SlowKey::of(SlowKey::Kind::CycleBranches, scene).across(parameter, scene.parameterRanges[parameter]);
    key.endTime = scene.endTime;
    key.searchesWidely = searchesWidely;
    return source.ask(key, [scene, equilibria, searchesWidely](const TaskControl& control) {
        return continueCycles(scene, *equilibria, searchesWidely, control);
    });
}

AnalysisResult<std::vector<Thresholds>> askThresholds(AnalysisSource& source, const Scene& scene) {
    SlowKey key = SlowKey::of(SlowKey::Kind::Thresholds, scene);
    key.start = scene.selectedInitialCondition();
    key.parameterRanges = scene.parameterRanges;
    return source.ask(key, [scene](const TaskControl& control) {
        System system(scene);
        const Reproduction reproduction = findReproduction(system);
        return findAllThresholds(system, reproduction, scene.parameterRanges, control);
    });
}

} // namespace epiphase

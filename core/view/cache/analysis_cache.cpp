#include "core/view/cache/analysis_cache.h"

namespace epiphase {

SlowKey SlowKey::of(Kind kind, const Scene& scene, std::optional<int> panel) {
    SlowKey key{kind, panel, scene.model, scene.setting.parameters};
    if (!scene.model->totals.empty())
        key.start = scene.selectedStart();
    return key;
}

SlowKey& SlowKey::across(int parameter, const Track& track) {
    parameters[parameter] = 0;
    sweeps.push_back({parameter, track});
    return *this;
}

Answer<SlowValue> SlowTask::run(const TaskControl& control) const {
    Answer<SlowValue> outcome;
    const auto failure =
        anyFailureOf([&] { outcome.value = std::make_shared<const SlowValue>(work(control)); });
    outcome.failure = failure.value_or(Text{});
    return outcome;
}

void SlowCache::store(const SlowKey& key, Answer<SlowValue> outcome) {
    constexpr std::size_t mostEntries = 40;
    constexpr int mostPerPurpose = 3;
    int seen = 0;
    std::erase_if(entries_, [&](const Entry& entry) {
        return entry.first.model != key.model ||
               (entry.first.kind == key.kind && entry.first.panel == key.panel && ++seen >= mostPerPurpose);
    });
    entries_.emplace_front(key, std::move(outcome));
    if (entries_.size() > mostEntries)
        entries_.pop_back();
}

Answer<SlowValue> SlowCache::find(const SlowKey& key) const {
    Answer<SlowValue> answer{.stale = true};
    for (const auto& [known, outcome] : entries_) {
        if (known == key)
            return outcome;
        if (!answer.value && known.kind == key.kind && known.panel == key.panel && known.model == key.model)
            answer.value = outcome.value;
    }
    return answer;
}

Answer<SlowValue> ImmediateResults::fetch(SlowTask task) {
    if (cache_.find(task.key).stale)
        cache_.store(task.key, task.run({stop_}));
    return cache_.find(task.key);
}

Answer<Diagram> askDiagram(SlowSource& source, const Scene& scene, int parameter,
                           std::optional<int> pinnedRun) {
    if (scene.setting.parameters.empty() || !scene.model->ode.autonomous)
        return {};
    const Track track = scene.tracks[parameter];
    const SlowKey::Kind kind = pinnedRun ? SlowKey::Kind::PinnedDiagram : SlowKey::Kind::Diagram;
    return source.ask(SlowKey::of(kind, scene, pinnedRun).across(parameter, track),
                      [scene, parameter, track](const TaskControl& control) {
                          return continueEquilibria(scene, parameter, track, control);
                      });
}

Answer<Cycles> askCycles(SlowSource& source, const Scene& scene) {
    SlowKey key = SlowKey::of(SlowKey::Kind::Cycles, scene);
    key.start = scene.selectedStart();
    key.endTime = scene.endTime;
    return source.ask(key, [scene](const TaskControl& control) { return findCycles(scene, control); });
}

Answer<CycleDiagram> askCycleDiagram(SlowSource& source, const Scene& scene, const Answer<Diagram>& diagram,
                                     bool searchesWidely) {
    if (scene.setting.parameters.empty() || !canHaveCycles(*scene.model))
        return {};
    const int parameter = scene.parameterInHand;
    std::shared_ptr<const Diagram> equilibria = diagram.stale ? nullptr : diagram.value;
    if (scene.model->seasonal)
        equilibria = std::make_shared<const Diagram>(Diagram{
            .parameter = parameter, .track = scene.tracks[parameter], .scale = System(scene).scale()});
    else if (!equilibria ||
             (!searchesWidely &&
              std::ranges::count(equilibria->events, Bifurcation::Type::Hopf, &Bifurcation::type) == 0))
        return {};
    SlowKey key = SlowKey::of(SlowKey::Kind::CycleBranches, scene).across(parameter, scene.tracks[parameter]);
    key.endTime = scene.endTime;
    key.searchesWidely = searchesWidely;
    return source.ask(key, [scene, equilibria, searchesWidely](const TaskControl& control) {
        return continueCycles(scene, *equilibria, searchesWidely, control);
    });
}

Answer<std::vector<Thresholds>> askThresholds(SlowSource& source, const Scene& scene) {
    SlowKey key = SlowKey::of(SlowKey::Kind::Thresholds, scene);
    key.start = scene.selectedStart();
    key.tracks = scene.tracks;
    return source.ask(key, [scene](const TaskControl& control) {
        System system(scene);
        const Reproduction reproduction = findReproduction(system);
        return findAllThresholds(system, reproduction, scene.tracks, control);
    });
}

} // namespace epiphase

#include "core/view/cache/analysis_cache.h"

namespace epiphase {

void AnalysisCache::store(const TaskPointer& task, AnalysisResult<AnyResult> outcome) {
    constexpr std::size_t maxEntries = 40;
    constexpr int maxPerPurpose = 3;
    int seen = 0;
    std::erase_if(entries_, [&](const Entry& entry) {
        return !entry.task->hasSameModel(*task) ||
               (entry.task->hasSamePurpose(*task) && ++seen >= maxPerPurpose);
    });
    entries_.insert(entries_.begin(), {task, std::move(outcome)});
    if (entries_.size() > maxEntries)
        entries_.pop_back();
}

AnalysisResult<AnyResult> AnalysisCache::find(const AnalysisTask& task) const {
    AnalysisResult<AnyResult> standIn{.stale = true};
    for (const Entry& entry : entries_) {
        if (entry.task->isSame(task))
            return entry.outcome;
        if (!standIn.value && entry.task->hasSamePurpose(task) && entry.task->hasSameModel(task))
            standIn.value = entry.outcome.value;
    }
    return standIn;
}

AnalysisResult<AnyResult> ImmediateAnalyses::fetch(TaskPointer task) {
    if (cache_.find(*task).stale)
        cache_.store(task, task->run({stop_}));
    return cache_.find(*task);
}

} // namespace epiphase

#pragma once

#include "core/view/cache/analysis_task.h"

namespace epiphase {

/// The latest results of the background analyses of one model.
class AnalysisCache {
public:
    void store(const TaskPointer& task, AnalysisResult<AnyResult> outcome);
    [[nodiscard]] AnalysisResult<AnyResult> find(const AnalysisTask& task) const;

private:
    struct Entry {
        TaskPointer task;
        AnalysisResult<AnyResult> outcome;
    };
    std::vector<Entry> entries_; ///< The newest first.
};

/// Where a frame gets the results of expensive analyses: synchronously for a figure, or asynchronously for
/// the window.
class AnalysisSource {
public:
    virtual ~AnalysisSource() = default;

    template <typename Result, typename Input>
    AnalysisResult<Result> ask(Analysis<Result, Input> analysis, std::type_identity_t<Input> input,
                               Requester requester = {}) {
        const AnalysisResult<AnyResult> found =
            fetch(std::make_shared<const TypedTask<Result, Input>>(analysis, std::move(input), requester));
        const auto* typed = static_cast<const TypedResult<Result>*>(found.value.get());
        return {{found.value, typed ? &typed->value : nullptr}, found.stale, found.progress, found.failure};
    }

protected:
    virtual AnalysisResult<AnyResult> fetch(TaskPointer task) = 0;
};

/// Runs each analysis on the calling thread.
class ImmediateAnalyses : public AnalysisSource {
public:
    explicit ImmediateAnalyses(std::stop_token stop) : stop_(std::move(stop)) {}

protected:
    AnalysisResult<AnyResult> fetch(TaskPointer task) override;

private:
    std::stop_token stop_;
    AnalysisCache cache_;
};

} // namespace epiphase

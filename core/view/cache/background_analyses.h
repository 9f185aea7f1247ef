#pragma once

#include "core/view/cache/analysis_cache.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace epiphase {

/// Runs slow analyses on a thread of their own, one at a time, and drops those that no frame wants any more.
class BackgroundAnalyses : public AnalysisSource {
public:
    /// `onNews` is called on that thread when a result arrives, and now and then for progress.
    explicit BackgroundAnalyses(std::function<void()> onNews);

    /// What was asked for since the last call replaces the queue.
    void endFrame();
    /// Gives up the present analyses. They stay given up until their inputs change, or resume().
    void cancel();
    void resume();

protected:
    AnalysisResult<AnyResult> fetch(TaskPointer task) override;

private:
    void serve(const std::stop_token& stop);
    void run(const TaskPointer& task, const std::stop_token& cancelled);

    std::function<void()> onNews_;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    AnalysisCache cache_;
    std::vector<TaskPointer> asked_;
    std::vector<TaskPointer> queue_;
    std::vector<TaskPointer> dismissed_;
    TaskPointer running_;
    std::stop_source runningStop_;
    double progress_ = 0;
    std::jthread thread_;
};

} // namespace epiphase

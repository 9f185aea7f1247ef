#pragma once

#include "core/view/cache/analysis_cache.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace epiphase {

/// Runs expensive analyses on a thread of their own, one at a time, and drops those that no frame needs any
/// more.
class BackgroundAnalyses : public AnalysisSource {
public:
    /// `onUpdate` is called on that thread when a result arrives, and periodically to report progress.
    explicit BackgroundAnalyses(std::function<void()> onUpdate);

    /// Replaces the queue by the tasks requested since the last call.
    void endFrame();
    /// Cancels the queued and running analyses. They stay cancelled until their inputs change or resume() is
    /// called.
    void cancel();
    void resume();

protected:
    AnalysisResult<AnyResult> fetch(TaskPointer task) override;

private:
    void serve(const std::stop_token& stop);
    void run(const TaskPointer& task, const std::stop_token& cancelled);

    std::function<void()> onUpdate_;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    AnalysisCache cache_;
    std::vector<TaskPointer> requested_;
    std::vector<TaskPointer> queue_;
    std::vector<TaskPointer> cancelled_;
    TaskPointer running_;
    std::stop_source runningStop_;
    double progress_ = 0;
    std::jthread thread_;
};

} // namespace epiphase

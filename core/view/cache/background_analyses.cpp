#include "core/view/cache/background_analyses.h"

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace epiphase {
namespace {

using namespace std::chrono_literals;

bool holds(const std::vector<TaskPointer>& tasks, const AnalysisTask& wanted) {
    return std::ranges::any_of(tasks, [&](const TaskPointer& task) { return task->isSame(wanted); });
}

/// On two cores the window and the quick worker must come first. On Linux this affects the calling thread
/// only.
void yieldToOtherThreads() {
#ifdef __linux__
    setpriority(PRIO_PROCESS, 0, 10);
#endif
}

} // namespace

BackgroundAnalyses::BackgroundAnalyses(std::function<void()> onNews)
    : onNews_(std::move(onNews)), thread_([this](const std::stop_token& stop) { serve(stop); }) {}

AnalysisResult<AnyResult> BackgroundAnalyses::fetch(TaskPointer task) {
    const std::scoped_lock lock(mutex_);
    AnalysisResult<AnyResult> answer = cache_.find(*task);
    if (answer.stale && !holds(dismissed_, *task)) {
        answer.progress = running_ && running_->isSame(*task) ? progress_ : 0;
        if (!holds(asked_, *task))
            asked_.push_back(std::move(task));
    }
    return answer;
}

void BackgroundAnalyses::endFrame() {
    const std::scoped_lock lock(mutex_);
    queue_ = std::exchange(asked_, {});
    std::erase_if(queue_, [&](const TaskPointer& task) {
        return !cache_.find(*task).stale || holds(dismissed_, *task);
    });
    if (running_ && !holds(queue_, *running_))
        runningStop_.request_stop();
    changed_.notify_all();
}

void BackgroundAnalyses::cancel() {
    const std::scoped_lock lock(mutex_);
    std::erase_if(dismissed_, [&](const TaskPointer& earlier) {
        return std::ranges::any_of(queue_,
                                   [&](const TaskPointer& task) { return task->hasSamePurpose(*earlier); });
    });
    std::ranges::move(std::exchange(queue_, {}), std::back_inserter(dismissed_));
    runningStop_.request_stop();
}

void BackgroundAnalyses::resume() {
    const std::scoped_lock lock(mutex_);
    dismissed_.clear();
}

void BackgroundAnalyses::serve(const std::stop_token& stop) {
    yieldToOtherThreads();
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [&] { return !queue_.empty(); }) && !stop.stop_requested()) {
        const TaskPointer task = queue_.front();
        // What depends on every parameter changes with each step of a drag, so wait for the hand to rest.
        const auto replaced = [&] { return queue_.empty() || !queue_.front()->isSame(*task); };
        if (task->changesDuringDrag() && changed_.wait_for(lock, stop, 30ms, replaced))
            continue;
        running_ = task;
        progress_ = 0;
        std::stop_source cancellation = runningStop_ = std::stop_source();
        lock.unlock();
        {
            const std::stop_callback onShutdown(stop, [&] { cancellation.request_stop(); });
            run(task, cancellation.get_token());
        }
        lock.lock();
        running_.reset();
    }
}

void BackgroundAnalyses::run(const TaskPointer& task, const std::stop_token& cancelled) {
    auto lastNews = std::chrono::steady_clock::now();
    const auto onProgress = [&](double fraction) {
        if (const auto now = std::chrono::steady_clock::now(); now - lastNews > 200ms) {
            lastNews = now;
            {
                const std::scoped_lock lock(mutex_);
                progress_ = std::min(fraction, 1.0);
            }
            onNews_();
        }
    };
    AnalysisResult<AnyResult> outcome = task->run({cancelled, onProgress});
    if (cancelled.stop_requested())
        return;
    {
        const std::scoped_lock lock(mutex_);
        cache_.store(task, std::move(outcome));
        std::erase_if(queue_, [&](const TaskPointer& queued) { return queued->isSame(*task); });
    }
    onNews_();
}

} // namespace epiphase

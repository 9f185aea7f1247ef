#include "core/view/cache/background_analyses.h"

#include "core/platform/platform.h"

namespace epiphase {
namespace {

using namespace std::chrono_literals;

/// A task whose input changes during a drag starts only once it has not changed for this long.
constexpr auto debounceDelay = 30ms;
constexpr auto progressInterval = 200ms;

bool containsTask(const std::vector<TaskPointer>& tasks, const AnalysisTask& wanted) {
    return std::ranges::any_of(tasks, [&](const TaskPointer& task) { return task->isSame(wanted); });
}

} // namespace

BackgroundAnalyses::BackgroundAnalyses(std::function<void()> onUpdate)
    : onUpdate_(std::move(onUpdate)), thread_([this](const std::stop_token& stop) { serve(stop); }) {}

AnalysisResult<AnyResult> BackgroundAnalyses::fetch(TaskPointer task) {
    const std::scoped_lock lock(mutex_);
    AnalysisResult<AnyResult> result = cache_.find(*task);
    if (result.stale && !containsTask(cancelled_, *task)) {
        result.progress = running_ && running_->isSame(*task) ? progress_ : 0;
        if (!containsTask(requested_, *task))
            requested_.push_back(std::move(task));
    }
    return result;
}

void BackgroundAnalyses::endFrame() {
    const std::scoped_lock lock(mutex_);
    queue_ = std::exchange(requested_, {});
    std::erase_if(queue_, [&](const TaskPointer& task) {
        return !cache_.find(*task).stale || containsTask(cancelled_, *task);
    });
    if (running_ && !containsTask(queue_, *running_))
        runningStop_.request_stop();
    changed_.notify_all();
}

void BackgroundAnalyses::cancel() {
    const std::scoped_lock lock(mutex_);
    std::erase_if(cancelled_, [&](const TaskPointer& earlier) {
        return std::ranges::any_of(queue_,
                                   [&](const TaskPointer& task) { return task->hasSamePurpose(*earlier); });
    });
    std::ranges::move(std::exchange(queue_, {}), std::back_inserter(cancelled_));
    runningStop_.request_stop();
}

void BackgroundAnalyses::resume() {
    const std::scoped_lock lock(mutex_);
    cancelled_.clear();
}

void BackgroundAnalyses::serve(const std::stop_token& stop) {
    // On two cores the GUI thread and the frame worker must come first.
    platform::lowerThreadPriority();
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [&] { return !queue_.empty(); }) && !stop.stop_requested()) {
        const TaskPointer task = queue_.front();
        // An input that holds every parameter changes at each step of a drag, so wait for the drag to pause.
        const auto replaced = [&] { return queue_.empty() || !queue_.front()->isSame(*task); };
        if (task->changesDuringDrag() && changed_.wait_for(lock, stop, debounceDelay, replaced))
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
    auto lastUpdate = std::chrono::steady_clock::now();
    const auto onProgress = [&](double fraction) {
        if (const auto now = std::chrono::steady_clock::now(); now - lastUpdate > progressInterval) {
            lastUpdate = now;
            {
                const std::scoped_lock lock(mutex_);
                progress_ = std::min(fraction, 1.0);
            }
            onUpdate_();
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
    onUpdate_();
}

} // namespace epiphase

#include "core/view/frames/worker.h"

#include "core/analysis/portrait/phase_portrait.h"
#include "core/view/cache/background_analyses.h"
#include "core/view/frames/frame_builder.h"

namespace epiphase {

class Worker::Implementation {
public:
    Implementation(std::function<void(FramePointer)> deliver, std::function<void(Text)> fail)
        : deliver_(std::move(deliver)), fail_(std::move(fail)), background_([this] { post(std::nullopt); }),
          thread_([this](const std::stop_token& stop) { serve(stop); }) {}

    /// Without a request, the last one is drawn again.
    void post(std::optional<FrameRequest> request) {
        const std::scoped_lock lock(mutex_);
        if (request) {
            // Abandon the frame in progress if it is of another model, or only refines a preview.
            if (refining_ || (newest_ && newest_->scene.model != request->scene.model))
                running_.request_stop();
            newest_ = std::move(request);
            refineAt_ = Clock::now() + refineDelay;
        }
        due_ = newest_.has_value();
        posted_.notify_all();
    }

    BackgroundAnalyses& background() { return background_; }

private:
    using Clock = std::chrono::steady_clock;

    /// A preview is refined after this long without a request. It is longer than a key's repeat interval.
    static constexpr std::chrono::milliseconds refineDelay{80};

    void serve(const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        const auto isDue = [&] { return due_; };
        bool preview = false;
        while (true) {
            if (preview)
                posted_.wait_until(lock, stop, Clock::time_point(refineAt_), isDue);
            else
                posted_.wait(lock, stop, isDue);
            if (stop.stop_requested() || !newest_)
                return;
            FrameRequest request = *newest_;
            refining_ = preview && Clock::now() >= refineAt_;
            request.allowPreview = !refining_;
            due_ = false;
            std::stop_source abandon = running_ = std::stop_source();
            lock.unlock();
            {
                const std::stop_callback onShutdown(stop, [&] { abandon.request_stop(); });
                preview = buildAndDeliver(request, abandon.get_token());
            }
            lock.lock();
            refining_ = false;
        }
    }

    /// Returns whether the frame was a preview.
    bool buildAndDeliver(const FrameRequest& request, const std::stop_token& abandoned) {
        FramePointer frame;
        const auto failure =
            anyFailureOf([&] { frame = frameBuilder_.frameFor(request, background_, abandoned); });
        background_.endFrame();
        if (abandoned.stop_requested())
            return false;
        if (failure)
            fail_(*failure);
        else
            deliver_(frame);
        return !failure && frame->analysis->preview;
    }

    std::function<void(FramePointer)> deliver_;
    std::function<void(Text)> fail_;
    std::mutex mutex_;
    std::condition_variable_any posted_;
    std::optional<FrameRequest> newest_;
    std::stop_source running_;
    bool due_ = false;
    bool refining_ = false; ///< The frame in progress refines a preview.
    Clock::time_point refineAt_;
    FrameBuilder frameBuilder_;
    BackgroundAnalyses background_;
    std::jthread thread_;
};

Worker::Worker(std::function<void(FramePointer)> deliver, std::function<void(Text)> fail)
    : implementation_(std::make_unique<Implementation>(std::move(deliver), std::move(fail))) {}

Worker::~Worker() = default;

void Worker::submit(FrameRequest request) {
    implementation_->post(std::move(request));
}

void Worker::cancelBackgroundAnalyses() {
    implementation_->background().cancel();
    implementation_->post(std::nullopt);
}

void Worker::resumeBackgroundAnalyses() {
    implementation_->background().resume();
    implementation_->post(std::nullopt);
}

} // namespace epiphase

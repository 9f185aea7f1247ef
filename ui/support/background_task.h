#pragma once

#include "core/base/input_error.h"

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace epiphase {

/// Runs work off the GUI thread and hands the result back on it. New work cancels the old, whose result is
/// dropped.
class BackgroundTask : public QObject {
public:
    BackgroundTask() { pool_.setMaxThreadCount(1); }
    ~BackgroundTask() override { finish(); }

    /// If the work or `done` throws, `fail` is told why.
    template <typename Work, typename Done>
    void run(Work work, Done done, std::function<void(const Text&)> fail) {
        cancel();
        stop_ = {};
        pool_.start([this, work = std::move(work), done = std::move(done), fail = std::move(fail),
                     token = stop_.get_token()] {
            std::optional<decltype(work(token))> result;
            const auto failure = anyFailureOf([&] { result.emplace(work(token)); });
            QMetaObject::invokeMethod(this, [done, fail, token, result = std::move(result), failure] {
                if (token.stop_requested())
                    return;
                if (const auto reason = result ? anyFailureOf([&] { done(*result); }) : failure)
                    fail(*reason);
            });
        });
    }

    void cancel() {
        pool_.clear();
        stop_.request_stop();
    }

    /// Cancels the work, and waits until it has returned.
    void finish() {
        cancel();
        pool_.waitForDone();
    }

private:
    std::stop_source stop_;
    QThreadPool pool_;
};

} // namespace epiphase

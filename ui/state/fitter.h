#pragma once

#include "ui/state/session.h"
#include "ui/support/background_task.h"

#include <QTimer>

#include <atomic>

namespace epiphase {

/// Fits the scene to its data in the background, and makes the result one undo step.
class Fitter : public QObject {
    Q_OBJECT

public:
    explicit Fitter(Session& session);

    /// Starts a fit, or cancels the one in progress. A change to the fit's inputs also cancels it.
    void toggle();
    [[nodiscard]] bool isRunning() const { return sceneAtStart_.has_value(); }
    [[nodiscard]] double progress() const { return progress_; }

signals:
    void changed();

private:
    void start();
    void stop();
    void applyResult(const Scene& result);

    Session& session_;
    std::optional<Scene> sceneAtStart_;
    std::atomic<double> progress_ = 0;
    QTimer progressTimer_;
    BackgroundTask task_; ///< Declared last, so that its work ends before other members are destroyed.
};

} // namespace epiphase

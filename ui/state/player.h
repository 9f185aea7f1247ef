#pragma once

#include "ui/state/session.h"

#include <QElapsedTimer>
#include <QTimer>

namespace epiphase {

/// Animates the active parameter back and forth over its range, or animates time along the orbits.
class Player : public QObject {
    Q_OBJECT

public:
    explicit Player(Session& session);

    [[nodiscard]] bool isSweeping() const { return sweeping_; }
    [[nodiscard]] bool isPlayingTime() const { return playingTime_; }
    /// A sweep is one gesture, so any other gesture ends it.
    void setSweeping(bool sweeping);
    void setPlayingTime(bool playing);

    // These three act on the animation in time.
    [[nodiscard]] bool isPaused() const { return paused_; }
    void setPaused(bool paused);
    /// Pauses, and moves by that many round steps of about a hundredth of the time span.
    void step(int count);
    /// A multiple of the default speed.
    [[nodiscard]] double speed() const { return speed_; }
    void setSpeed(double speed);

signals:
    void changed();

private:
    void tick();
    void moveParameter(double seconds);
    void updateTimer();
    [[nodiscard]] Range times() const;
    void showTime();

    Session& session_;
    QTimer timer_;
    QElapsedTimer clock_;
    bool sweeping_ = false;
    bool playingTime_ = false;
    bool paused_ = false;
    double speed_ = 1;
    double direction_ = 1;
    double sweepFraction_ = 0;
    double timeFraction_ = 0;
    Values sweptValues_;
};

} // namespace epiphase

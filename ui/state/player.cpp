#include "ui/state/player.h"

namespace epiphase {
namespace {

constexpr double secondsPerSpan = 12;

} // namespace

Player::Player(Session& session) : session_(session) {
    timer_.setInterval(16);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Player::tick);
    connect(&session_, &Session::gestureEnded, this, [this] { setSweeping(false); });
}

void Player::setSweeping(bool sweeping) {
    const Scene& scene = session_.scene();
    sweeping = sweeping && !scene.runSettings.parameters.empty();
    if (sweeping && !sweeping_) {
        session_.beginGesture();
        sweepFraction_ = scene.parameterRanges[scene.activeParameter].fractionOf(
            scene.runSettings.parameters[scene.activeParameter]);
        direction_ = sweepFraction_ > 0.5 ? -1 : 1;
        sweptValues_ = scene.runSettings.parameters;
    }
    if (std::exchange(sweeping_, sweeping) && !sweeping)
        session_.endGesture();
    updateTimer();
}

void Player::setPlayingTime(bool playing) {
    playingTime_ = playing;
    paused_ = false;
    timeFraction_ = 0;
    if (!playing)
        session_.setInstant(std::nullopt);
    updateTimer();
}

void Player::setPaused(bool paused) {
    paused_ = paused && playingTime_;
    updateTimer();
}

void Player::step(int count) {
    constexpr double mostSteps = 150;
    if (!playingTime_)
        return;
    const double size = roundUpNicely(times().width() / mostSteps);
    const double elapsed = size * (std::round(timeFraction_ * times().width() / size) + count);
    timeFraction_ = Range{}.clamp(elapsed / times().width());
    setPaused(true);
    showTime();
}

void Player::setSpeed(double speed) {
    speed_ = speed;
    emit changed();
}

Range Player::times() const {
    return {session_.scene().model->dynamics.startTime, session_.scene().endTime};
}

void Player::showTime() {
    session_.setInstant(Session::Instant{times().at(timeFraction_), true});
}

void Player::updateTimer() {
    clock_.start();
    if (sweeping_ || (playingTime_ && !paused_))
        timer_.start();
    else
        timer_.stop();
    emit changed();
}

void Player::tick() {
    const double seconds = std::min(static_cast<double>(clock_.restart()) / 1000, 0.1);
    if (sweeping_)
        moveParameter(seconds);
    if (playingTime_ && !paused_) {
        timeFraction_ += speed_ * seconds / secondsPerSpan;
        timeFraction_ = timeFraction_ > 1 ? 0 : timeFraction_;
        showTime();
    }
}

void Player::moveParameter(double seconds) {
    const Scene& scene = session_.scene();
    // The user has changed a parameter, which ends the sweep.
    if (scene.runSettings.parameters != sweptValues_)
        return setSweeping(false);
    if (!session_.frameFitsScene())
        return;
    const int parameter = scene.activeParameter;
    const ParameterRange range = scene.parameterRanges[parameter];
    sweepFraction_ =
        Range{}.clamp(sweepFraction_ + direction_ * sweepStride(session_.frame()->sliders[parameter], range,
                                                                sweepFraction_, seconds));
    const bool allowed = scene.problem().allows(parameter, roundedValueAt(range, sweepFraction_));
    if (allowed)
        session_.setParameter(parameter, roundedValueAt(range, sweepFraction_));
    if (!allowed || sweepFraction_ == 0 || sweepFraction_ == 1)
        direction_ =
            sweepFraction_ > range.fractionOf(scene.runSettings.parameters[parameter]) || sweepFraction_ == 1
                ? -1
                : 1;
    sweptValues_ = scene.runSettings.parameters;
}

} // namespace epiphase

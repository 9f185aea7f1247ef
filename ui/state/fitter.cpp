#include "ui/state/fitter.h"

#include "core/scene/data_setup.h"
#include "ui/support/language.h"

namespace epiphase {
namespace {

bool isSameProblem(const Scene& a, const Scene& b) {
    return a.model == b.model && a.data == b.data && a.fitSetup == b.fitSetup &&
           a.runSettings == b.runSettings;
}

} // namespace

Fitter::Fitter(Session& session) : session_(session) {
    connect(&progressTimer_, &QTimer::timeout, this, &Fitter::changed);
    connect(&session, &Session::sceneChanged, this, [this] {
        if (sceneAtStart_ && !isSameProblem(*sceneAtStart_, session_.scene()))
            stop();
    });
}

void Fitter::toggle() {
    if (isRunning())
        stop();
    else
        start();
}

void Fitter::start() {
    constexpr int millisecondsBetweenReports = 100;
    session_.endGesture();
    sceneAtStart_ = session_.scene();
    progress_ = 0;
    task_.run(
        [this, scene = *sceneAtStart_](const std::stop_token& token) {
            return fitted(scene, token, [this](double fraction) { progress_ = fraction; });
        },
        [this](const Scene& result) { applyResult(result); },
        [this](const Text& failure) {
            stop();
            emit session_.refused(plain(failure));
        });
    progressTimer_.start(millisecondsBetweenReports);
    emit changed();
}

void Fitter::stop() {
    task_.cancel();
    sceneAtStart_.reset();
    progressTimer_.stop();
    emit changed();
}

void Fitter::applyResult(const Scene& result) {
    stop();
    session_.endGesture();
    session_.change(Tr::tr("fit the data"), [&](Scene& scene) {
        scene.setParameters(result.runSettings.parameters);
        scene.runSettings = result.runSettings;
        scene.lastFit = result.lastFit;
    });
}

} // namespace epiphase

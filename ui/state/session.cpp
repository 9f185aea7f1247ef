#include "ui/state/session.h"

#include "core/scene/default_view/preset_change.h"
#include "ui/support/language.h"

#include <QElapsedTimer>

namespace epiphase {

class Session::Command : public QUndoCommand {
public:
    Command(Session& session, const QString& name, Snapshot before, Snapshot after, Step step)
        : QUndoCommand(QString(name).replace('&', "&&")), session_(session), before_(std::move(before)),
          after_(std::move(after)), step_(step) {
        age_.start();
    }

    void undo() override { session_.restore(before_); }
    void redo() override { session_.restore(after_); }
    [[nodiscard]] int id() const override { return step_ == Step::Merged ? 1 : -1; }

    bool mergeWith(const QUndoCommand* other) override {
        constexpr int pauseMilliseconds = 1000;
        if (other->text() != text() || age_.restart() > pauseMilliseconds)
            return false;
        after_ = static_cast<const Command*>(other)->after_;
        return true;
    }

private:
    Session& session_;
    Snapshot before_;
    Snapshot after_;
    Step step_;
    QElapsedTimer age_;
};

Session::Session(Scene scene)
    : scene_(std::move(scene)), document_(std::make_shared<Document>(Document{{}, scene_})),
      worker_([this](FramePointer frame) { postFrame(std::move(frame)); },
              [this](const Text& failure) {
                  QMetaObject::invokeMethod(this, [this, failure] { emit refused(plain(failure)); });
              }) {
    history_.setUndoLimit(500);
    requestFrame();
}

bool Session::frameFitsScene() const {
    return frame_ && frame_->scene.model == scene_.model &&
           frame_->scene.runSettings.orbits.size() <= scene_.runSettings.orbits.size() &&
           std::ranges::equal(frame_->scene.panels, scene_.panels, {}, &Panel::kind, &Panel::kind);
}

bool Session::attempt(const std::function<void()>& action) {
    const auto failure = failureOf(action);
    if (failure)
        emit refused(plain(*failure));
    return !failure;
}

bool Session::change(const QString& name, const std::function<void(Scene&)>& edit, Step step) {
    Scene edited = scene_;
    if (!attempt([&] { edit(edited); }))
        return false;
    if (edited == scene_)
        return true;
    if (gesture_) {
        gestureName_ = name;
        restore({std::move(edited), document_});
    } else {
        history_.push(new Command(*this, name, {scene_, document_}, {std::move(edited), document_}, step));
    }
    return true;
}

bool Session::setParameter(int index, double value, Step step) {
    return change(
        plain(Text::tr("change %1").arg(scene_.model->symbols.constants[index])),
        [&](Scene& scene) {
            scene.setParameter(index, value);
            scene.activeParameter = index;
        },
        step);
}

void Session::choosePreset(const std::string& id) {
    endGesture();
    const bool isDemonstration = path().isEmpty() && !holdsOwnWork();
    change(Tr::tr("choose a preset"), [&](Scene& scene) { scene = withPreset(scene, id); });
    if (isDemonstration)
        markSaved({});
}

void Session::setDraft(std::optional<std::string> text) {
    change(
        Tr::tr("edit the equations"), [&](Scene& scene) { scene.draft = std::move(text); }, Step::Merged);
}

void Session::undo() {
    endGesture();
    history_.undo();
}

void Session::redo() {
    endGesture();
    history_.redo();
}

void Session::beginGesture() {
    endGesture();
    gesture_ = {scene_, document_};
}

void Session::endGesture() {
    const std::optional<Snapshot> before = std::exchange(gesture_, std::nullopt);
    if (!before)
        return;
    if (before->scene != scene_)
        history_.push(new Command(*this, gestureName_, *before, {scene_, document_}, Step::Own));
    else
        requestFrame();
    emit gestureEnded();
}

void Session::open(Scene scene, const FileVersion& file, bool isSaved) {
    endGesture();
    serialBeforeOpening_ = serial_;
    auto document = std::make_shared<Document>(Document{file, isSaved ? std::optional(scene) : std::nullopt});
    history_.push(new Command(*this, Tr::tr("change the model"), {scene_, document_},
                              {std::move(scene), std::move(document)}, Step::Own));
}

void Session::markSaved(const FileVersion& file) {
    *document_ = {file, scene_};
    emit documentChanged();
}

bool Session::holdsOwnModel() const {
    return isModified() && (scene_.draft || !path().isEmpty() || !document_->saved ||
                            document_->saved->model != scene_.model || document_->saved->data != scene_.data);
}

bool Session::holdsOwnWork() const {
    return holdsOwnModel() || (document_->saved && differInAnnotations(*document_->saved, scene_));
}

void Session::setAside() {
    endGesture();
    if (!aside_)
        aside_ = {scene_, document_};
}

void Session::bringBack() {
    endGesture();
    if (const std::optional<Snapshot> aside = std::exchange(aside_, std::nullopt)) {
        serialBeforeOpening_ = serial_;
        history_.push(new Command(*this, Tr::tr("change the model"), {scene_, document_}, *aside, Step::Own));
    }
}

bool Session::hasUnsavedSceneAside() const {
    return aside_ && aside_->document->saved != aside_->scene;
}

std::optional<Session::UnsavedWork> Session::unsavedWork() const {
    if (hasUnsavedSceneAside() && !holdsOwnModel())
        return UnsavedWork{aside_->scene, aside_->document->file};
    return isModified() ? std::optional(UnsavedWork{scene_, file()}) : std::nullopt;
}

void Session::restore(const Snapshot& snapshot) {
    scene_ = snapshot.scene;
    document_ = snapshot.document;
    requestFrame();
    emit sceneChanged();
    emit documentChanged();
}

void Session::setPanelSizes(std::vector<Point> sizes, std::set<int> hidden, double pixelRatio) {
    if (sizes == panelSizes_ && hidden == hiddenPanels_ && pixelRatio == pixelRatio_)
        return;
    panelSizes_ = std::move(sizes);
    hiddenPanels_ = std::move(hidden);
    pixelRatio_ = pixelRatio;
    requestFrame();
}

void Session::setInstant(std::optional<Instant> instant) {
    if (!instant && !instant_)
        return;
    instant_ = instant;
    emit instantChanged();
}

void Session::requestFrame() {
    worker_.submit({scene_, panelSizes_, pixelRatio_, inGesture(), ++serial_, hiddenPanels_});
}

/// Called on the worker's thread. If frames arrive faster than they are painted, only the newest is kept.
void Session::postFrame(FramePointer frame) {
    const std::scoped_lock lock(pendingMutex_);
    if (!std::exchange(pendingFrame_, std::move(frame)))
        QMetaObject::invokeMethod(this, &Session::takeFrame, Qt::QueuedConnection);
}

void Session::takeFrame() {
    const FramePointer before = frame_;
    {
        const std::scoped_lock lock(pendingMutex_);
        frame_ = std::exchange(pendingFrame_, nullptr);
    }
    // Opening another scene does not count as crossing a threshold.
    const bool continues = before && before->serial > serialBeforeOpening_;
    const auto crossing = continues ? crossingBetween(*before, *frame_) : std::nullopt;
    if (!continues || crossing || (crossing_ && !stillHolds(*crossing_, *before, *frame_)))
        crossing_ = crossing;
    emit frameArrived();
    if (crossing)
        emit crossed();
}

} // namespace epiphase

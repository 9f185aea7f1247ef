#pragma once

#include "core/view/frames/gestures.h"
#include "core/view/frames/worker.h"
#include "ui/support/file_version.h"

#include <QObject>
#include <QUndoStack>

#include <mutex>

namespace epiphase {

/// The scene, its history and its newest frame. Widgets change the scene through it and never talk to each
/// other.
class Session : public QObject {
    Q_OBJECT

public:
    /// With Merged, changes of the same name in quick succession, such as key presses or wheel turns, form
    /// one undo step.
    enum class Step { Own, Merged };

    struct Instant {
        double time = 0;
        bool everyOrbit = false;
    };

    explicit Session(Scene scene);

    [[nodiscard]] const Scene& scene() const { return scene_; }
    /// Null until the first arrives. It may be for an earlier scene.
    [[nodiscard]] const FramePointer& frame() const { return frame_; }
    /// Whether the frame's panels, orbits and sliders are the scene's, so that a gesture on it can be
    /// applied.
    [[nodiscard]] bool frameFitsScene() const;
    [[nodiscard]] bool frameIsCurrent() const { return frame_ && frame_->serial == serial_; }
    [[nodiscard]] const std::optional<Crossing>& crossing() const { return crossing_; }
    QUndoStack& history() { return history_; }

    /// If the edit throws InputError, the scene stays as it was and refused() tells why.
    bool change(const QString& name, const std::function<void(Scene&)>& edit, Step step = Step::Own);
    /// Runs an action that is no change of the scene. If it fails, refused() tells why.
    bool attempt(const std::function<void()>& action);
    bool setParameter(int index, double value, Step step = Step::Own);
    /// Resets the scene to a preset within the same document. Pins are kept, so that two presets can be
    /// compared.
    void choosePreset(const std::string& id);
    void setDraft(std::optional<std::string> text);
    void undo();
    void redo();
    /// All changes between these two calls form one undo step, and the axis limits are frozen meanwhile.
    void beginGesture();
    void endGesture();
    [[nodiscard]] bool inGesture() const { return gesture_.has_value(); }

    /// Switches to another document, as one undo step.
    void open(Scene scene, const FileVersion& file = {}, bool isSaved = true);
    void markSaved(const FileVersion& file);
    [[nodiscard]] const FileVersion& file() const { return document_->file; }
    [[nodiscard]] const QString& path() const { return document_->file.path; }
    [[nodiscard]] bool isModified() const { return document_->saved != scene_; }
    /// Whether there are unsaved changes beyond adjusting a built-in model: typed equations, data, or changes
    /// to a file.
    [[nodiscard]] bool holdsOwnModel() const;
    /// The same, or unsaved notes, pinned runs or added panels.
    [[nodiscard]] bool holdsOwnWork() const;

    /// Keeps the present scene, with its file, while a lesson shows others. It does nothing if one is kept
    /// already.
    void setAside();
    void bringBack();
    /// For when undo has brought that scene back already.
    void forgetAside() { aside_.reset(); }
    [[nodiscard]] bool hasUnsavedSceneAside() const;
    struct UnsavedWork {
        Scene scene;
        FileVersion file;
    };
    /// What a crash would lose. The scene set aside comes before the sliders' movements in a lesson.
    [[nodiscard]] std::optional<UnsavedWork> unsavedWork() const;

    void setPanelSizes(std::vector<Point> sizes, std::set<int> hidden, double pixelRatio);
    void setInstant(std::optional<Instant> instant);
    [[nodiscard]] const std::optional<Instant>& instant() const { return instant_; }
    void cancelBackgroundAnalyses() { worker_.cancelBackgroundAnalyses(); }
    void resumeBackgroundAnalyses() { worker_.resumeBackgroundAnalyses(); }

signals:
    void sceneChanged();
    void frameArrived();
    void crossed();
    void instantChanged();
    void documentChanged();
    void gestureEnded();
    void refused(const QString& reason);

private:
    struct Document {
        FileVersion file;
        std::optional<Scene> saved;
    };

    struct Snapshot {
        Scene scene;
        std::shared_ptr<Document> document;
    };

    class Command;

    void restore(const Snapshot& snapshot);
    void requestFrame();
    void postFrame(FramePointer frame);
    void takeFrame();

    Scene scene_;
    std::shared_ptr<Document> document_;
    QUndoStack history_;
    std::optional<Snapshot> aside_;
    std::optional<Snapshot> gesture_;
    QString gestureName_;
    std::vector<Point> panelSizes_;
    std::set<int> hiddenPanels_;
    double pixelRatio_ = 1;
    std::uint64_t serial_ = 0;
    std::uint64_t serialBeforeOpening_ = 0;
    FramePointer frame_;
    std::optional<Crossing> crossing_;
    std::optional<Instant> instant_;
    std::mutex pendingMutex_;
    FramePointer pendingFrame_;
    Worker worker_;
};

} // namespace epiphase

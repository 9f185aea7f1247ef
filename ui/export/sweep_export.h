#pragma once

#include "core/view/frames/sweep_plan.h"
#include "ui/export/figure.h"
#include "ui/export/frame_sink.h"
#include "ui/support/background_task.h"

namespace epiphase {

/// Writes an animation: a GIF, a web page or numbered PNG frames, according to the file's extension.
class SweepExport : public QObject {
    Q_OBJECT

public:
    enum class Along { Parameter, Time };
    static constexpr int defaultFrames = 60;

    /// For "sweep.png" the frames are sweep-001.png and so on. Throws InputError for a sweep that cannot be
    /// made.
    SweepExport(Scene scene, FigureOptions options, const QString& path, int frames,
                Along along = Along::Parameter);

    /// For one section of a web page.
    SweepExport(Scene scene, FigureOptions options, std::unique_ptr<FrameSink> section, int frames,
                Along along);

    static QStringList pathsOf(const QString& path, int frames);

    void start();
    /// PNG frames already written stay.
    void cancel();
    /// The first analysis that failed in any frame; empty if none did.
    [[nodiscard]] const Text& incomplete() const { return incomplete_; }

signals:
    void progressed(int framesWritten);
    /// The message is empty if all went well.
    void finished(const QString& failure);

private:
    SweepExport(Scene scene, FigureOptions options, FigureFormat format, int frames, Along along);

    [[nodiscard]] SweepPlan plan();
    void computeNext();
    [[nodiscard]] AnimationFrame animationFrameOf(const FramePointer& results) const;
    void write(const FramePointer& frame);
    void fail(const Text& failure);

    Scene scene_;
    FigureOptions options_;
    FigureFormat format_;
    int frames_;
    Along along_;
    FrameRequest request_;
    SweepPlan plan_;
    int written_ = 0;
    Text incomplete_;
    std::stop_source stop_;
    FigureFrameBuilder frameBuilder_;
    std::unique_ptr<FrameSink> sink_;
    BackgroundTask task_;
};

} // namespace epiphase

#include "ui/export/sweep_export.h"

#include "core/base/capacity.h"
#include "core/view/report/labels.h"
#include "ui/export/gif_sink.h"
#include "ui/export/web_page.h"
#include "ui/support/language.h"
#include "ui/support/safe_write.h"

namespace epiphase {
namespace {

class NumberedPngs : public FrameSink {
public:
    NumberedPngs(QStringList paths, const FigureOptions& options)
        : paths_(std::move(paths)), options_(options) {}

    void add(const AnimationFrame& animationFrame) override {
        writeSafely(paths_.takeFirst(), encodePng(animationFrame.image, animationFrame.scene, options_));
    }
    void finish() override {}

private:
    QStringList paths_;
    FigureOptions options_;
};

} // namespace

SweepExport::SweepExport(Scene scene, FigureOptions options, FigureFormat format, int frames, Along along)
    : scene_(std::move(scene)), options_(options), format_(format), frames_(frames), along_(along),
      request_(format == FigureFormat::Html ? drawingsRequest(scene_, options.panel)
                                            : figureRequest(scene_, options_)),
      frameBuilder_(stop_.get_token()) {
    if (along == Along::Parameter && scene_.runSettings.parameters.empty())
        throw InputError(Text::tr("The model has no parameter to sweep."));
    if (frames < 2 || frames > capacity::sweepFrames ||
        (format_ != FigureFormat::Png && !isAnimated(format_)))
        throw InputError(Text::tr("A sweep has 2 to %1 frames, and is written as .png, .gif or .html.")
                             .arg(capacity::sweepFrames));
}

SweepExport::SweepExport(Scene scene, FigureOptions options, const QString& path, int frames, Along along)
    : SweepExport(std::move(scene), options, formatOf(path), frames, along) {
    if (format_ == FigureFormat::Gif)
        sink_ = makeGifSink(path, options.look, frames);
    else if (format_ == FigureFormat::Html)
        sink_ = makePageSink(path, options.look, scene_, along == Along::Time);
    else
        sink_ = std::make_unique<NumberedPngs>(pathsOf(path, frames), options);
}

SweepExport::SweepExport(Scene scene, FigureOptions options, std::unique_ptr<FrameSink> section, int frames,
                         Along along)
    : SweepExport(std::move(scene), options, FigureFormat::Html, frames, along) {
    sink_ = std::move(section);
}

QStringList SweepExport::pathsOf(const QString& path, int frames) {
    const qsizetype digits = std::max<qsizetype>(3, QString::number(frames).size());
    QStringList paths;
    for (int frame = 1; frame <= frames; ++frame)
        paths << path.chopped(4) + '-' + QString::number(frame).rightJustified(digits, '0') + path.right(4);
    return paths;
}

void SweepExport::start() {
    task_.run([this](const std::stop_token&) { return plan(); },
              [this](const SweepPlan& plan) {
                  plan_ = plan;
                  computeNext();
              },
              [this](const Text& failure) { fail(failure); });
}

void SweepExport::cancel() {
    stop_.request_stop();
    task_.cancel();
}

void SweepExport::fail(const Text& failure) {
    emit finished(plain(failure));
}

/// Chooses the value for each frame. It finally builds the frame whose axis limits all frames keep.
SweepPlan SweepExport::plan() {
    const bool inTime = along_ == Along::Time;
    if (!inTime && isAnimated(format_)) {
        SweepPlan fitted = planSweep(request_, frames_, frameBuilder_);
        if (format_ == FigureFormat::Html)
            fitted.includeValue(scene_.runSettings.parameters[scene_.activeParameter]);
        fitted.request.scene.runSettings.parameters[scene_.activeParameter] = fitted.values.front();
        frameBuilder_(fitted.request);
        return fitted;
    }
    SweepPlan uniform{request_};
    const ParameterRange range = inTime ? ParameterRange{{scene_.model->dynamics.startTime, scene_.endTime}}
                                        : scene_.parameterRanges[scene_.activeParameter];
    for (int frame = 0; frame < frames_; ++frame)
        uniform.values.push_back(range.at(frame / (frames_ - 1.0)));
    frameBuilder_(request_);
    return uniform;
}

void SweepExport::computeNext() {
    FrameRequest request = plan_.request;
    request.holdAxes = true;
    if (along_ == Along::Parameter)
        request.scene.runSettings.parameters[scene_.activeParameter] = plan_.values[written_];
    task_.run([this, request](const std::stop_token&) { return frameBuilder_(request); },
              [this](const FramePointer& frame) { write(frame); },
              [this](const Text& failure) { fail(failure); });
}

AnimationFrame SweepExport::animationFrameOf(const FramePointer& results) const {
    const Frame& frame = *results;
    const bool isPage = format_ == FigureFormat::Html;
    const bool inTime = along_ == Along::Time;
    const double value = plan_.values[written_];
    const Text position =
        assignment(inTime ? "t" : scene_.model->symbols.constants[scene_.activeParameter], value, 4);
    const double current =
        inTime ? scene_.model->dynamics.startTime : scene_.runSettings.parameters[scene_.activeParameter];
    const auto nearest =
        std::ranges::min_element(plan_.values, {}, [&](double each) { return std::abs(each - current); });
    const FigureMoment moment{inTime ? std::optional(value) : std::nullopt,
                              format_ == FigureFormat::Gif ? std::optional(position) : std::nullopt};
    AnimationFrame animationFrame{isPage ? QImage() : renderFigure(frame, options_, moment),
                                  scene_,
                                  markup(position),
                                  markup(frame.banner.value),
                                  markup(frame.banner.headline),
                                  frame.banner.outcome,
                                  plan_.atThreshold.contains(written_),
                                  nearest - plan_.values.begin() == written_,
                                  isPage ? panelDrawings(frame, options_.look, moment.time)
                                         : std::vector<SvgDrawing>(),
                                  results};
    animationFrame.scene.runSettings = frame.scene.runSettings;
    return animationFrame;
}

void SweepExport::write(const FramePointer& frame) {
    if (incomplete_.empty())
        incomplete_ = frame->results.failure;
    task_.run(
        [this, animationFrame = animationFrameOf(frame),
         isLast = written_ + 1 == frames_](const std::stop_token& stop) {
            sink_->add(animationFrame);
            if (isLast && !stop.stop_requested())
                sink_->finish();
            return true;
        },
        [this](bool /*done*/) {
            emit progressed(++written_);
            if (written_ == frames_)
                emit finished({});
            else if (!stop_.stop_requested())
                computeNext();
        },
        [this](const Text& failure) { fail(failure); });
}

} // namespace epiphase

#include "ui/export/handout.h"

#include "core/base/capacity.h"
#include "ui/export/worksheet.h"
#include "ui/support/language.h"
#include "ui/support/safe_write.h"

#include <QFileInfo>

namespace epiphase {
namespace {

/// The page has one slider for each step, which must be the one that its task needs.
Scene withTaskSlider(const LessonStep& step) {
    Scene scene = step.scene;
    if (step.task && step.task->solution.values.size() == 1)
        scene.activeParameter = scene.model->parameterNamed(step.task->solution.values.begin()->first);
    return scene;
}

} // namespace

HandoutExport::HandoutExport(Lesson lesson, HandoutOptions options, QString path)
    : lesson_(std::move(lesson)), options_(options), path_(std::move(path)) {
    const QString ending = QFileInfo(path_).suffix().toLower();
    if (ending != "html" && ending != "pdf")
        throw InputError(Text::tr("A lesson is exported as .html or .pdf."));
    if (ending == "html" && std::ssize(lesson_.steps) * options.frames > capacity::handoutFrames)
        throw InputError(
            Text::tr("The steps of a web page can have at most %1 frames in all. Use fewer frames.")
                .arg(capacity::handoutFrames));
    for (LessonStep& step : lesson_.steps)
        step.scene.hidesAnswers |= options.answers == HandoutOptions::Answers::Hidden;
    if (ending == "html")
        page_.emplace(titleOf(lesson_), options.look);
}

HandoutExport::~HandoutExport() {
    if (sweep_)
        sweep_->cancel();
}

void HandoutExport::start() {
    QMetaObject::invokeMethod(
        this, [this] { attempt([this] { page_ ? sweepStep(0) : drawStep(0); }); }, Qt::QueuedConnection);
}

void HandoutExport::attempt(const std::function<void()>& action) {
    if (const auto failure = failureOf(action))
        emit finished(plain(*failure));
}

void HandoutExport::sweepStep(int index) {
    const auto count = static_cast<int>(lesson_.steps.size());
    if (index == count) {
        if (std::ranges::any_of(lesson_.steps, [](const LessonStep& step) { return step.task.has_value(); }))
            page_->addAnswerForm(forEditing(lesson_.title).toStdString());
        return writeFile([this] { return page_->bytes(); });
    }
    const LessonStep& step = lesson_.steps[index];
    const Scene scene = withTaskSlider(step);
    const bool alongTime = scene.runSettings.parameters.empty();
    std::unique_ptr<FrameSink> section =
        page_->addSection({scene, alongTime, Text::tr("Step %1 of %2").arg(index + 1).arg(count), step.text,
                           step.task, options_.answers == HandoutOptions::Answers::Included});
    sweep_ = std::make_unique<SweepExport>(
        scene, FigureOptions{.look = options_.look}, std::move(section), options_.frames,
        alongTime ? SweepExport::Along::Time : SweepExport::Along::Parameter);
    connect(sweep_.get(), &SweepExport::progressed, this,
            [=, this](int frames) { emit progressed((index + 1.0 * frames / options_.frames) / count); });
    // Queued, because the next step destroys this sweep.
    connect(
        sweep_.get(), &SweepExport::finished, this,
        [this, index](const QString& failure) {
            if (!failure.isEmpty())
                return emit finished(failure);
            incomplete_ = incomplete_.empty() ? sweep_->incomplete() : incomplete_;
            attempt([&] { sweepStep(index + 1); });
        },
        Qt::QueuedConnection);
    sweep_->start();
}

void HandoutExport::drawStep(int index) {
    const auto count = static_cast<int>(lesson_.steps.size());
    emit progressed(1.0 * index / count);
    if (index == count)
        return writeFile(
            [bytes = worksheetOf(lesson_, frames_, options_.look,
                                 options_.answers == HandoutOptions::Answers::Included)] { return bytes; });
    task_.run([request = worksheetRequest(lesson_.steps[index].scene)](
                  const std::stop_token& stop) { return FigureFrameBuilder(stop)(request); },
              [this, index](const FramePointer& frame) {
                  frames_.push_back(frame);
                  incomplete_ = incomplete_.empty() ? frame->results.failure : incomplete_;
                  drawStep(index + 1);
              },
              [this](const Text& failure) { emit finished(plain(failure)); });
}

void HandoutExport::writeFile(const std::function<std::string()>& bytes) {
    task_.run(
        [this, bytes](const std::stop_token& stop) {
            const std::string contents = bytes();
            if (!stop.stop_requested())
                writeSafely(path_, contents);
            return true;
        },
        [this](bool /*done*/) { emit finished({}); },
        [this](const Text& failure) { emit finished(plain(failure)); });
}

} // namespace epiphase

#pragma once

#include "core/lessons/lesson.h"
#include "ui/export/sweep_export.h"
#include "ui/export/web_page.h"

namespace epiphase {

struct HandoutOptions {
    enum class Answers {
        Included,
        LeftOut, ///< The tasks' answers are left out, and the figures are as the teacher made them.
        Hidden,  ///< The figures hide their answers too.
    };

    Answers answers = Answers::Included;
    Look look = Look::Light;
    int frames = 31; ///< The positions of each slider on a web page.
};

/// Writes a lesson as a web page or as a PDF worksheet, according to the file's extension.
class HandoutExport : public QObject {
    Q_OBJECT

public:
    /// Throws InputError for another extension.
    HandoutExport(Lesson lesson, HandoutOptions options, QString path);
    ~HandoutExport() override;

    void start();
    /// The first analysis that failed in any step; empty if none did.
    [[nodiscard]] const Text& incomplete() const { return incomplete_; }

signals:
    void progressed(double fraction);
    /// The message is empty if all went well.
    void finished(const QString& failure);

private:
    void sweepStep(int index);
    void drawStep(int index);
    void writeFile(const std::function<std::string()>& bytes);
    /// Runs the action, and finishes with its error if it has one.
    void attempt(const std::function<void()>& action);

    Lesson lesson_;
    HandoutOptions options_;
    QString path_;
    Text incomplete_;
    std::optional<WebPage> page_;
    std::unique_ptr<SweepExport> sweep_;
    std::vector<FramePointer> frames_;
    BackgroundTask task_;
};

} // namespace epiphase

#pragma once

#include "core/lessons/lesson.h"
#include "ui/export/frame_sink.h"
#include "ui/export/panel_drawings.h"

#include <QJsonObject>

namespace epiphase {

/// One offline HTML file. Each of its sections has a slider over precomputed frames, and may be a lesson's
/// step. Any one thread at a time may use it.
class WebPage {
public:
    struct Section {
        Scene scene{};
        bool alongTime = false; ///< Otherwise the slider is the active parameter's.
        Text heading{};
        Localised text{};
        std::optional<LessonTask> task{};
        bool withAnswer = true; ///< Otherwise nothing in the file tells the task's answer.
    };

    WebPage(const Text& title, Look look);

    /// The frames given to the sink make a new section. The page must outlive the sink.
    std::unique_ptr<FrameSink> addSection(Section section);
    /// Adds the form with which a student saves the answers to the lesson of this title.
    void addAnswerForm(const std::string& lessonTitle);
    [[nodiscard]] std::string bytes() const;

private:
    class SectionSink;

    Theme theme_;
    QString title_;
    QString body_;
    QJsonArray sections_;
    DrawingStore drawings_;
};

/// A sink for a page of one scene, which it writes when it is finished.
std::unique_ptr<FrameSink> makePageSink(const QString& path, Look look, const Scene& scene, bool alongTime);

} // namespace epiphase

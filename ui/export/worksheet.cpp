#include "ui/export/worksheet.h"

#include "core/lessons/answers.h"
#include "core/scene/panel_kinds.h"
#include "core/scene/panel_rows.h"
#include "core/view/report/reports.h"
#include "ui/export/figure.h"
#include "ui/plot/math_label.h"
#include "ui/support/language.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace epiphase {
namespace {

// Lengths are in pixels of 1/96 inch.
constexpr int paperDpi = 96;
constexpr QRect printedArea{57, 52, 680, 1010};
constexpr int paragraphGap = 7;
constexpr int writingLineHeight = 30;

/// Up to two plots stand side by side, since paper is short.
std::vector<Panel> panelsOnPaper(const Scene& scene) {
    std::vector<Panel> panels = scene.panels;
    if (scene.hidesAnswers)
        dropAnswerPanels(panels);
    if (panels.size() == 2 && !traitsOf(panels[0].kind).isStrip && !traitsOf(panels[1].kind).isStrip) {
        std::ranges::stable_sort(panels, {}, &Panel::row);
        panels[1].row = panels[0].row;
    }
    return panels;
}

QSize figureSizeFor(const std::vector<Panel>& panels) {
    constexpr int maxHeight = 640;
    int height = 30;
    for (const std::vector<int>& row : rowsOf(panels))
        height += row.size() == 1 && traitsOf(panels[row[0]].kind).isStrip ? 80 : 195;
    return {printedArea.width(), std::min(height, maxHeight)};
}

/// Sets blocks one under another, and turns the page when the next does not fit.
class WorksheetWriter {
public:
    WorksheetWriter(QPdfWriter& pdf, Look look)
        : pdf_(pdf), painter_(&pdf), theme_{look == Look::Dark ? Look::Light : look} {}

    void addHeading(const Lesson& lesson, bool withAnswers) {
        addText(titleOf(lesson), theme_.font(1.5, true));
        if (withAnswers)
            addText(Text::tr("With the answers"), theme_.font(), ColorRole::Muted);
        else
            addWritingLine(Text::tr("Name:"));
    }

    void addStep(const LessonStep& step, int number, const Frame& frame, bool withAnswers) {
        const Text equations = Text::join(equationLines(*step.scene.model), "\n");
        const bool isNewModel = std::exchange(equations_, markup(equations)) != markup(equations);
        const Text words = withMathematics(step.text);
        const QSize figure = figureSizeFor(frame.scene.panels);
        // A step is kept on one page if it can be.
        top_ += 2 * paragraphGap;
        makeRoom(heightOf(words) + (isNewModel ? heightOf(equations) : 0) + figure.height() +
                 (step.task ? 170 : 80));
        addText(Text::tr("Step %1").arg(number), theme_.font(1.1, true));
        addText(words, theme_.font());
        if (isNewModel)
            addText(equations, theme_.font(), ColorRole::Strong, 30);
        addText(
            Text::join({parameterValuesOf(step.scene, 6), frame.banner.value, frame.banner.headline}, ";  "),
            theme_.font(0.9), ColorRole::Muted);
        makeRoom(figure.height());
        paintPanels(painter_, frame, QRect({printedArea.left(), qRound(top_)}, figure), theme_.look);
        top_ += figure.height() + paragraphGap;
        if (step.task)
            addTask(*step.task, withAnswers);
    }

private:
    void addTask(const LessonTask& task, bool withAnswers) {
        constexpr int linesOfFreeText = 4;
        for (int k = 0; k < std::ssize(task.choices); ++k) {
            const char* box = withAnswers && k == task.correctChoice ? "☒ " : "☐ ";
            addText(
                Text::join({Text::literal(box + letterOfChoice(k)), withMathematics(task.choices[k])}, " "),
                theme_.font());
        }
        if (withAnswers && task.hasSolution())
            return addText(
                Text::tr("Answer: %1")
                    .arg(Text::join({describeSolution(task), withMathematics(task.success)}, "  ")),
                theme_.font(), ColorRole::Good);
        if (task.kind != LessonTask::Kind::Choice)
            addWritingLine(Text::tr("Answer:"));
        for (int line = 1; task.kind == LessonTask::Kind::FreeText && line < linesOfFreeText; ++line)
            addWritingLine({});
    }

    [[nodiscard]] double heightOf(const Text& text) const {
        return MathLabel(markup(text), theme_.font(), printedArea.width()).height();
    }

    void makeRoom(double height) {
        const bool isAtTop = top_ <= printedArea.top() + 2 * paragraphGap;
        if (top_ + height <= printedArea.bottom() || isAtTop)
            return;
        pdf_.newPage();
        top_ = printedArea.top();
    }

    void addText(const Text& text, const QFont& font, ColorRole colorRole = ColorRole::Strong,
                 int indent = 0) {
        for (const QString& paragraph : markup(text).split("\n\n", Qt::SkipEmptyParts)) {
            const MathLabel label(paragraph, font, printedArea.width() - indent);
            makeRoom(label.height());
            label.draw(painter_, QPointF(printedArea.left() + indent, top_), theme_.color(colorRole));
            top_ += label.height() + paragraphGap;
        }
    }

    void addWritingLine(const Text& prompt) {
        makeRoom(writingLineHeight);
        top_ += writingLineHeight;
        const MathLabel label(markup(prompt), theme_.font());
        label.draw(painter_, QPointF(printedArea.left(), top_ - label.height()),
                   theme_.color(ColorRole::Strong));
        painter_.setPen(QPen(theme_.color(ColorRole::Pinned), 0.7));
        painter_.drawLine(
            QPointF(printedArea.left() + (prompt.empty() ? 0 : label.width() + paragraphGap), top_),
            QPointF(printedArea.right(), top_));
    }

    QPdfWriter& pdf_;
    QPainter painter_;
    Theme theme_;
    double top_ = printedArea.top();
    QString equations_; ///< Those last printed.
};

} // namespace

FrameRequest worksheetRequest(const Scene& scene) {
    Scene printed = scene;
    printed.panels = panelsOnPaper(scene);
    return figureRequest(printed, {.size = figureSizeFor(printed.panels), .dpi = paperDpi});
}

std::string worksheetOf(const Lesson& lesson, const std::vector<FramePointer>& frames, Look look,
                        bool withAnswers) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(paperDpi);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({});
    pdf.setTitle(plain(titleOf(lesson)));
    pdf.setCreator("Epiphase");
    {
        WorksheetWriter writer(pdf, look);
        writer.addHeading(lesson, withAnswers);
        for (int k = 0; k < std::ssize(lesson.steps); ++k)
            writer.addStep(lesson.steps[k], k + 1, *frames[k], withAnswers);
    }
    return buffer.data().toStdString();
}

} // namespace epiphase

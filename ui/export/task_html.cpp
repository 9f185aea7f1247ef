#include "ui/export/task_html.h"

#include "core/base/numbers.h"
#include "core/lessons/answers.h"
#include "core/scene/files/format.h"
#include "ui/plot/math_label.h"
#include "ui/support/language.h"

namespace epiphase {
namespace {

using Kind = LessonTask::Kind;

QString attribute(const char* name, const std::string& value) {
    return QString(" %1=\"%2\"").arg(name, QString::fromStdString(value).toHtmlEscaped());
}

QString labelled(const Text& label, const QString& field) {
    return "<label>" + htmlOf(label) + field + "</label>";
}

QString fieldOf(const LessonTask& task, bool isWithinReach) {
    switch (task.kind) {
    case Kind::Goal:
        return "<p class=\"hint\">" +
               htmlOf(isWithinReach ? Text::tr("Your answer is where you leave the slider.")
                                    : Text::tr("This task needs more than one slider. Do it in Epiphase.")) +
               "</p>";
    case Kind::Number:
        return labelled(Text::tr("Your answer"),
                        R"(<input type="text" class="typed" autocomplete="off" maxlength="100">)");
    case Kind::FreeText:
        return labelled(Text::tr("Your answer"),
                        R"(<textarea class="typed" rows="4" maxlength="5000"></textarea>)");
    case Kind::Choice: break;
    }
    QString html;
    for (int k = 0; k < std::ssize(task.choices); ++k)
        html +=
            QString(
                R"(<label class="choice"><input type="radio" name="task%1" value="%2"><span>%3</span></label>)")
                .arg(QString::number(task.id), QString::number(k + 1),
                     htmlOf(Text::join({Text::literal(letterOfChoice(k)), withMathematics(task.choices[k])},
                                       " ")));
    return html;
}

} // namespace

QString htmlOf(const Text& text) {
    return htmlOf(markup(text));
}

QString taskHtml(const LessonTask& task, bool withAnswer, bool isWithinReach) {
    QString html = "<div class=\"task\"" + attribute("data-id", std::to_string(task.id));
    if (task.kind == Kind::Goal && isWithinReach)
        html += " data-goal";
    if (withAnswer && task.kind == Kind::Number)
        html += attribute("data-number", exactNumber(task.number)) +
                attribute("data-tolerance", exactNumber(task.tolerance));
    if (withAnswer && task.kind == Kind::Choice)
        html += attribute("data-correct", std::to_string(task.correctChoice + 1));
    html += '>' + fieldOf(task, isWithinReach);
    if (!withAnswer)
        return html + "</div>";
    const Text explanation = withMathematics(task.success);
    html += "<p class=\"right\" hidden>✓ " + htmlOf(explanation.empty() ? Text::tr("Right.") : explanation) +
            "</p>";
    html += "<p class=\"wrong\" hidden>" + htmlOf(Text::tr("✗ Not yet.")) + "</p>";
    if (task.hasSolution())
        html += "<details><summary>" + htmlOf(Text::tr("Show answer")) + "</summary><p class=\"text\">" +
                htmlOf(Text::join({describeSolution(task), explanation}, "\n")) + "</p></details>";
    return html + "</div>";
}

QString answerFormHtml(const std::string& lessonTitle) {
    return "<form id=\"hand-in\"" + attribute("data-lesson", lessonTitle) +
           attribute("data-format", std::to_string(documentFormat)) + '>' +
           labelled(Text::tr("Your name"),
                    R"(<input type="text" id="student" required maxlength="200" autocomplete="name">)") +
           "<button>" + htmlOf(Text::tr("Save my answers")) + "</button><p class=\"hint\">" +
           htmlOf(Text::tr("This saves a small file on your device. Send it to your teacher.")) +
           "</p></form>";
}

} // namespace epiphase

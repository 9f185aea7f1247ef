#include "core/scene/files/catalogue.h"
#include "ui/lessons/step_dialog.h"
#include "ui/window/menu_actions.h"

namespace epiphase {
namespace {

class LessonsMenu : MenuActions {
public:
    using MenuActions::MenuActions;

    void build() {
        QMenu* menu = bar_->addMenu(Tr::tr("&Lessons"));
        Documents& documents = window_.documents();
        LessonFiles& files = documents.lessonFiles();
        LessonProgress& lesson = window_.lesson();
        int number = 0;
        for (const EmbeddedFile& file : embeddedLessons()) {
            ++number;
            const QString ordinal = QString(number < 10 ? "&%1  " : "%1  ").arg(number);
            add(menu, "lesson", ordinal + menuText(Text::localised(readLessonTitle(file.text))), {},
                [&documents, text = file.text] { documents.beginLesson(text); });
        }
        menu->addSeparator();
        std::vector<QAction*> needALesson{
            add(menu, "next", Tr::tr("Next step"), Qt::Key_PageDown,
                [&documents, &lesson] { documents.goToStep(lesson.stepIndex() + 1); }),
            add(menu, "previous", Tr::tr("Previous step"), Qt::Key_PageUp,
                [&documents, &lesson] { documents.goToStep(lesson.stepIndex() - 1); }),
            add(menu, "answer", Tr::tr("Show answer"), Qt::Key_F7, [&lesson] { lesson.showSolution(); }),
            add(menu, "save answers", Tr::tr("Save my answers…"), {}, [&files] { files.saveAnswers(); }),
            add(menu, "close lesson", Tr::tr("Close lesson"), {}, [&documents] { documents.closeLesson(); })};
        menu->addSeparator();
        add(menu, "add step", Tr::tr("Add this scene as a step…"), Qt::CTRL | Qt::Key_L, [&window = window_] {
            addSceneAsStep(window.session(), window.lesson(), window.theme(), window);
        });
        QAction* edit = add(menu, "edit lesson", Tr::tr("&Edit this lesson"), {},
                            [&lesson] { lesson.setEditing(!lesson.isEditing()); });
        needALesson.insert(
            needALesson.end(),
            {edit, add(menu, "save lesson", Tr::tr("&Save the lesson as…"), {}, [&files] { files.saveAs(); }),
             add(menu, "hand out", Tr::tr("&Hand out as a web page or PDF…"), {},
                 [&files] { files.handOut(); }),
             add(menu, "collect", Tr::tr("&Collect the students' answers…"), {},
                 [&files] { files.chooseAndCollect(); })});
        keepUpToDate(lesson, &LessonProgress::changed, [&lesson, needALesson, edit] {
            for (QAction* action : needALesson)
                action->setEnabled(lesson.isOpen());
            checked(edit, lesson.isEditing());
        });
    }
};

} // namespace

void addLessonsMenu(MainWindow& window, QMenuBar& bar) {
    LessonsMenu(window, bar).build();
}

} // namespace epiphase

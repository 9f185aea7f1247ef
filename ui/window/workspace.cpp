#include "ui/window/workspace.h"

#include "ui/controls/banner_view.h"

#include <QBoxLayout>

namespace epiphase {

Workspace::Workspace(Session& session, LessonProgress& lesson, const Theme& theme, bool presenting)
    : sidebar(new Sidebar(session, theme, presenting)), grid(new PanelGrid(session, theme)),
      lessonPane(new LessonPane(lesson, theme, presenting, this)), messages(new MessageBar(theme, this)) {
    const int gap = theme.px(6);
    auto* centre = new QVBoxLayout;
    centre->setSpacing(gap);
    centre->addWidget(new BannerView(session, theme));
    centre->addWidget(grid, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(gap, presenting ? gap : 2, gap, gap);
    layout->setSpacing(gap);
    layout->addWidget(sidebar);
    layout->addLayout(centre, 1);
    layout->addWidget(lessonPane);
    connect(&session, &Session::sceneChanged, messages, &MessageBar::dismissProblem);
    connect(&session, &Session::refused, messages,
            [this](const QString& reason) { messages->say(reason, MessageBar::Kind::Problem); });
}

} // namespace epiphase

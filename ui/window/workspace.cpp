#include "ui/window/workspace.h"

#include "ui/controls/banner_view.h"
#include "ui/controls/playback_bar.h"

#include <QBoxLayout>

namespace epiphase {

Workspace::Workspace(Session& session, LessonProgress& lesson, Player& player, Fitter& fitter,
                     const Theme& theme, bool presenting)
    : sidebar(new Sidebar(session, fitter, theme, presenting)),
      strip(presenting ? new PresenterStrip(session, theme) : nullptr),
      grid(new PanelGrid(session, theme, presenting)),
      lessonPane(new LessonPane(session, lesson, theme, presenting, this)),
      messages(new MessageBar(theme, this)) {
    const int gap = theme.px(6);
    auto* banner = new QHBoxLayout;
    banner->setSpacing(gap);
    banner->addWidget(new BannerView(session, theme), 1);
    banner->addWidget(new PlaybackBar(session, player, theme, this));
    auto* outer = new QBoxLayout(presenting ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
    auto* inner = new QBoxLayout(presenting ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    outer->setContentsMargins(gap, presenting ? gap : 2, gap, gap);
    outer->setSpacing(gap);
    inner->setSpacing(gap);
    if (presenting) {
        sidebar->setParent(this);
        sidebar->hide();
        inner->addWidget(grid, 1);
        inner->addWidget(lessonPane);
        outer->addLayout(banner);
        outer->addLayout(inner, 1);
        outer->addWidget(strip);
    } else {
        inner->addLayout(banner);
        inner->addWidget(grid, 1);
        outer->addWidget(sidebar);
        outer->addLayout(inner, 1);
        outer->addWidget(lessonPane);
    }
    const auto followLesson = [this, &lesson] {
        grid->keepPanelsTogether(lesson.isOpen());
        sidebar->keepNarrow(lesson.isOpen());
    };
    connect(&lesson, &LessonProgress::changed, this, followLesson);
    followLesson();
    connect(&session, &Session::sceneChanged, messages, &MessageBar::dismissProblem);
    connect(&session, &Session::refused, messages,
            [this](const QString& reason) { messages->say(reason, MessageBar::Kind::Problem); });
}

void Workspace::focusSlider(int parameter) {
    if (strip)
        strip->focusSlider(parameter);
    else
        sidebar->focusSlider(parameter);
}

} // namespace epiphase

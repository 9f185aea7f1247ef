#pragma once

#include "ui/controls/message_bar.h"
#include "ui/controls/presenter_strip.h"
#include "ui/controls/sidebar.h"
#include "ui/lessons/lesson_pane.h"
#include "ui/panels/panel_grid.h"
#include "ui/state/player.h"

namespace epiphase {

/// The window's central widget. It is rebuilt when the theme or the language changes.
class Workspace : public QWidget {
public:
    Workspace(Session& session, LessonProgress& lesson, Player& player, Fitter& fitter, const Theme& theme,
              bool presenting);

    void focusSlider(int parameter);

    Sidebar* const sidebar;
    PresenterStrip* const strip; ///< Null unless presenting.
    PanelGrid* const grid;
    LessonPane* const lessonPane;
    MessageBar* const messages;
};

} // namespace epiphase

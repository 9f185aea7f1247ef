#pragma once

#include "ui/window/main_window.h"

#include <QMenuBar>

namespace epiphase {

/// Adds actions to the menus of one bar, and to its window.
class MenuActions {
public:
    MenuActions(MainWindow& window, QMenuBar& bar)
        : window_(window), session_(window.session()), bar_(&bar) {}

protected:
    /// Actions use a queued connection, because some replace the menu that contains them.
    QAction* add(QMenu* menu, const char* name, const QString& text, const QKeySequence& key,
                 std::function<void()> onTriggered) {
        auto* action = new QAction(text, bar_);
        action->setObjectName(name);
        action->setShortcut(key);
        QObject::connect(action, &QAction::triggered, &window_, std::move(onTriggered), Qt::QueuedConnection);
        window_.addAction(action);
        if (menu)
            menu->addAction(action);
        return action;
    }

    template <typename Sender, typename Signal>
    void keepUpToDate(Sender& sender, Signal signal, const std::function<void()>& update) {
        QObject::connect(&sender, signal, bar_, update);
        update();
    }

    static QAction* checked(QAction* action, bool on) {
        action->setCheckable(true);
        action->setChecked(on);
        return action;
    }

    static void fillWhenShown(QMenu* menu, const std::function<void(QMenu&)>& fill) {
        QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
            menu->clear();
            fill(*menu);
        });
    }

    MainWindow& window_;
    Session& session_;
    QMenuBar* bar_;
};

void addAnalyseMenu(MainWindow& window, QMenuBar& bar);
void addLessonsMenu(MainWindow& window, QMenuBar& bar);

} // namespace epiphase

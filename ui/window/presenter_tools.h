#pragma once

class QAction;
class QMenuBar;

namespace epiphase {

class MainWindow;

struct PresenterActions {
    QAction* sweep;
    QAction* play;
    QAction* pin;
    QAction* leave;
};

/// Adds to the presenter strip every command needed with only a mouse, including the hidden menus.
void addPresenterTools(MainWindow& window, const QMenuBar& menus, const PresenterActions& actions);

} // namespace epiphase

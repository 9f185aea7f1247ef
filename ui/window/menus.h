#pragma once

namespace epiphase {

class MainWindow;

/// Replaces the window's menu bar. Every action is also added to the window, so that its shortcut works
/// while the bar is hidden.
void buildMenus(MainWindow& window);

} // namespace epiphase

#pragma once

class QWidget;

// Help windows. None is modal, so that one can stay open beside the work.
namespace epiphase {

/// In Portuguese it is the shorter walk-through, followed by the English guide.
void showGuide(QWidget& window);
void showEquationHelp(QWidget& window);
/// Lists the menus' own shortcuts, then the keys of sliders and panels.
void showShortcuts(QWidget& window);
void showAbout(QWidget& window);

} // namespace epiphase

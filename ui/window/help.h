#pragma once

class QWidget;

// Help windows. None is modal, so that one can stay open beside the work.
namespace epiphase {

void showEquationHelp(QWidget& window);
/// Lists the menus' own shortcuts, then the keys of sliders and panels.
void showShortcuts(QWidget& window);
void showAbout(QWidget& window);

} // namespace epiphase

#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"
#include <QWidget>

class QAbstractButton;

namespace epiphase {

/// Buttons that toggle the compartment diagram and the formulas panel.
class PanelSwitches : public QWidget {
public:
    PanelSwitches(Session& session, const Theme& theme);

private:
    void toggle(PanelKind kind);
    void showScene();

    Session& session_;
    std::vector<std::pair<PanelKind, QAbstractButton*>> switches_;
};

} // namespace epiphase

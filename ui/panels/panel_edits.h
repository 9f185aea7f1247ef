#pragma once

#include "ui/state/session.h"

// Changes to panels and orbits that the mouse, the keys and the menus have in common.
namespace epiphase {

void editPanel(Session& session, int index, const QString& name, const std::function<void(Panel&)>& edit,
               Session::Step step = Session::Step::Own);
void fitPanel(Session& session, int index);
void rotatePanel(Session& session, int index, Point angles);
/// Snaps to a tenth of a column and of a row, so that boxes line up.
void moveBox(Session& session, int index, const std::string& name, Point place);
void toggleLogAxis(Session& session, int index, const Plot& plot, bool horizontal);
void addPanel(Session& session, PanelKind kind);
/// Does nothing if it is the only panel.
void removePanel(Session& session, int index);
void addOrbit(Session& session, const InitialCondition& initialCondition);
void removeOrbit(Session& session, int orbit);

} // namespace epiphase

#pragma once

#include "ui/panels/panel_view.h"

class QMenu;

namespace epiphase {

/// `orbit` is the orbit whose initial condition was clicked, if any.
QMenu* makePanelMenu(Session& session, PanelView& view, QPointF position, std::optional<int> orbit);

} // namespace epiphase

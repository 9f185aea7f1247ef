#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

namespace epiphase {

/// The selected orbit's starting values, and the time span. It serves one model, and is replaced with it.
class InitialConditionEditor : public QWidget {
public:
    InitialConditionEditor(Session& session, const Theme& theme);
};

} // namespace epiphase

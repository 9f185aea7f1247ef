#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

namespace epiphase {

/// Edits the selected orbit's initial values and the time span. It is replaced when the model changes.
class InitialConditionEditor : public QWidget {
public:
    InitialConditionEditor(Session& session, const Theme& theme);
};

} // namespace epiphase

#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

namespace epiphase {

/// The selected orbit's starting values, and the time span. It serves one model, and is replaced with it.
class StartsEditor : public QWidget {
public:
    StartsEditor(Session& session, const Theme& theme);
};

} // namespace epiphase

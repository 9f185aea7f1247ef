#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

namespace epiphase {

/// A parameter's symbol, meaning, field, unit and slider. It serves one model, and is replaced with it.
class ParameterRow : public QWidget {
public:
    ParameterRow(Session& session, const Theme& theme, int parameter);
};

} // namespace epiphase

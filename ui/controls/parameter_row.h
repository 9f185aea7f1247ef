#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

namespace epiphase {

/// A parameter's symbol, description, field, unit and slider. It is replaced when the model changes.
class ParameterRow : public QWidget {
public:
    ParameterRow(Session& session, const Theme& theme, int parameter);
};

} // namespace epiphase

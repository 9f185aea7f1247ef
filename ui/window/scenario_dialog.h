#pragma once

#include "ui/state/session.h"

#include <QDialog>

namespace epiphase {

/// Edits the compared runs: the name of each, and the values that it changes.
class ScenarioDialog : public QDialog {
    Q_OBJECT

public:
    ScenarioDialog(Session& session, QWidget* parent);
};

} // namespace epiphase

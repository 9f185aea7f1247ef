#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

class QGridLayout;

namespace epiphase {

/// Edits the population, the number of runs and the seed. It is replaced when the model changes.
class StochasticControls : public QWidget {
public:
    StochasticControls(Session& session, const Theme& theme);

private:
    using Read = std::function<std::optional<double>(const Scene&)>;

    /// `read` returns nothing if the field does not apply, and NaN if it has no value yet.
    void addField(const Text& name, const char* objectName, const Read& read,
                  const std::function<void(StochasticSettings&, double)>& write);
    void addButtons();

    Session& session_;
    Theme theme_;
    QGridLayout* grid_;
};

} // namespace epiphase

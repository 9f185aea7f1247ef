#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

class QGridLayout;

namespace epiphase {

/// The population, the number of runs and the seed. It is for one model.
class StochasticControls : public QWidget {
public:
    StochasticControls(Session& session, const Theme& theme);

private:
    using Read = std::function<std::optional<double>(const Scene&)>;

    /// `read` gives none where the field does not apply, and NaN where it is still to be filled.
    void addField(const Text& name, const char* objectName, const Read& read,
                  const std::function<void(StochasticSettings&, double)>& write);
    void addButtons();

    Session& session_;
    Theme theme_;
    QGridLayout* grid_;
};

} // namespace epiphase

#pragma once

#include "ui/controls/text_view.h"
#include "ui/state/fitter.h"

namespace epiphase {

/// The controls of a fit: the free values, the likelihood and the Fit button. It is replaced when the model
/// changes.
class FitControls : public QWidget {
    Q_OBJECT

public:
    FitControls(Session& session, Fitter& fitter, const Theme& theme);

signals:
    void changeOfDataWanted();

private:
    QLayout* makeDataButtons(const Theme& theme);
    QLayout* makeFreeBoxes(const Theme& theme);
    QLayout* makeFitRow(Fitter& fitter);
    QWidget* makeDifferencesButton(const Theme& theme);
    QWidget* makeDatesBox();
    QLayout* makeLastRowField(const Theme& theme);
    /// Calls `show` now and on each change of the scene, provided that the scene has data and this model.
    void bindToScene(const std::function<void(const Scene&)>& show);

    Session& session_;
    ModelPointer model_;
};

} // namespace epiphase

#pragma once

#include "ui/controls/card.h"
#include "ui/state/session.h"

class QGridLayout;
class QToolButton;

namespace epiphase {

/// The strip under the panels in presentation mode: the chosen sliders side by side, and a few buttons.
class PresenterStrip : public Card {
public:
    PresenterStrip(Session& session, const Theme& theme);

    /// The button shows the action's icon text.
    QToolButton* addTool(QAction* action);
    void focusSlider(int parameter);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showScene();
    void arrange();

    Session& session_;
    ModelPointer model_;
    std::vector<std::string> chosen_;
    std::map<int, QWidget*> rows_; ///< By parameter.
    QGridLayout* sliders_;
    QGridLayout* tools_;
};

} // namespace epiphase

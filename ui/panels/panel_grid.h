#pragma once

#include "ui/panels/panel_view.h"

namespace epiphase {

/// Holds a view for each of the frame's panels.
class PanelGrid : public QWidget {
    Q_OBJECT

public:
    PanelGrid(Session& session, const Theme& theme);

    [[nodiscard]] const std::vector<PanelView*>& views() const { return views_; }
    [[nodiscard]] std::optional<int> enlarged() const { return enlarged_; }
    void enlarge(std::optional<int> panel);
    /// While one panel is enlarged, this one takes its place.
    void focusPanel(int panel);

signals:
    void exportRequested(int panel);
    void cloudShown();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showFrame();
    void addView();
    void arrange();

    Session& session_;
    Theme theme_;
    FramePointer shown_;
    std::vector<PanelView*> views_;
    std::optional<int> enlarged_;
    int tableHeight_ = 0;
};

} // namespace epiphase

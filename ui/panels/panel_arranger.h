#pragma once

#include "core/scene/panel_rows.h"
#include "ui/panels/panel_view.h"
#include "ui/plot/panel_layout.h"

class QMouseEvent;
class QRubberBand;

namespace epiphase {

class PanelGrid;

/// Resizes panels when a gutter is dragged, and moves a panel when its title is dragged.
class PanelArranger : public QObject {
public:
    PanelArranger(Session& session, PanelGrid& grid, const Theme& theme);

protected:
    /// Filters the events of the panels and of the grid, which is exposed only in the gutters.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The gap between two panels of a row, or between the two rows that they begin.
    struct Gutter {
        int before = 0;
        int after = 0;
        bool betweenRows = false;
        Range extent{}; ///< The pixel interval that the two panels span.
        Range sizes{};  ///< The size of each when the drag began.
        std::vector<Panel> panels{};
    };

    struct DropTarget {
        int target = 0;
        Beside side = Beside::Left;
        QRect hint{};
    };

    [[nodiscard]] std::optional<Gutter> gutterAt(QPoint position) const;
    [[nodiscard]] std::optional<DropTarget> dropTargetAt(QPoint position) const;
    bool handleGutterEvent(const QMouseEvent& event);
    bool handleTitleEvent(PanelView& view, const QMouseEvent& event);
    void moveGutter(QPoint position);

    Session& session_;
    PanelGrid& grid_;
    Theme theme_;
    std::optional<Gutter> gutter_;
    std::optional<int> draggedPanel_;
    QRubberBand* rubberBand_;
};

} // namespace epiphase

#pragma once

#include "ui/plot/canvas.h"
#include "ui/plot/panel_painter.h"
#include "ui/state/session.h"

#include <QTimer>
#include <QWidget>

class QToolButton;

namespace epiphase {

/// One panel on the screen. It paints the frame's picture; PanelInput turns gestures on it into changes.
class PanelView : public QWidget {
    Q_OBJECT

public:
    PanelView(Session& session, const Theme& theme, int index, QWidget* parent);

    void showFrame(FramePointer frame);
    /// Paints again, with the zoom that the scene has now.
    void refresh();

    /// Whether only parameters have changed since it was laid out.
    [[nodiscard]] bool holdsLayout() const { return holdsLayout_; }
    [[nodiscard]] int index() const { return index_; }
    [[nodiscard]] const Theme& theme() const { return theme_; }
    [[nodiscard]] const Picture& picture() const { return frame_->pictures[index_]; }
    /// Null if there is none.
    [[nodiscard]] const Plot* plot() const { return picture().plot ? &*picture().plot : nullptr; }
    [[nodiscard]] PanelPainter::View view() const;
    /// The area by which the panel is dragged.
    [[nodiscard]] QRect titleRect() const;
    [[nodiscard]] QRectF plotArea();
    /// With the log strip, if there is one.
    [[nodiscard]] QRectF wholePlotArea();
    [[nodiscard]] const QTransform& toScreen();
    [[nodiscard]] QPointF toScreen(Point point) { return toScreen().map(QPointF(point.x, point.y)); }
    [[nodiscard]] Point fromScreen(QPointF position);
    /// Paints everything but the buttons, on any paint device.
    void paintContents(QPainter& painter);
    [[nodiscard]] std::uint64_t paintedSerial() const { return paintedSerial_; }
    void takeOtherSpan();
    void showMenu(QPoint position, std::optional<int> orbit);

    void toggleBackgroundAnalyses() {
        if (picture().progress)
            session_.cancelBackgroundAnalyses();
        else
            session_.resumeBackgroundAnalyses();
    }

signals:
    void enlargeRequested();
    void exportRequested();
    void cloudShown();
    void orbitsOffered();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QToolButton* addButton(const QString& text, const QString& hint);
    void updateButtons();
    void arrange();
    [[nodiscard]] QRect readOutRect() const;

    Session& session_;
    Theme theme_;
    int index_;
    FramePointer frame_;
    PanelPainter painter_;
    bool arranged_ = false;
    Canvas canvas_;
    QRect dynamicRect_;
    std::uint64_t paintedSerial_ = 0;
    QToolButton* menu_;
    QToolButton* fit_;
    QToolButton* order_;
    QToolButton* span_;
    QToolButton* progress_;
    int buttonsWidth_ = 0;
    bool offersSpan_ = false;
    bool holdsLayout_ = false;
    QTimer progressDelay_;
};

} // namespace epiphase

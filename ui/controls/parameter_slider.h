#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QSlider>

namespace epiphase {

/// A parameter's slider. The groove is coloured by the side of the threshold, and has a mark at each
/// bifurcation.
class ParameterSlider : public QSlider {
    Q_OBJECT

public:
    ParameterSlider(Session& session, const Theme& theme, int parameter);

    [[nodiscard]] double positionOf(double value) const;
    [[nodiscard]] const SliderMarks& marks() const { return marks_; }

signals:
    void resetRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void showScene();
    void showMarks();
    void stepBy(double increment);
    void moveTo(double fraction, Session::Step step);
    [[nodiscard]] QPixmap handlePixmap() const;
    void paintMarkLabel(QPainter& painter) const;
    [[nodiscard]] Range grooveExtent() const;
    [[nodiscard]] const SliderMarks::Mark* nearestMark(double position, double maxDistance) const;

    Session& session_;
    Theme theme_;
    int parameter_;
    ModelPointer model_;
    ParameterRange parameterRange_;
    double value_ = 0;
    bool isActive_ = false;
    SliderMarks marks_;
    std::optional<double> pressedAt_;
    double grabOffset_ = 0;
    bool moved_ = false;
};

} // namespace epiphase

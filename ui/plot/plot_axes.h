#pragma once

#include "ui/plot/theme.h"

#include <QLineF>
#include <QTransform>

namespace epiphase {

/// A plot's axes, ticks and labels, on QCustomPlot. The axes there are always linear: a Plot's coordinates
/// already have the logarithms in them.
class PlotAxes {
public:
    explicit PlotAxes(const Theme& theme);
    ~PlotAxes();

    /// For two plots that share a horizontal axis. The upper one leaves its labels to the lower.
    struct Stacking {
        bool isUpper;
        int leftMargin;
        bool operator==(const Stacking&) const = default;
    };

    /// The width that the vertical axis needs for its labels.
    [[nodiscard]] int leftMarginFor(const Plot& plot, Range yView, const QRect& bounds, bool isUpper) const;
    /// Fits the axes with their labels into the rectangle. Returns whether anything changed.
    bool arrange(const Plot& plot, Range xView, Range yView, const QRect& bounds,
                 Stacking stacking = {false, 0});
    /// Omits the x label if the plot can have a read-out; paintReadOut() then draws that line.
    void paint(QPainter& painter);
    /// Paints the line under the x axis: its label or the read-out, which hides no curve there.
    void paintReadOut(QPainter& painter, const Text& readOut) const;

    [[nodiscard]] const QRectF& area() const { return area_; }
    /// Null if the plot never has a read-out.
    [[nodiscard]] QRect readOutRect() const;
    [[nodiscard]] const QTransform& toScreen() const { return toScreen_; }
    [[nodiscard]] const QList<QLineF>& gridLines() const { return grid_; }

private:
    class Backend;

    /// Everything that the axes' appearance depends on. Each label is stored in its full and its short form.
    struct AxesState {
        std::array<QString, 2> xLabel{};
        std::array<QString, 2> yLabel{};
        QString secondLabel{};
        Range xView = Range::nothing();
        Range yView{};
        std::array<Scale, 2> scales{};
        std::array<double, 2> knees{};
        double gain = 0;
        ColorRole secondColor = ColorRole::Strong;
        QRect bounds{};
        bool bare = false;
        bool readsTime = false;
        bool hasCloud = false;
        Stacking stacking{false, 0};
        bool square = false;
        QStringList categories{};

        bool operator==(const AxesState&) const = default;
    };

    /// The rectangle less what the horizontal axis needs.
    [[nodiscard]] QRect aboveTheLabels(const Plot& plot, const QRect& bounds, bool isUpper) const;
    [[nodiscard]] double maxYTicksIn(const QRect& area) const;
    void findLines(const Plot& plot, const std::vector<Axis::Tick>& xTicks,
                   const std::vector<Axis::Tick>& yTicks);
    void paintCategories(QPainter& painter) const;
    void paintBelow(QPainter& painter, const std::array<QString, 2>& label) const;
    void paintBeside(QPainter& painter, const std::array<QString, 2>& label, double x,
                     ColorRole colorRole) const;

    Theme theme_;
    std::unique_ptr<Backend> backend_;
    AxesState shown_;
    QRectF area_;
    QTransform toScreen_;
    QList<QLineF> grid_;
    QList<QLineF> minorTicks_;
    int yMargin_ = 0;
};

} // namespace epiphase

#pragma once

#include "ui/plot/math_label.h"
#include "ui/plot/theme.h"
#include <QLineF>
#include <QPolygonF>
#include <QTransform>

namespace epiphase {

/// The screen positions of a compartment diagram's parts. No label overlaps a box, an arrow or another label.
struct ChartLayout {
    struct Label {
        std::size_t flow;
        MathLabel words;
        QRectF box;
        std::optional<QLineF> leader{}; ///< A leader line, for a label that does not fit beside its arrow.
    };

    Theme theme{}; ///< Scaled by the chart's zoom.
    std::vector<QRectF> boxes{};
    std::vector<QPolygonF> flows{};
    std::vector<QPolygonF> influences{};
    std::vector<Label> labels{}; ///< A label that fits nowhere is omitted.
};

ChartLayout layOutChart(const FlowChart& chart, const QTransform& toScreen, const QRectF& area,
                        const Theme& theme);
/// The transform from plot coordinates to `area`, for a plot without axes.
QTransform transformOnto(const Plot& plot, const QRectF& area);
QRectF rectOf(const FlowChart& chart, std::size_t box, const QTransform& toScreen);

} // namespace epiphase

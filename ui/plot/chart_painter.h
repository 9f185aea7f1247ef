#pragma once

#include "core/view/frames/gestures.h"
#include "ui/plot/theme.h"
#include <QTransform>

namespace epiphase {

/// Paints a compartment diagram, with the compartment sizes and flow rates of `moment` if it has them.
void paintChart(QPainter& painter, const FlowChart& chart, const Moment& moment, const QTransform& toScreen,
                const QRectF& area, const Theme& theme);

} // namespace epiphase

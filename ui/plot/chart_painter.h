#pragma once

#include "core/view/frames/gestures.h"
#include "ui/plot/theme.h"
#include <QTransform>

namespace epiphase {

/// With the amounts and rates of the moment, if it has any.
void paintChart(QPainter& painter, const FlowChart& chart, const Moment& moment, const QTransform& toScreen,
                const QRectF& area, const Theme& theme);

} // namespace epiphase

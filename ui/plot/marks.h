#pragma once

#include "ui/plot/theme.h"

namespace epiphase {

double radiusOf(Shape shape, const Theme& theme);
void paintMark(QPainter& painter, QPointF centre, Shape shape, ColorRole colorRole, const Theme& theme);

} // namespace epiphase

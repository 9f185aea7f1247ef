#pragma once

#include "ui/plot/theme.h"
#include <QRectF>
#include <QTransform>

namespace epiphase {

/// The rectangle of a note's text. An arrow without text has a small box at its tail, by which it is dragged.
QRectF boxOf(const PlacedNote& note, const QTransform& toScreen, const QRectF& area, const Theme& theme);
/// Does nothing for a note that is out of view.
void paintNote(QPainter& painter, const PlacedNote& note, const QTransform& toScreen, const QRectF& area,
               const Theme& theme);

} // namespace epiphase

#pragma once

#include "core/live/frame.h"
#include "ui/plot/theme.h"

#include <QRect>

namespace epiphase {

/// The height for a row that holds only the table of equilibria.
int tableHeight(const Frame* frame, const Theme& theme, int width);
/// Rows share the height, and the panels of a row its width.
std::vector<QRect> layOutPanels(const std::vector<Panel>& panels, const QRect& room, const Theme& theme,
                                int tableHeight);
/// In the theme's own units, so that larger type also gets fewer, larger arrows.
std::vector<Point> sizesOf(const std::vector<QRect>& rects, const Theme& theme);

} // namespace epiphase

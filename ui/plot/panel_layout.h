#pragma once

#include "core/view/frames/frame.h"
#include "ui/plot/theme.h"

#include <QRect>

namespace epiphase {

struct PanelRow {
    std::vector<int> panels{};
    int minHeight = 0;
    bool isStrip = false; ///< It takes that height and no more.
};

/// Panels that are shown together.
using Page = std::vector<PanelRow>;

/// With every panel. The frame, if there is one, tells how tall a table is.
Page wholePage(const std::vector<Panel>& panels, const Frame* frame, const Theme& theme, QSize room);
/// For a projector: each has only as many panels as can be read, and the first has those that matter most.
std::vector<Page> readablePages(const Frame& frame, const Theme& theme, QSize room);

/// Rows share the height, and the panels of a row its width. A panel that is not on the page gets no room.
std::vector<QRect> layOutPanels(const std::vector<Panel>& panels, const Page& page, const QRect& room,
                                const Theme& theme);
/// In the theme's own units, so that larger type also gets fewer, larger arrows.
std::vector<Point> sizesOf(const std::vector<QRect>& rects, const Theme& theme);

} // namespace epiphase

#pragma once

#include "core/view/frames/frame.h"
#include "ui/plot/theme.h"

#include <QRect>

namespace epiphase {

struct PanelRow {
    std::vector<int> panels{};
    int minHeight = 0;
    bool isStrip = false; ///< The row has exactly its minimum height.
};

/// Panels that are shown together.
using Page = std::vector<PanelRow>;

/// One page with every panel. The frame, if given, determines the heights of tables.
Page wholePage(const std::vector<Panel>& panels, const Frame* frame, const Theme& theme, QSize available);
/// Pages for a projector. Each holds only as many panels as stay legible, and the first has the most
/// important. With `keepTogether`, lower plots are accepted if that puts them all on one page.
std::vector<Page> readablePages(const Frame& frame, const Theme& theme, QSize available, bool keepTogether);

/// Rows share the height, and the panels of a row share its width. A panel that is not on the page gets a
/// null rectangle.
std::vector<QRect> layOutPanels(const std::vector<Panel>& panels, const Page& page, const QRect& available,
                                const Theme& theme);
/// The sizes divided by the theme's scale, so that larger type also gets fewer, larger arrows.
std::vector<Point> sizesOf(const std::vector<QRect>& rects, const Theme& theme);

} // namespace epiphase

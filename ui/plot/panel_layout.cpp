#include "ui/plot/panel_layout.h"

#include "core/scene/panel_kinds.h"
#include "core/scene/panel_rows.h"
#include "ui/plot/panel_painter.h"
#include <QtMath>

namespace epiphase {
namespace {

constexpr double gutter = 6;
/// A plot that is to be read across a room.
constexpr double readableWidth = 285;
constexpr double readableHeight = 185;
/// Room for two equilibria from the start, so that the plots do not jump when the second is born.
constexpr double lowestStrip = 70;

using Rows = std::vector<std::vector<int>>;

bool isStrip(const std::vector<Panel>& panels, const Rows& rows, const std::vector<int>& row) {
    return rows.size() > 1 && row.size() == 1 && traitsOf(panels[row[0]].kind).isStrip;
}

int stripHeight(const Picture* picture, const Theme& theme, int width) {
    return std::max(theme.px(lowestStrip),
                    picture ? qCeil(PanelPainter::naturalHeight(*picture, theme, width)) + 1 : 0);
}

/// With the gutter that follows each.
std::vector<double> widthsIn(const std::vector<int>& row, const std::vector<Panel>& panels, int width,
                             const Theme& theme) {
    double shares = 0;
    for (const int k : row)
        shares += traitsOf(panels[k].kind).widthShare * panels[k].width;
    std::vector<double> widths;
    for (const int k : row)
        widths.push_back((width + theme.px(gutter)) * traitsOf(panels[k].kind).widthShare * panels[k].width /
                         shares);
    return widths;
}

std::vector<double> heightsIn(const Page& page, const std::vector<Panel>& panels, int height,
                              const Theme& theme) {
    const auto shareOf = [&](std::size_t row) {
        return (row == 0 ? 1.2 : 1) * panels[page[row].panels.front()].height;
    };
    std::vector<bool> fixed;
    for (const PanelRow& row : page)
        fixed.push_back(row.isStrip);
    std::vector<double> heights(page.size());
    // A row that its share would starve takes what it needs, and the others share again.
    for (bool settled = false; !settled;) {
        double spare = height + theme.px(gutter);
        double shares = 0;
        for (std::size_t row = 0; row < page.size(); ++row) {
            spare -= theme.px(gutter) + (fixed[row] ? page[row].minHeight : 0);
            shares += fixed[row] ? 0 : shareOf(row);
        }
        settled = true;
        for (std::size_t row = 0; row < page.size(); ++row) {
            heights[row] = fixed[row] ? page[row].minHeight : spare * shareOf(row) / shares;
            if (heights[row] < page[row].minHeight && page.size() > 1) {
                fixed[row] = true;
                settled = false;
            }
        }
    }
    return heights;
}

class Paginator {
public:
    Paginator(const Frame& frame, const Theme& theme, QSize room)
        : frame_(frame), panels_(frame.scene.panels), theme_(theme), room_(room) {}

    /// Takes from the rows all that one page can hold.
    Page take(Rows& waiting) const {
        Rows rows = waiting;
        for (std::vector<int>& row : rows)
            while (row.size() > 1 && !(needOf(row) <= room_.height()))
                row.erase(spareIn(row));
        while (rows.size() > 1 && heightOf(pageOf(rows)) > room_.height()) {
            if (const Rows beside{{rows[0][0], rows[1][0]}}; rows.size() == 2 &&
                                                             rows[0].size() + rows[1].size() == 2 &&
                                                             needOf(beside[0]) <= room_.height()) {
                rows = beside;
                break;
            }
            const auto strip = std::ranges::find_if(
                rows, [&](const std::vector<int>& row) { return isStrip(panels_, rows, row); });
            rows.erase(strip != rows.end() ? strip : rows.end() - 1);
        }
        for (const std::vector<int>& row : rows)
            for (const int taken : row)
                for (std::vector<int>& other : waiting)
                    std::erase(other, taken);
        std::erase(waiting, std::vector<int>{});
        return pageOf(rows);
    }

private:
    /// Infinite if the row is too crowded at any height.
    [[nodiscard]] double needOf(const std::vector<int>& row) const {
        const std::vector<double> widths = widthsIn(row, panels_, room_.width(), theme_);
        if (row.size() > 1 && room_.width() / static_cast<double>(row.size()) < readableWidth * theme_.scale)
            return infinity;
        double need = 0;
        for (std::size_t k = 0; k < row.size(); ++k) {
            const Picture& picture = frame_.pictures[row[k]];
            need = std::max({need, picture.plot ? readableHeight * theme_.scale : 0,
                             PanelPainter::minHeight(picture, theme_, widths[k] - theme_.px(gutter) - 1)});
        }
        return need;
    }

    /// The last that repeats a kind, or else the last.
    [[nodiscard]] std::vector<int>::const_iterator spareIn(const std::vector<int>& row) const {
        for (auto panel = row.end() - 1; panel != row.begin(); --panel)
            if (std::any_of(row.begin(), panel,
                            [&](int k) { return panels_[k].kind == panels_[*panel].kind; }))
                return panel;
        return row.end() - 1;
    }

    [[nodiscard]] Page pageOf(const Rows& rows) const {
        Page page;
        for (const std::vector<int>& row : rows) {
            const bool strip = isStrip(panels_, rows, row);
            page.push_back({row,
                            strip ? stripHeight(&frame_.pictures[row[0]], theme_, room_.width())
                                  : qCeil(std::fmin(needOf(row), room_.height())),
                            strip});
        }
        return page;
    }

    [[nodiscard]] int heightOf(const Page& page) const {
        int height = -theme_.px(gutter);
        for (const PanelRow& row : page)
            height += row.minHeight + theme_.px(gutter);
        return height;
    }

    const Frame& frame_;
    const std::vector<Panel>& panels_;
    const Theme& theme_;
    QSize room_;
};

} // namespace

Page wholePage(const std::vector<Panel>& panels, const Frame* frame, const Theme& theme, QSize room) {
    const Rows rows = rowsOf(panels);
    const int tallestStrip = room.height() / (static_cast<int>(rows.size()) + 1);
    Page page;
    for (const std::vector<int>& row : rows) {
        PanelRow& added = page.emplace_back(PanelRow{row, 0, isStrip(panels, rows, row)});
        if (added.isStrip)
            added.minHeight = std::min(
                stripHeight(frame ? &frame->pictures[row[0]] : nullptr, theme, room.width()), tallestStrip);
    }
    return page;
}

std::vector<Page> readablePages(const Frame& frame, const Theme& theme, QSize room) {
    std::vector<Page> pages;
    for (Rows waiting = rowsOf(frame.scene.panels); !waiting.empty() || pages.empty();)
        pages.push_back(Paginator(frame, theme, room).take(waiting));
    return pages;
}

std::vector<QRect> layOutPanels(const std::vector<Panel>& panels, const Page& page, const QRect& room,
                                const Theme& theme) {
    const int gap = theme.px(gutter);
    const std::vector<double> heights = heightsIn(page, panels, room.height(), theme);
    std::vector<QRect> rects(panels.size());
    double top = room.top();
    for (std::size_t row = 0; row < page.size(); top += heights[row++] + gap) {
        const std::vector<double> widths = widthsIn(page[row].panels, panels, room.width(), theme);
        double left = room.left();
        for (std::size_t k = 0; k < widths.size(); left += widths[k++])
            rects[page[row].panels[k]] =
                QRect(QPoint(qRound(left), qRound(top)),
                      QPoint(qRound(left + widths[k]) - gap - 1, qRound(top + heights[row]) - 1));
    }
    return rects;
}

std::vector<Point> sizesOf(const std::vector<QRect>& rects, const Theme& theme) {
    std::vector<Point> sizes(rects.size());
    std::ranges::transform(rects, sizes.begin(), [&](const QRect& rect) {
        return Point{rect.width() / theme.scale, rect.height() / theme.scale};
    });
    return sizes;
}

} // namespace epiphase

#include "ui/plot/panel_layout.h"

#include "core/scene/panel_kinds.h"
#include "core/scene/panel_rows.h"
#include "ui/plot/panel_painter.h"
#include <QtMath>

namespace epiphase {
namespace {

constexpr double gutter = 6;
/// The minimum size of a plot that is legible on a projector.
constexpr double readableWidth = 285;
constexpr double readableHeight = 185;
/// The height, with its heading and axes, of a plot that can be read from the back of a room.
constexpr double tallHeight = 285;
/// Tall enough for two equilibria, so that the plots do not move when a second one appears.
constexpr double minStripHeight = 70;

using Rows = std::vector<std::vector<int>>;

bool isStrip(const std::vector<Panel>& panels, const Rows& rows, const std::vector<int>& row) {
    return rows.size() > 1 && row.size() == 1 && traitsOf(panels[row[0]].kind).isStrip;
}

int stripHeight(const Picture* picture, const Theme& theme, int width) {
    return std::max(theme.px(minStripHeight),
                    picture ? qCeil(PanelPainter::naturalHeight(*picture, theme, width)) + 1 : 0);
}

/// The widths of a row's panels, each including the gutter after it.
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
    // A row whose share is below its minimum height is fixed at that minimum, and the others share the
    // remainder.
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
    Paginator(const Frame& frame, const Theme& theme, QSize available, double plotHeight)
        : frame_(frame), panels_(frame.scene.panels), theme_(theme), available_(available),
          plotHeight_(plotHeight) {}

    [[nodiscard]] std::vector<Page> pages() const {
        std::vector<Page> result;
        for (Rows waiting = rowsOf(panels_); !waiting.empty() || result.empty();)
            result.push_back(take(waiting));
        return result;
    }

private:
    /// Removes from `waiting` as many panels as fit on one page, and returns that page.
    Page take(Rows& waiting) const {
        Rows rows;
        Rows strips;
        for (const std::vector<int>& row : waiting)
            (isStrip(panels_, waiting, row) ? strips : rows).push_back(row);
        const std::vector<int> wanted = inOrderOfImportance(rows);
        for (std::vector<int>& row : rows)
            while (row.size() > 1 && !fits({row}))
                row.erase(panelToDefer(row));
        if (rows.size() > 1 && !fits(rows)) {
            rows = {wanted};
            while (rows[0].size() > 1 && !fits(rows))
                rows[0].pop_back();
        }
        // The strips come last, so that they take no height from the first plots.
        const bool holdsTheRest = inOrderOfImportance(rows).size() == wanted.size();
        for (const std::vector<int>& strip : holdsTheRest ? strips : Rows()) {
            rows.push_back(strip);
            if (rows.size() > 1 && !fits(rows))
                rows.pop_back();
        }
        for (const std::vector<int>& row : rows)
            for (const int taken : row)
                for (std::vector<int>& other : waiting)
                    std::erase(other, taken);
        std::erase(waiting, std::vector<int>{});
        return pageOf(rows);
    }

    [[nodiscard]] bool fits(const Rows& rows) const {
        return rows.size() == 1 ? requiredHeight(rows[0]) <= available_.height()
                                : heightOf(pageOf(rows)) <= available_.height();
    }

    /// The first panel of each row, then the others in reading order, with any that repeat a kind last.
    [[nodiscard]] std::vector<int> inOrderOfImportance(const Rows& rows) const {
        std::vector<int> order;
        for (const std::vector<int>& row : rows)
            order.push_back(row.front());
        for (const std::vector<int>& row : rows)
            order.insert(order.end(), row.begin() + 1, row.end());
        std::set<PanelKind> seen;
        std::set<int> repeats;
        for (const int k : order)
            if (!seen.insert(panels_[k].kind).second)
                repeats.insert(k);
        std::stable_partition(order.begin(), order.end(), [&](int k) { return !repeats.contains(k); });
        return order;
    }

    /// The minimum height of a row. Infinite if its panels are too narrow at any height.
    [[nodiscard]] double requiredHeight(const std::vector<int>& row) const {
        const std::vector<double> widths = widthsIn(row, panels_, available_.width(), theme_);
        if (row.size() > 1 &&
            available_.width() / static_cast<double>(row.size()) < readableWidth * theme_.scale)
            return infinity;
        double required = 0;
        for (std::size_t k = 0; k < row.size(); ++k) {
            const Picture& picture = frame_.pictures[row[k]];
            required =
                std::max({required, picture.plot ? plotHeight_ * theme_.scale : 0,
                          PanelPainter::minHeight(picture, theme_, widths[k] - theme_.px(gutter) - 1)});
        }
        return required;
    }

    /// The panel to defer to a later page: the last that repeats a kind, or else the last.
    [[nodiscard]] std::vector<int>::const_iterator panelToDefer(const std::vector<int>& row) const {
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
                            strip ? stripHeight(&frame_.pictures[row[0]], theme_, available_.width())
                                  : qCeil(std::fmin(requiredHeight(row), available_.height())),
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
    QSize available_;
    double plotHeight_;
};

} // namespace

Page wholePage(const std::vector<Panel>& panels, const Frame* frame, const Theme& theme, QSize available) {
    const Rows rows = rowsOf(panels);
    const int tallestStrip = available.height() / (static_cast<int>(rows.size()) + 1);
    Page page;
    for (const std::vector<int>& row : rows) {
        PanelRow& added = page.emplace_back(PanelRow{row, 0, isStrip(panels, rows, row)});
        if (added.isStrip)
            added.minHeight =
                std::min(stripHeight(frame ? &frame->pictures[row[0]] : nullptr, theme, available.width()),
                         tallestStrip);
    }
    return page;
}

std::vector<Page> readablePages(const Frame& frame, const Theme& theme, QSize available, bool keepTogether) {
    std::vector<Page> pages = Paginator(frame, theme, available, tallHeight).pages();
    if (keepTogether && pages.size() > 1)
        if (std::vector<Page> compact = Paginator(frame, theme, available, readableHeight).pages();
            compact.size() == 1)
            return compact;
    return pages;
}

std::vector<QRect> layOutPanels(const std::vector<Panel>& panels, const Page& page, const QRect& available,
                                const Theme& theme) {
    const int gap = theme.px(gutter);
    const std::vector<double> heights = heightsIn(page, panels, available.height(), theme);
    std::vector<QRect> rects(panels.size());
    double top = available.top();
    for (std::size_t row = 0; row < page.size(); top += heights[row++] + gap) {
        const std::vector<double> widths = widthsIn(page[row].panels, panels, available.width(), theme);
        double left = available.left();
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

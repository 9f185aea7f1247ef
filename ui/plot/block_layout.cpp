#include "ui/plot/block_layout.h"

#include "ui/plot/marks.h"
#include "ui/support/language.h"

#include <QPainter>

#include <cmath>
#include <numeric>

namespace epiphase {
namespace {

constexpr double markWidth = 22;
constexpr double barWidth = 110;
constexpr std::size_t maxRows = 40;
constexpr double columnGap = 12;
/// The scale at which body text reaches the minimum font size.
constexpr double minScale = 0.85;

} // namespace

BlockLayout::BlockLayout(const std::vector<Block>& blocks, const Theme& theme, double width, Extras extras)
    : theme_(theme), width_(width) {
    const Block::Need leftOut = extras == Extras::Shown ? Block::Need::StandIn : Block::Need::Extra;
    for (const Block& block : blocks) {
        if (block.need == leftOut)
            continue;
        if (block.kind == Block::Kind::Formula)
            addFormula(block);
        else if (block.rows.empty())
            addParagraph(block);
        else
            addGrid(block);
    }
    endLine();
}

BlockLayout BlockLayout::smallest(const std::vector<Block>& blocks, const Theme& theme, double width) {
    return {blocks, {theme.look, minScale * theme.scale, theme.minPixels()}, width};
}

BlockLayout BlockLayout::fitted(const std::vector<Block>& blocks, const Theme& theme, QSizeF bounds,
                                double largest) {
    constexpr double step = 0.92;
    BlockLayout least = smallest(blocks, theme, bounds.width());
    // A table that is too wide in the smallest type is so in every other.
    if (least.squeezed_)
        return least;
    const bool hasExtras = std::ranges::count(blocks, Block::Need::Extra, &Block::need) > 0;
    // A formula that is too wide in any type need not make the others small.
    const int tooWide = least.flattened_;
    for (const Extras extras : {Extras::Shown, Extras::LeftOut}) {
        for (int steps = 0;
             largest * std::pow(step, steps) > minScale && (hasExtras || extras == Extras::LeftOut);
             ++steps) {
            BlockLayout layout(blocks,
                               {theme.look, theme.scale * largest * std::pow(step, steps), theme.minPixels()},
                               bounds.width(), extras);
            if (!layout.squeezed_ && layout.flattened_ <= tooWide &&
                layout.size().width() <= bounds.width() + 1 && layout.size().height() <= bounds.height() + 1)
                return layout;
        }
    }
    return least;
}

void BlockLayout::addParagraph(const Block& block) {
    endLine();
    const bool verdict = block.kind == Block::Kind::Verdict;
    const MathLabel label(markup(block.text), theme_.font(0.95, verdict), width_);
    const double top = size_.height() + (items_.empty() ? 0 : 3 * theme_.scale);
    items_.push_back({{{0, top}, label.size()}, label, {{}, block.colorRole}});
    size_ = {std::max(size_.width(), label.width()), top + label.height()};
}

QPointF BlockLayout::appendToLine(QSizeF size, double ascent, double gap) {
    if (!line_.empty() && line_.back().right + gap + size.width() > width_)
        endLine();
    const double left = line_.empty() ? 0 : line_.back().right + gap;
    line_.push_back({items_.size(), brackets_.size(), ascent, size.height() - ascent, left + size.width()});
    return {left, 0};
}

/// Aligns the items of the current line by their centres or baselines, below everything before them.
void BlockLayout::endLine() {
    if (line_.empty())
        return;
    const double gap = (line_.front().firstItem == 0 ? 0 : 4) * theme_.scale;
    const double baseline = size_.height() + gap + std::ranges::max(line_, {}, &InlineBox::ascent).ascent;
    std::size_t item = items_.size();
    std::size_t bracket = brackets_.size();
    for (auto each = line_.rbegin(); each != line_.rend(); ++each) {
        while (item > each->firstItem)
            items_[--item].box.translate(0, baseline - each->ascent);
        while (bracket > each->firstBracket)
            brackets_[--bracket].translate(0, baseline - each->ascent);
        size_ = size_.expandedTo({each->right, baseline + each->descent + 3 * theme_.scale});
    }
    line_.clear();
}

void BlockLayout::addFormula(const Block& block) {
    const MathLabel label(markup(block.text), theme_.font(1.05), width_);
    flattened_ += label.isFlattened() ? 1 : 0;
    const QPointF corner = appendToLine(label.size(), label.baseline(), 26 * theme_.scale);
    items_.push_back({{corner, label.size()}, label, {{}, block.colorRole}});
}

BlockLayout::Column BlockLayout::columnOf(const Block& block, std::size_t index, double wrapWidth) const {
    const QFont font = theme_.font();
    const double padding = (block.kind == Block::Kind::Matrix ? 0 : 0.16) * font.pixelSize();
    Column column;
    for (std::size_t row = 0; row < std::min(block.rows.size(), maxRows); ++row) {
        const Cell& cell = block.rows[row][index];
        const MathLabel label(markup(cell.text), font, wrapWidth);
        const double beforeLabel = cell.shape != Shape::None ? markWidth : 0;
        const double width = label.width() + theme_.scale * (cell.bar ? barWidth : beforeLabel);
        column.cells.push_back({{0, 0, width, label.height() + padding}, label, cell});
        column.width = std::max(column.width, width);
    }
    return column;
}

std::vector<BlockLayout::Column> BlockLayout::columnsOf(const Block& block) {
    std::vector<Column> columns;
    double excess = -width_ - columnGap * theme_.scale;
    for (std::size_t k = 0; k < block.rows.front().size(); ++k)
        excess +=
            columns.emplace_back(columnOf(block, k, MathLabel::unlimited)).width + columnGap * theme_.scale;
    if (block.kind == Block::Kind::Matrix || excess <= 0)
        return columns;
    squeezed_ = true;
    const double lastWidth = columns.back().width;
    const double wrappable = std::max(0.0, lastWidth - std::max(lastWidth / 3, 190 * theme_.scale));
    std::optional<int> leftOut;
    for (const int spare : block.spareColumns) {
        if (excess <= wrappable)
            break;
        excess -= columns[spare].width + (leftOut ? columnGap : -markWidth) * theme_.scale;
        columns[spare].cells.clear();
        leftOut = spare;
    }
    if (leftOut) {
        Block dots{
            Block::Kind::Table, {}, ColorRole::Muted, std::vector(block.rows.size(), std::vector<Cell>(1))};
        dots.rows[0][0] = {Text::literal("⋯"), ColorRole::Muted};
        columns[*leftOut] = columnOf(dots, 0, MathLabel::unlimited);
    }
    if (excess > 0 && !columns.back().cells.empty() && leftOut != std::ssize(columns) - 1)
        columns.back() = columnOf(block, columns.size() - 1, lastWidth - excess - 1);
    std::erase_if(columns, [](const Column& column) { return column.cells.empty(); });
    return columns;
}

void BlockLayout::addGrid(const Block& block) {
    const bool matrix = block.kind == Block::Kind::Matrix;
    std::vector<Column> columns = columnsOf(block);
    std::vector<double> heights(columns.front().cells.size());
    double contentWidth = 0;
    for (const Column& column : columns) {
        contentWidth += column.width;
        for (std::size_t row = 0; row < heights.size(); ++row)
            heights[row] = std::max(heights[row], column.cells[row].box.height());
    }
    const MathLabel name(markup(block.text), theme_.font());
    const auto count = static_cast<double>(columns.size());
    const double gap = std::clamp((width_ - contentWidth) / count, columnGap * theme_.scale,
                                  (matrix ? columnGap : 44) * theme_.scale);
    const double indent = matrix ? name.width() + 12 * theme_.scale : 0;
    const QSizeF whole(indent + contentWidth + gap * (count - 1) + (matrix ? 7 * theme_.scale : 0),
                       std::accumulate(heights.begin(), heights.end(), 0.0));
    // A matrix starts a new line unless there is also space for one that continues it.
    if (!matrix ||
        (!block.continuesEquation && !line_.empty() && line_.back().right + 2.3 * whole.width() > width_))
        endLine();
    const QPointF corner =
        matrix ? appendToLine(whole, whole.height() / 2, (block.continuesEquation ? 8 : 20) * theme_.scale)
               : QPointF(0, size_.height() + (items_.empty() ? 0 : 7 * theme_.scale));
    double y = corner.y();
    for (std::size_t row = 0; row < heights.size(); y += heights[row++]) {
        double x = corner.x() + indent;
        for (Column& column : columns) {
            Item& cell = column.cells[row];
            cell.box.moveTopLeft({x, y});
            if (matrix)
                cell.box.moveCenter({x + column.width / 2, y + heights[row] / 2});
            items_.push_back(cell);
            x += column.width + gap;
        }
    }
    if (matrix) {
        items_.push_back({{corner, QSizeF(name.width(), whole.height())}, name});
        brackets_.push_back(QRectF(corner, whole).adjusted(indent - 7 * theme_.scale, 0, 0, 0));
    } else {
        size_ = size_.expandedTo({whole.width(), corner.y() + whole.height()});
    }
}

void BlockLayout::paintItem(QPainter& painter, const Item& item) const {
    QPointF left(item.box.left(), item.box.center().y());
    if (const auto bar = item.cell.bar; bar && std::isfinite(*bar)) {
        const QRectF span(item.box.center().x(), item.box.top() + 0.2 * item.box.height(),
                          *bar * item.box.width() / 2, 0.6 * item.box.height());
        painter.fillRect(span.normalized(), theme_.color(item.cell.colorRole));
        painter.fillRect(QRectF(span.left() - 0.5, item.box.top(), 1, item.box.height()),
                         theme_.color(ColorRole::Muted));
    } else if (item.cell.shape != Shape::None) {
        paintMark(painter, left + QPointF(8 * theme_.scale, 0), item.cell.shape, item.cell.colorRole, theme_);
        left.rx() += markWidth * theme_.scale;
    }
    if (item.label)
        item.label->drawFrom(painter, left, theme_.color(item.cell.colorRole));
}

void BlockLayout::paint(QPainter& painter, const QRectF& bounds) const {
    const auto fits = [&](const QRectF& box) {
        return box.bottom() <= bounds.height() + 3 && box.right() <= bounds.width() + 3;
    };
    const MathLabel more(markup(Text::tr("… enlarge for more")), theme_.font());
    const bool whole = fits({{}, size_});
    const double lastLine = bounds.height() + 3 - (whole ? 0 : more.height());
    painter.save();
    painter.translate(bounds.topLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Item& item : items_)
        if (fits(item.box) && item.box.bottom() <= lastLine)
            paintItem(painter, item);
    painter.setPen(theme_.pen({ColorRole::Strong, Weight::Hair}));
    for (const QRectF& box : brackets_) {
        const QPointF serif(3 * theme_.scale, 0);
        if (fits(box)) {
            painter.drawPolyline(QPolygonF(
                {box.topLeft() + serif, box.topLeft(), box.bottomLeft(), box.bottomLeft() + serif}));
            painter.drawPolyline(QPolygonF(
                {box.topRight() - serif, box.topRight(), box.bottomRight(), box.bottomRight() - serif}));
        }
    }
    if (!whole)
        more.draw(painter, {bounds.width() - more.width(), lastLine}, theme_.color(ColorRole::Bad));
    painter.restore();
}

} // namespace epiphase

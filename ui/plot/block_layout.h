#pragma once

#include "ui/plot/math_label.h"
#include "ui/plot/theme.h"

#include <QRectF>

namespace epiphase {

/// Paragraphs, tables, formulas and matrices, laid out to a width.
class BlockLayout {
public:
    enum class Extras { Shown, LeftOut };

    BlockLayout(const std::vector<Block>& blocks, const Theme& theme, double width,
                Extras extras = Extras::LeftOut);
    /// Lays out in the largest type that fits, between the minimum size and `largest` times the theme's.
    static BlockLayout fitted(const std::vector<Block>& blocks, const Theme& theme, QSizeF bounds,
                              double largest = 1);

    static BlockLayout smallest(const std::vector<Block>& blocks, const Theme& theme, double width);

    [[nodiscard]] QSizeF size() const { return size_; }
    /// Omits what does not fit in `bounds`, and draws a notice if anything is omitted.
    void paint(QPainter& painter, const QRectF& bounds) const;

private:
    struct Item {
        QRectF box;
        std::optional<MathLabel> label{};
        Cell cell{};
    };

    struct Column {
        std::vector<Item> cells{};
        double width = 0;
    };

    /// A formula or matrix on the line that is being filled.
    struct InlineBox {
        std::size_t firstItem;
        std::size_t firstBracket;
        double ascent;
        double descent;
        double right;
    };

    /// Reserves space on the current line, and returns the top left corner for the items that follow.
    /// endLine() sets their vertical position.
    QPointF appendToLine(QSizeF size, double ascent, double gap);
    void endLine();
    void addParagraph(const Block& block);
    void addFormula(const Block& block);
    /// Drops optional columns, and wraps the last column, as far as needed to fit the width.
    [[nodiscard]] std::vector<Column> columnsOf(const Block& block);
    [[nodiscard]] Column columnOf(const Block& block, std::size_t index, double wrapWidth) const;
    void addGrid(const Block& block);
    void paintItem(QPainter& painter, const Item& item) const;

    Theme theme_;
    double width_;
    std::vector<Item> items_;
    std::vector<QRectF> brackets_;
    QSizeF size_{0, 0};
    std::vector<InlineBox> line_;
    bool squeezed_ = false;
    int flattened_ = 0;
};

} // namespace epiphase

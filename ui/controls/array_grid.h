#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

namespace epiphase {

/// The cells of an array of parameters as a heat map. A click or an arrow key makes a cell the active
/// parameter.
class ArrayGrid : public QWidget {
public:
    ArrayGrid(Session& session, const Theme& theme, const ParameterArray& array);

    [[nodiscard]] QRectF rectOf(int cell) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    [[nodiscard]] std::optional<int> parameterAt(QPointF position) const;
    [[nodiscard]] QColor colorOf(double value, Range values) const;
    void paintIndices(QPainter& painter) const;
    void select(int parameter);

    Session& session_;
    Theme theme_;
    ModelPointer model_; ///< It owns the array.
    const ParameterArray& array_;
    int columns_; ///< A long vector is wrapped.
    int rows_;
    int margin_; ///< The room for a matrix's indices, above it and to its left.
    Values shown_;
    int shownActive_ = -1;
};

} // namespace epiphase

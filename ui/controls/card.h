#pragma once

#include "ui/plot/theme.h"

#include <QPainter>
#include <QWidget>

class QVBoxLayout;

namespace epiphase {

/// Deletes a widget that may be handling an event, and keeps it from being found meanwhile.
void discard(QWidget* widget);

/// A pane on the same rounded paper as the panels.
class Card : public QWidget {
public:
    explicit Card(const Theme& theme) : theme_(theme) {}

    [[nodiscard]] const Theme& theme() const { return theme_; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        theme_.paintCard(painter, rect(), theme_.paper(), theme_.color(ColorRole::Faint));
    }

    /// Fills the card, inside its edge, and returns the column that scrolls in it.
    QVBoxLayout* addScrollingColumn(QVBoxLayout& outer);

private:
    Theme theme_;
};

} // namespace epiphase

#pragma once

#include "ui/plot/theme.h"

#include <QPainter>
#include <QWidget>

class QVBoxLayout;

namespace epiphase {

/// Deletes a widget that may be handling an event. Its object names are cleared, so that findChild() skips it
/// until then.
void discard(QWidget* widget);

/// A pane with the same rounded background as the panels.
class Card : public QWidget {
public:
    explicit Card(const Theme& theme) : theme_(theme) {}

    [[nodiscard]] const Theme& theme() const { return theme_; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        theme_.paintCard(painter, rect(), theme_.backgroundColor(), theme_.color(ColorRole::Faint));
    }

    /// Fills the card with a scroll area, and returns the layout of its contents.
    QVBoxLayout* addScrollingColumn(QVBoxLayout& outer);

private:
    Theme theme_;
};

} // namespace epiphase

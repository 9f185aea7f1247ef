#include "ui/controls/text_view.h"

#include "ui/plot/math_label.h"
#include "ui/support/language.h"

#include <QPainter>
#include <QtMath>

namespace epiphase {

TextView::TextView(const Theme& theme, double size, ColorRole colorRole, Fit fit, bool bold)
    : theme_(theme), font_(theme.font(size, bold)), colorRole_(colorRole), fit_(fit) {
    setSizePolicy(fit == Fit::Wrap ? QSizePolicy::Ignored : QSizePolicy::Preferred,
                  fit == Fit::Wrap ? QSizePolicy::Preferred : QSizePolicy::Fixed);
}

void TextView::setText(const Text& text) {
    if (parentWidget() || text.empty())
        setVisible(!text.empty());
    if (const QString words = markup(text); std::exchange(markup_, words) != words) {
        setAccessibleName(plain(text));
        updateGeometry();
        update();
    }
}

void TextView::reserveSpaceFor(const Text& text) {
    if (const QString words = markup(text); std::exchange(reserved_, words) != words)
        updateGeometry();
}

void TextView::setColorRole(ColorRole colorRole) {
    if (std::exchange(colorRole_, colorRole) != colorRole)
        update();
}

int TextView::heightForWidth(int width) const {
    return qCeil(MathLabel(reserved_.isEmpty() ? markup_ : reserved_, font_, width - 2).height()) + 1;
}

QSize TextView::sizeHint() const {
    return MathLabel(markup_, font_).size().toSize() + QSize(3, 2);
}

void TextView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (fit_ == Fit::Wrap)
        MathLabel(markup_, font_, width() - 2).draw(painter, {1, 0}, theme_.color(colorRole_));
    else
        MathLabel::fitted(markup_, font_, width() - 2, theme_.minPixels())
            .drawFrom(painter, {1, height() / 2.0}, theme_.color(colorRole_));
}

} // namespace epiphase

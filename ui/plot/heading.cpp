#include "ui/plot/heading.h"

#include "ui/plot/marks.h"
#include "ui/support/language.h"

#include <QPainter>
#include <span>

namespace epiphase {
namespace {

double sampleWidth(const Key& key, const Theme& theme) {
    return theme.scale * (key.kind == Key::Kind::Line ? 26 : 18);
}

} // namespace

Heading::Heading(const Picture& picture, const Theme& theme, double width, double reserved) : theme_(theme) {
    const double gap = 11 * theme.scale;
    const double lineHeight = 18 * theme.scale;
    const auto words = [&](const Text& text) {
        const QString result = markup(text);
        signature_ += result + '\n';
        return result;
    };
    const MathLabel title = MathLabel::fitted(words(picture.title), theme.font(1.05, true), width - reserved);
    entries_.push_back({title, {0, 10 * theme.scale}});
    height_ = 21 * theme.scale;

    double x = width;
    const auto flow = [&](double needed) {
        if (x + needed > width) {
            x = 0;
            height_ += lineHeight;
        }
        return QPointF(std::exchange(x, x + needed + gap), height_ - lineHeight / 2);
    };
    for (const Key& key : picture.plot ? std::span(picture.plot->legend) : std::span<const Key>()) {
        const MathLabel name =
            MathLabel::fitted(words(key.name), theme.font(0.95), width - sampleWidth(key, theme));
        signature_ += QString::number(100 * static_cast<int>(key.shape) + static_cast<int>(key.pen.ink));
        entries_.push_back(
            {name, flow(sampleWidth(key, theme) + name.width()) + QPointF(sampleWidth(key, theme), 0),
             Ink::Strong, key});
    }
    if (picture.note.empty())
        return;
    const MathLabel note = MathLabel::fitted(words(picture.note), theme.font(0.86), width);
    if (title.width() + gap + note.width() + reserved <= width)
        entries_.push_back({note, {width - reserved - note.width(), 10.5 * theme.scale}, Ink::Muted});
    else
        entries_.push_back({note, {width - note.width(), flow(note.width()).y()}, Ink::Muted});
}

void Heading::paintSample(QPainter& painter, const Key& key, QPointF right) const {
    const double width = sampleWidth(key, theme_) - 5 * theme_.scale;
    const QPointF left = right - QPointF(sampleWidth(key, theme_), 0);
    if (key.kind == Key::Kind::Mark)
        return paintMark(painter, left + QPointF(width / 2, 0), key.shape, key.pen.ink, theme_);
    if (key.kind == Key::Kind::Line) {
        painter.setPen(theme_.pen(key.pen));
        return painter.drawLine(left, left + QPointF(width, 0));
    }
    painter.setPen(QPen(theme_.colour(Ink::Ghost), 0.7 * theme_.scale));
    painter.setBrush(theme_.colour(key.pen.ink));
    painter.drawRect(QRectF(left - QPointF(0, width / 2), QSizeF(width, width)));
}

void Heading::paint(QPainter& painter, QPointF topLeft) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Entry& entry : entries_) {
        if (entry.key)
            paintSample(painter, *entry.key, topLeft + entry.left);
        entry.label.drawFrom(painter, topLeft + entry.left, theme_.colour(entry.ink));
    }
}

} // namespace epiphase

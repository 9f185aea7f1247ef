#include "ui/plot/heading.h"

#include "ui/plot/marks.h"
#include "ui/support/language.h"

#include <QPainter>
#include <span>

namespace epiphase {
namespace {

double sampleWidth(const LegendEntry& key, const Theme& theme) {
    // In greyscale a line is identified by its dash pattern, so the sample must show a full period of it.
    const double line = theme.look == Look::Grey ? 52 : 26;
    return theme.scale * (key.kind == LegendEntry::Kind::Line ? line : 18);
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
    const int minPixels = theme.minPixels();
    const MathLabel title = MathLabel::fittedOrWrapped(words(picture.shownTitle), theme.font(1.05, true),
                                                       width - reserved, minPixels);
    const bool hasTitleLine = !picture.shownTitle.empty() || reserved > 0;
    height_ = hasTitleLine ? std::max(21 * theme.scale, title.height() + 2 * theme.scale) : 0;
    entries_.push_back({title, {0, height_ / 2 - theme.scale / 2}});

    const std::span<const LegendEntry> keys =
        picture.plot ? std::span(picture.plot->legend) : std::span<const LegendEntry>();
    const MathLabel note(words(picture.note), theme.font(0.86), width);
    std::vector<MathLabel> names;
    double singleLineWidth = title.width() + 2 * gap + note.width() + reserved;
    for (const LegendEntry& key : keys) {
        names.push_back(MathLabel::fittedOrWrapped(words(key.name), theme.font(0.95),
                                                   width - sampleWidth(key, theme), minPixels));
        singleLineWidth += sampleWidth(key, theme) + names.back().width() + gap;
    }
    // If the legend and the note fit beside the title, they share its line.
    double x = hasTitleLine && singleLineWidth + gap <= width ? title.width() + 2 * gap : width;
    const auto flow = [&](double needed, double height) {
        height = std::max(height, lineHeight);
        if (x + needed > width || height > lineHeight) {
            x = 0;
            height_ += height;
        }
        const QPointF left(x, height_ - height / 2);
        x = height > lineHeight ? width : x + needed + gap;
        return left;
    };
    for (const LegendEntry& key : keys) {
        const double sample = sampleWidth(key, theme);
        const MathLabel& name = names[&key - keys.data()];
        signature_ += QString::number(1000 * static_cast<int>(key.pen.dash) +
                                      50 * static_cast<int>(key.shape) + static_cast<int>(key.pen.colorRole));
        entries_.push_back(
            {name, flow(sample + name.width(), name.height()) + QPointF(sample, 0), ColorRole::Strong, key});
    }
    if (picture.note.empty())
        return;

    if (hasTitleLine && note.height() < lineHeight && title.width() + gap + note.width() + reserved <= width)
        entries_.push_back({note, {width - reserved - note.width(), 10.5 * theme.scale}, ColorRole::Muted});
    else
        entries_.push_back(
            {note, {width - note.width(), flow(note.width(), note.height()).y()}, ColorRole::Muted});
}

void Heading::paintSample(QPainter& painter, const LegendEntry& key, QPointF right) const {
    const double width = sampleWidth(key, theme_) - 5 * theme_.scale;
    const QPointF left = right - QPointF(sampleWidth(key, theme_), 0);
    if (key.kind == LegendEntry::Kind::Mark)
        return paintMark(painter, left + QPointF(width / 2, 0), key.shape, key.pen.colorRole, theme_);
    if (key.kind == LegendEntry::Kind::Line) {
        painter.setPen(theme_.pen(key.pen));
        return painter.drawLine(left, left + QPointF(width, 0));
    }
    painter.setPen(QPen(theme_.color(ColorRole::Pinned), 0.7 * theme_.scale));
    painter.setBrush(theme_.color(key.pen.colorRole));
    painter.drawRect(QRectF(left - QPointF(0, width / 2), QSizeF(width, width)));
}

void Heading::paint(QPainter& painter, QPointF topLeft) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Entry& entry : entries_) {
        if (entry.key)
            paintSample(painter, *entry.key, topLeft + entry.left);
        entry.label.drawFrom(painter, topLeft + entry.left, theme_.color(entry.colorRole));
    }
}

} // namespace epiphase

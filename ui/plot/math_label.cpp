#include "ui/plot/math_label.h"
#include "ui/plot/math_box.h"

#include <QCache>
#include <QPaintEngine>
#include <QPainter>
#include <QRegularExpression>
#include <QStaticText>

namespace epiphase {

struct MathLabel::Layout {
    struct Run : MathBox::Run {
        QStaticText shaped{};
    };

    std::vector<Run> runs{};
    QPainterPath strokes{};
    double strokeWidth = 1;
    QSizeF size{0, 0};
    double baseline = 0;
    bool flattened = false;
};

namespace {

constexpr qsizetype maxMarkupLength = 4000;

/// Greedy (first-fit) line breaking.
std::vector<MathBox> breakIntoLines(const std::vector<MathWord>& words, double wrapWidth) {
    std::vector<MathBox> lines(1);
    double x = 0;
    for (const MathWord& word : words) {
        if (x > 0 && word.trimmedWidth > 0 && x + word.trimmedWidth > wrapWidth) {
            lines.emplace_back();
            x = 0;
        }
        lines.back().place(word.box, {x, 0});
        lines.back().width = x + word.trimmedWidth;
        x += word.box.width;
        if (word.endsLine) {
            lines.emplace_back();
            x = 0;
        }
    }
    return lines;
}

/// Merges adjacent runs of one style, so that a sentence is one text element in an SVG.
void append(MathLabel::Layout& layout, const MathBox::Run& run) {
    MathBox::Run* last = layout.runs.empty() ? nullptr : &layout.runs.back();
    const bool adjoins = last && last->font == run.font &&
                         std::abs(last->baseline.x() + last->width - run.baseline.x()) < 0.01 &&
                         last->baseline.y() == run.baseline.y();
    // An SVG would collapse a double or a leading space.
    if (adjoins && !(last->text.endsWith(' ') && run.text == " ")) {
        last->text += run.text;
        last->width += run.width;
    } else if (run.text != " ") {
        layout.runs.push_back({run});
    }
}

MathLabel::Layout layOut(const QString& markup, const QFont& font, double wrapWidth, bool centred) {
    const MathWords words = setWords(readMarkup(markup.toStdString()), font, wrapWidth);
    const std::vector<MathBox> lines = breakIntoLines(words.list, wrapWidth);
    MathBox page{.width = std::ranges::max_element(lines, {}, &MathBox::width)->width};
    for (const MathBox& line : lines)
        page.place(line, {centred ? (page.width - line.width) / 2 : 0, page.descent + line.ascent});
    MathLabel::Layout layout{.strokes = page.strokes,
                             .strokeWidth = std::max(1.0, 0.065 * font.pixelSize()),
                             .size = {page.width, page.descent},
                             .baseline = lines.front().ascent,
                             .flattened = words.flattened};
    for (const MathBox::Run& run : page.runs)
        append(layout, run);
    for (MathLabel::Layout::Run& run : layout.runs) {
        run.shaped.setTextFormat(Qt::PlainText);
        run.shaped.setText(run.text);
    }
    return layout;
}

QString htmlOf(const Markup& markup) {
    const auto operandOf = [](const Markup& operand) -> QString {
        const bool isOneSign = operand.size() == 1 && operand.front().text.size() == 1;
        return isOneSign ? htmlOf(operand) : '(' + htmlOf(operand) + ')';
    };
    using Kind = MarkupPart::Kind;
    static const QRegularExpression letters("(?<![&\\p{L}])(\\p{L}+)");
    QString html;
    for (const MarkupPart& part : markup) {
        QString text = QString::fromStdU32String(part.text).toHtmlEscaped();
        switch (part.kind) {
        case Kind::Words: html += text; break;
        case Kind::Mathematics: html += text.replace(letters, "<i>\\1</i>"); break;
        case Kind::Subscript: html += "<sub>" + htmlOf(part.inner) + "</sub>"; break;
        case Kind::Superscript: html += "<sup>" + htmlOf(part.inner) + "</sup>"; break;
        case Kind::Fraction: html += operandOf(part.inner) + '/' + operandOf(part.below); break;
        case Kind::Root: html += "√(" + htmlOf(part.inner) + ')'; break;
        case Kind::Brackets: html += '(' + htmlOf(part.inner) + ')'; break;
        }
    }
    return html;
}

QFont shrunkToFit(const QString& markup, QFont font, double width, int minPixels) {
    while (MathLabel(markup, font).width() > width && font.pixelSize() > minPixels)
        font.setPixelSize(font.pixelSize() - 1);
    return font;
}

} // namespace

MathLabel::MathLabel(const QString& markup, const QFont& font, double wrapWidth, bool centred) {
    static QCache<QString, std::shared_ptr<const Layout>> cache(600);
    const QString key = QString::number(4 * font.pixelSize() + (font.bold() ? 2 : 0) + (centred ? 1 : 0)) +
                        ' ' + QString::number(qRound(wrapWidth)) + ' ' + markup;
    if (const auto* known = cache.object(key)) {
        layout_ = *known;
        return;
    }
    const QString shown = markup.size() > maxMarkupLength ? markup.left(maxMarkupLength) + u'…' : markup;
    layout_ = std::make_shared<const Layout>(layOut(shown, font, qRound(wrapWidth), centred));
    cache.insert(key, new std::shared_ptr<const Layout>(layout_));
}

MathLabel MathLabel::fittedOrWrapped(const QString& markup, const QFont& font, double width, int minPixels) {
    const MathLabel plain(markup, font);
    return plain.width() <= width ? plain
                                  : MathLabel(markup, shrunkToFit(markup, font, width, minPixels), width + 1);
}

MathLabel MathLabel::fitted(const QString& markup, QFont font, double width, int minPixels) {
    if (MathLabel plain(markup, font); plain.width() <= width)
        return plain;
    font = shrunkToFit(markup, font, width, minPixels);
    QString shown = markup;
    for (qsizetype kept = std::min<qsizetype>(markup.size(), 300);
         kept > 0 && MathLabel(shown, font).width() > width; kept -= 1 + kept / 12)
        shown = markup.left(kept - 1) + u'…';
    return {shown, font};
}

QString htmlOf(const QString& markup) {
    return htmlOf(readMarkup(markup.toStdString()));
}

double MathLabel::baseline() const {
    return layout_->baseline;
}

bool MathLabel::isFlattened() const {
    return layout_->flattened;
}

QSizeF MathLabel::size() const {
    return layout_->size;
}

void MathLabel::draw(QPainter& painter, QPointF topLeft, const QColor& color) const {
    if (!layout_->strokes.isEmpty()) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.strokePath(layout_->strokes.translated(topLeft), QPen(color, layout_->strokeWidth));
        painter.restore();
    }
    painter.setPen(color);
    for (const Layout::Run& run : layout_->runs) {
        painter.setFont(run.font);
        // Raster output reuses the shaped glyphs; vector output needs the characters themselves.
        if (painter.paintEngine()->type() == QPaintEngine::Raster)
            painter.drawStaticText(topLeft + run.baseline - QPointF(0, run.ascent), run.shaped);
        else
            painter.drawText(topLeft + run.baseline, run.text);
    }
}

void MathLabel::drawCentred(QPainter& painter, QPointF centre, const QColor& color) const {
    draw(painter, centre - QPointF(width(), height()) / 2, color);
}

void MathLabel::drawFrom(QPainter& painter, QPointF left, const QColor& color) const {
    draw(painter, left - QPointF(0, height() / 2), color);
}

} // namespace epiphase

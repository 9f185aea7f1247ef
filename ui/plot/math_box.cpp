#include "ui/plot/math_box.h"

#include <QFontMetricsF>
#include <QHash>
#include <algorithm>
#include <array>
#include <map>
#include <optional>

namespace epiphase {
namespace {

using Kind = MarkupPart::Kind;

// In units of the font's size.
constexpr double lineAscent = 1;
constexpr double lineDescent = 0.32;
/// The math axis: the height of a minus sign, on which fraction bars lie.
constexpr double axis = 0.31;
/// The space above the letters of a line.
constexpr double leading = 0.14;

struct Script {
    int depth = 0;
    double rise = 0; ///< In units of the font's size.
};

/// A cached font with its metrics. Font lookup and text shaping dominate the cost of layout, and a drag
/// brings new numbers in every frame.
class Typeface {
public:
    static Typeface& like(QFont font, int pixels, bool bold, bool italic) {
        // Never destroyed, since a font must not outlive the application.
        static auto* const known = new std::map<std::tuple<int, bool, bool>, Typeface>;
        const std::tuple key{pixels, bold, italic};
        if (const auto found = known->find(key); found != known->end())
            return found->second;
        font.setPixelSize(pixels);
        font.setBold(bold);
        font.setItalic(italic);
        return known->try_emplace(key, font).first->second;
    }

    explicit Typeface(const QFont& chosen) : font(chosen), metrics(chosen) {}

    /// The characters of a number are not kerned, so their cached advances can be summed.
    double widthOf(const QString& text) {
        const auto isOfANumber = [](QChar c) { return QStringView(u"0123456789.,;−×±").contains(c); };
        if (text.size() > 1 && !std::ranges::all_of(text, isOfANumber))
            return metrics.horizontalAdvance(text);
        double width = 0;
        for (const QChar c : text) {
            if (!widths_.contains(c))
                widths_[c] = metrics.horizontalAdvance(QString(c));
            width += widths_[c];
        }
        return width;
    }

    const QFont font;
    const QFontMetricsF metrics;

private:
    QHash<QChar, double> widths_;
};

class WordSetter {
public:
    WordSetter(const QFont& font, double maxWidth) : font_(font), em_(font.pixelSize()), maxWidth_(maxWidth) {
        beginWord();
    }

    MathWords wordsOf(const Markup& markup) && {
        add(markup, {});
        return std::move(words_);
    }

private:
    MathWord& word() { return words_.list.back(); }

    void beginWord() { words_.list.push_back({{.ascent = lineAscent * em_, .descent = lineDescent * em_}}); }

    /// A product too long for a line is broken between its factors.
    void breakIfTooWide(double width) {
        if (word().box.width > 0 && word().box.width + width > maxWidth_)
            beginWord();
    }

    void add(const Markup& markup, Script script) {
        std::optional<double> subscriptAt;
        for (const MarkupPart& part : markup) {
            const double start = word().box.width;
            if (part.kind == Kind::Words || part.kind == Kind::Mathematics) {
                addText(QString::fromStdU32String(part.text), part.kind == Kind::Mathematics, script);
            } else if (part.kind == Kind::Subscript || part.kind == Kind::Superscript) {
                // An exponent stands over a subscript, and not after it.
                stackedScriptX_ = part.kind == Kind::Superscript ? subscriptAt : std::nullopt;
                add(part.inner, {script.depth + 1, script.rise + riseOf(part.kind, script)});
                stackedScriptX_.reset();
            } else if (script.depth > 0) {
                addInline(part, script);
            } else {
                addStructure(part);
            }
            subscriptAt = part.kind == Kind::Subscript ? std::optional(start) : std::nullopt;
        }
    }

    [[nodiscard]] double riseOf(Kind kind, Script outer) const {
        if (kind == Kind::Subscript)
            return outer.depth > 0 ? -0.14 : -0.2;
        return outer.depth > 0 ? 0.266 : 0.38 + extraRise_;
    }

    /// Letters in mathematics are italic. Spaces, line breaks and primes form runs of their own.
    void addText(const QString& text, bool mathematics, Script script) {
        const auto standsAlone = [](QChar c) { return c == ' ' || c == '\n' || c == u'′'; };
        const auto isItalic = [&](QChar c) { return mathematics && c.isLetter(); };
        for (qsizetype start = 0, end = 1; start < text.size(); start = end++) {
            const QChar first = text[start];
            while (end < text.size() && !standsAlone(first) && !standsAlone(text[end]) &&
                   isItalic(text[end]) == isItalic(first))
                ++end;
            if (constexpr double shortFactor = 3; first == u'·' && script.depth == 0)
                breakIfTooWide(shortFactor * em_);
            const double visibleWidth = word().box.width;
            if (first != '\n')
                addRun(text.mid(start, end - start), isItalic(first), script);
            if (first == '\n' || (first == ' ' && script.depth == 0)) {
                word().trimmedWidth = visibleWidth;
                word().endsLine = first == '\n';
                beginWord();
            }
        }
        extraRise_ = 0;
    }

    void addRun(const QString& text, bool italic, Script script) {
        MathBox& box = word().box;
        // Primes are bold: the regular glyph is too faint on a projector, and S′ must not be mistaken for S.
        const bool isPrime = text.startsWith(u'′');
        constexpr std::array sizeAtDepth{1.0, 0.76, 0.62};
        const int pixels = std::max(1, qRound(em_ * sizeAtDepth.at(std::min(script.depth, 2))));
        Typeface& face = Typeface::like(font_, pixels, font_.bold() || isPrime, italic);
        const QFont& font = face.font;
        const MathBox::Run* last = box.runs.empty() ? nullptr : &box.runs.back();
        double x = stackedScriptX_.value_or(box.width);
        if (last && script.rise < 0 && last->text.startsWith(u'′'))
            x = last->baseline.x();
        // These italic letters have a negative left bearing, which would overhang the start of a line.
        else if (italic && QStringLiteral("Jj").contains(text[0]))
            x += 0.15 * font.pixelSize();
        // Italic correction before a prime or a superscript.
        if (last && last->font.italic() && (script.rise > 0 || isPrime))
            x += 0.1 * em_;
        const double width = face.widthOf(text);
        box.runs.push_back({text, font, {x, -script.rise * em_}, width, face.metrics.ascent()});
        word().trimmedWidth = box.width = std::max(box.width, x + width);
        if (stackedScriptX_)
            stackedScriptX_ = x + width;
    }

    [[nodiscard]] MathBox lineOf(const Markup& markup) const {
        MathBox line;
        for (const MathWord& each :
             WordSetter(font_, std::numeric_limits<double>::max()).wordsOf(markup).list)
            line.place(each.box, {line.width, 0});
        return line;
    }

    void addStructure(const MarkupPart& part) {
        MathBox box = lineOf(part.inner);
        if (part.kind == Kind::Fraction)
            box = fractionOf(box, lineOf(part.below));
        else
            box = part.kind == Kind::Root ? rootOf(box) : bracketed(box);
        if (box.width > maxWidth_) {
            words_.flattened = true;
            return addInline(part, {});
        }
        breakIfTooWide(box.width);
        word().box.place(box, {word().box.width, 0});
        word().trimmedWidth = word().box.width;
        extraRise_ = box.ascent / em_ - lineAscent;
    }

    void addInline(const MarkupPart& part, Script script) {
        addText(part.kind == Kind::Root ? "√(" : "(", false, script);
        add(part.inner, script);
        if (part.kind == Kind::Fraction) {
            addText(") / (", false, script);
            add(part.below, script);
        }
        addText(")", false, script);
    }

    [[nodiscard]] MathBox fractionOf(const MathBox& top, const MathBox& bottom) const {
        const double margin = 0.1 * em_;
        const double bar = -axis * em_;
        MathBox box{.width = std::max(top.width, bottom.width) + 4 * margin};
        box.place(top, {(box.width - top.width) / 2, bar - top.descent - 0.04 * em_});
        box.place(bottom, {(box.width - bottom.width) / 2, bar + bottom.ascent});
        box.strokes.moveTo(margin, bar);
        box.strokes.lineTo(box.width - margin, bar);
        return box;
    }

    [[nodiscard]] MathBox rootOf(const MathBox& radicand) const {
        const double sign = 0.5 * em_ + 0.08 * (radicand.ascent + radicand.descent);
        const double top = -radicand.ascent;
        const double bottom = radicand.descent - leading * em_;
        const double hook = bottom - 0.42 * (bottom - top);
        MathBox box{.width = sign + radicand.width + 0.25 * em_, .ascent = radicand.ascent + leading * em_};
        box.place(radicand, {sign + 0.05 * em_, 0});
        box.strokes.moveTo(0.05 * sign, hook + 0.07 * em_);
        box.strokes.lineTo(0.22 * sign, hook);
        box.strokes.lineTo(0.52 * sign, bottom);
        box.strokes.lineTo(sign, top);
        box.strokes.lineTo(box.width - 0.08 * em_, top);
        return box;
    }

    [[nodiscard]] MathBox bracketed(const MathBox& content) const {
        const double side = 0.45 * em_;
        const double top = leading * em_ - content.ascent;
        const double bottom = content.descent - leading * em_ / 2;
        MathBox box{.width = content.width + 2 * side};
        box.place(content, {side, 0});
        for (const auto& [endX, controlX] : {std::pair(0.9 * side, -0.4 * side),
                                             std::pair(box.width - 0.9 * side, box.width + 0.4 * side)}) {
            box.strokes.moveTo(endX, top);
            box.strokes.quadTo(controlX, (top + bottom) / 2, endX, bottom);
        }
        return box;
    }

    QFont font_;
    double em_;
    double maxWidth_;
    double extraRise_ = 0; ///< How much further a superscript is raised after a tall box.
    std::optional<double> stackedScriptX_;
    MathWords words_;
};

} // namespace

void MathBox::place(const MathBox& other, QPointF origin) {
    for (Run run : other.runs) {
        run.baseline += origin;
        runs.push_back(std::move(run));
    }
    strokes.addPath(other.strokes.translated(origin));
    width = std::max(width, origin.x() + other.width);
    ascent = std::max(ascent, other.ascent - origin.y());
    descent = std::max(descent, other.descent + origin.y());
}

MathWords setWords(const Markup& markup, const QFont& font, double maxWidth) {
    return WordSetter(font, maxWidth).wordsOf(markup);
}

} // namespace epiphase

#include "ui/export/svg_device.h"

#include <QFontInfo>
#include <QPaintEngine>
#include <QPainterPath>

#include <optional>

namespace epiphase {
namespace {

constexpr int svgDpi = 96;
constexpr double millimetresPerPixel = 25.4 / svgDpi;

QString svgNumber(double value, int decimals) {
    const double steps = std::pow(10.0, decimals);
    // Adding zero turns -0 into 0.
    return QString::number(std::round(value * steps) / steps + 0.0, 'g', 12);
}

bool isForbiddenInXml(QChar c) {
    return (c.unicode() < u' ' && c != u'\n' && c != u'\t') || c.unicode() >= 0xfffe;
}

QString xmlText(const QString& words) {
    return words.toHtmlEscaped().removeIf(isForbiddenInXml);
}

QString xmlAttribute(const QString& name, const QString& value) {
    return ' ' + name + "=\"" + value + '"';
}

QString paintAttributes(const QString& name, const QColor& color) {
    const QString opacity = xmlAttribute(name + "-opacity", svgNumber(color.alphaF(), 3));
    return xmlAttribute(name, color.name()) + (color.alpha() < 255 ? opacity : QString());
}

QString joinAttributes(const QPen& pen) {
    switch (pen.joinStyle()) {
    case Qt::RoundJoin: return xmlAttribute("stroke-linejoin", "round");
    case Qt::BevelJoin: return xmlAttribute("stroke-linejoin", "bevel");
    // Qt measures a mitre from the corner's point, and SVG from its inner side.
    default: return xmlAttribute("stroke-miterlimit", svgNumber(2 * pen.miterLimit(), 2));
    }
}

QString strokeAttributes(const QPen& pen) {
    if (pen.style() == Qt::NoPen)
        return {};
    // In Qt a width of zero means one pixel.
    const double width = pen.widthF() > 0 ? pen.widthF() : 1;
    QString attributes = paintAttributes("stroke", pen.color());
    attributes += xmlAttribute("stroke-width", svgNumber(width, 2));
    attributes += joinAttributes(pen);
    if (pen.capStyle() != Qt::FlatCap)
        attributes += xmlAttribute("stroke-linecap", pen.capStyle() == Qt::RoundCap ? "round" : "square");
    if (pen.style() == Qt::SolidLine)
        return attributes;
    QStringList dashes;
    for (const double length : pen.dashPattern())
        dashes << svgNumber(length * width, 2);
    return attributes + xmlAttribute("stroke-dasharray", dashes.join(' '));
}

QString fillAttributes(const QBrush& brush, Qt::FillRule rule) {
    if (brush.style() == Qt::NoBrush)
        return xmlAttribute("fill", "none");
    return paintAttributes("fill", brush.color()) +
           xmlAttribute("fill-rule", rule == Qt::OddEvenFill ? "evenodd" : "nonzero");
}

QString fontAttributes(const QFont& font) {
    const int pixels = font.pixelSize() > 0 ? font.pixelSize() : QFontInfo(font).pixelSize();
    // Windows and macOS lack DejaVu Sans. They have Verdana, whose letters are nearly as wide.
    QString attributes = xmlAttribute("font-family", xmlText(font.family()) + ", Verdana, sans-serif");
    attributes += xmlAttribute("font-size", QString::number(pixels));
    if (font.bold())
        attributes += xmlAttribute("font-weight", "bold");
    if (font.italic())
        attributes += xmlAttribute("font-style", "italic");
    return attributes;
}

QString transformAttribute(const QTransform& transform) {
    if (transform.isIdentity())
        return {};
    QStringList entries;
    for (const double entry :
         {transform.m11(), transform.m12(), transform.m21(), transform.m22(), transform.dx(), transform.dy()})
        entries << svgNumber(entry, 4);
    return xmlAttribute("transform", "matrix(" + entries.join(' ') + ')');
}

QString viewBoxAttribute(QSize size) {
    return xmlAttribute("viewBox", QString("0 0 %1 %2").arg(size.width()).arg(size.height()));
}

} // namespace

class SvgDevice::Engine : public QPaintEngine {
public:
    Engine(SvgDrawing& drawing, int decimals)
        : QPaintEngine(AllFeatures), drawing_(drawing), decimals_(decimals) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    [[nodiscard]] Type type() const override { return SVG; }

    /// The rest of the state is read from the painter when something is drawn.
    void updateState(const QPaintEngineState& changed) override {
        if (changed.state().testFlag(DirtyClipRegion))
            clipTo(changed.clipRegion().boundingRect(), changed);
        if (changed.state().testFlag(DirtyClipPath))
            clipTo(changed.clipPath().boundingRect(), changed);
    }

    void drawPath(const QPainterPath& path) override {
        addShape(outlineOf(path), painter()->brush(), path.fillRule());
    }

    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QStringList corners;
        for (int k = 0; k < count; ++k)
            corners << coordinates(points[k]);
        corners.erase(std::unique(corners.begin() + std::min(count, 1), corners.end()), corners.end());
        if (corners.size() < 2)
            return;
        const QString outline = 'M' + corners.join(' ');
        if (mode == PolylineMode)
            addShape(outline, Qt::NoBrush, Qt::WindingFill);
        else
            addShape(outline + 'Z', painter()->brush(),
                     mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
    }

    void drawTextItem(const QPointF& baseline, const QTextItem& item) override {
        const QString position = xmlAttribute("x", svgNumber(baseline.x(), decimals_)) +
                                 xmlAttribute("y", svgNumber(baseline.y(), decimals_));
        add(paintAttributes("fill", painter()->pen().color()) + fontAttributes(item.font()),
            "<text" + position + xmlAttribute("xml:space", "preserve") + '>' + xmlText(item.text()) +
                "</text>");
    }

    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {
        throw std::logic_error("An image was painted on a vector drawing.");
    }

private:
    void clipTo(const QRectF& bounds, const QPaintEngineState& changed) {
        const QRectF onPage = changed.transform().mapRect(bounds);
        if (changed.clipOperation() == Qt::NoClip)
            clip_.reset();
        else
            clip_ = clip_ && changed.clipOperation() == Qt::IntersectClip ? *clip_ & onPage : onPage;
    }

    [[nodiscard]] QString coordinates(QPointF point) const {
        return svgNumber(point.x(), decimals_) + ',' + svgNumber(point.y(), decimals_);
    }

    [[nodiscard]] QString outlineOf(const QPainterPath& path) const {
        QString outline;
        QPointF start;
        for (int k = 0; k < path.elementCount(); ++k) {
            const QPainterPath::Element element = path.elementAt(k);
            outline += element.isMoveTo() ? 'M' : element.isLineTo() ? 'L' : element.isCurveTo() ? 'C' : ' ';
            outline += coordinates(element);
            const bool endsSubpath = k + 1 == path.elementCount() || path.elementAt(k + 1).isMoveTo();
            if (element.isMoveTo())
                start = element;
            else if (endsSubpath && QPointF(element) == start)
                outline += 'Z';
        }
        return outline;
    }

    void addShape(const QString& outline, const QBrush& brush, Qt::FillRule rule) {
        add(fillAttributes(brush, rule) + strokeAttributes(painter()->pen()),
            "<path" + xmlAttribute("d", outline) + "/>");
    }

    /// Defines the clip if it is new. Its id tells its rectangle, so that drawings can share a web page.
    QString clipReference(const QRect& clip) {
        const QString id =
            QString("clip%1_%2_%3_%4").arg(clip.x()).arg(clip.y()).arg(clip.width()).arg(clip.height());
        if (!clipIds_.contains(id)) {
            clipIds_ << id;
            const QString rectangle = QString(R"(<rect x="%1" y="%2" width="%3" height="%4"/>)")
                                          .arg(clip.x())
                                          .arg(clip.y())
                                          .arg(clip.width())
                                          .arg(clip.height());
            drawing_.groups.push_back(
                {"<defs><clipPath" + xmlAttribute("id", id) + '>', rectangle + "</clipPath></defs>"});
        }
        return xmlAttribute("clip-path", "url(#" + id + ')');
    }

    void add(const QString& style, const QString& element) {
        QString opening = "<g" + style + transformAttribute(painter()->transform()) + '>';
        QString closing = "</g>";
        // The clip has a group of its own, where the transform does not apply to it.
        if (clip_ && painter()->hasClipping()) {
            opening.prepend("<g" + clipReference(clip_->toAlignedRect()) + '>');
            closing += "</g>";
        }
        if (drawing_.groups.empty() || drawing_.groups.back().opening != opening)
            drawing_.groups.push_back({opening, closing});
        QString& rest = drawing_.groups.back().rest;
        rest.insert(rest.size() - closing.size(), element);
    }

    SvgDrawing& drawing_;
    int decimals_;
    std::optional<QRectF> clip_;
    QStringList clipIds_;
};

QString SvgDrawing::inlineStartTag() const {
    return "<svg" + viewBoxAttribute(size) + '>';
}

QString SvgDrawing::document(const QString& title, const QString& description) const {
    const auto millimetres = [](int pixels) { return svgNumber(pixels * millimetresPerPixel, 3) + "mm"; };
    QString text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    text += "<svg" + xmlAttribute("xmlns", "http://www.w3.org/2000/svg") + xmlAttribute("version", "1.1");
    text +=
        xmlAttribute("width", millimetres(size.width())) + xmlAttribute("height", millimetres(size.height()));
    text += viewBoxAttribute(size) + ">\n";
    text += "<title>" + xmlText(title) + "</title>\n";
    text += "<desc>" + xmlText(description) + "</desc>\n";
    for (const SvgGroup& group : groups)
        text += group.opening + group.rest + '\n';
    return text + "</svg>\n";
}

SvgDevice::SvgDevice(QSize size, int decimals)
    : drawing_{.size = size}, engine_(std::make_unique<Engine>(drawing_, decimals)) {}

SvgDevice::~SvgDevice() = default;

QPaintEngine* SvgDevice::paintEngine() const {
    return engine_.get();
}

int SvgDevice::metric(PaintDeviceMetric which) const {
    switch (which) {
    case PdmWidth: return drawing_.size.width();
    case PdmHeight: return drawing_.size.height();
    case PdmWidthMM: return qRound(drawing_.size.width() * millimetresPerPixel);
    case PdmHeightMM: return qRound(drawing_.size.height() * millimetresPerPixel);
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY: return svgDpi;
    case PdmDepth: return 32;
    case PdmNumColors: return std::numeric_limits<int>::max();
    case PdmDevicePixelRatio: return 1;
    default: return QPaintDevice::metric(which);
    }
}

} // namespace epiphase

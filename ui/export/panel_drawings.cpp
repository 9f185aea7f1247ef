#include "ui/export/panel_drawings.h"

#include "core/scene/panel_kinds.h"
#include "core/scene/panel_rows.h"
#include "ui/export/figure.h"
#include "ui/plot/panel_painter.h"

#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace epiphase {
namespace {

/// About a phone's width, so that the type keeps its size there.
constexpr QSize drawingSize{380, 310};
constexpr int maxTableWidth = 570;
constexpr double coordinateSteps = 10;

/// Coordinates finer than a tenth of a pixel cannot be seen, and would treble the page's size.
QString withRoundedCoordinates(const QString& svg) {
    static const QRegularExpression geometry(R"rx( (?:points|d|x|y|cx|cy)="([^"]*)")rx");
    static const QRegularExpression number(R"(-?\d+\.\d+(?:e[-+]\d+)?)");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& attribute : geometry.globalMatch(svg)) {
        const QString value = attribute.captured(1);
        for (const QRegularExpressionMatch& match : number.globalMatch(value)) {
            const qsizetype start = attribute.capturedStart(1) + match.capturedStart();
            result += QStringView(svg).mid(done, start - done);
            result += QString::number(std::round(coordinateSteps * match.capturedView().toDouble()) /
                                      coordinateSteps);
            done = start + match.capturedLength();
        }
    }
    return result + QStringView(svg).mid(done).toString();
}

QString drawingOf(const Frame& frame, int index, const Theme& theme, std::optional<double> time) {
    const Picture& picture = frame.pictures[index];
    QSize size = drawingSize;
    // A table or a formula gets the room that it needs, and the page scales it down.
    while (!picture.plot && size.width() < maxTableWidth &&
           std::isinf(PanelPainter::minHeight(picture, theme, size.width())))
        size.rwidth() += drawingSize.width() / 10;
    if (!picture.plot)
        size.setHeight(std::clamp(qCeil(PanelPainter::naturalHeight(picture, theme, size.width())) + 2,
                                  size.width() / 3, 3 * size.height()));
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(96);
    svg.setViewBox(QRect({}, size));
    QPainter painter(&svg);
    paintPanel(painter, frame, index, QRect({}, size), theme, time);
    painter.end();
    return QString::fromUtf8(buffer.data());
}

} // namespace

FrameRequest drawingsRequest(const Scene& scene, std::optional<int> panel) {
    FrameRequest request{.scene = scene, .pixelRatio = 1.5};
    std::vector<Panel>& panels = request.scene.panels;
    if (panel)
        panels = {scene.panels.at(*panel)};
    if (scene.hidesAnswers)
        dropAnswerPanels(panels);
    std::ranges::stable_sort(panels, {}, &Panel::row);
    request.panelSizes.assign(panels.size(), {1.0 * drawingSize.width(), 1.0 * drawingSize.height()});
    return request;
}

std::vector<QString> panelDrawings(const Frame& frame, Look look, std::optional<double> time) {
    std::vector<QString> drawings;
    for (int k = 0; k < std::ssize(frame.pictures); ++k)
        drawings.push_back(drawingOf(frame, k, Theme{look}, time));
    return drawings;
}

std::vector<int> DrawingStore::add(const QString& svg) {
    // QSvgGenerator opens a group for each state of the painter, inside one with the defaults.
    static const QRegularExpression viewBox(R"(viewBox="[^"]*")");
    const qsizetype outer = svg.indexOf("<g ");
    const qsizetype inner = svg.indexOf('>', outer) + 1;
    std::vector<int> parts{
        indexOf("<svg " + viewBox.match(svg).captured() + ">" + svg.mid(outer, inner - outer))};
    for (qsizetype start = svg.indexOf("<g ", inner); start >= 0; start = svg.indexOf("<g ", start + 1)) {
        const qsizetype body = svg.indexOf('>', start) + 1;
        const QString elements = svg.mid(body, svg.indexOf("</g>", body) - body).trimmed();
        if (elements.isEmpty())
            continue;
        parts.push_back(indexOf(svg.mid(start, body - start).simplified()));
        parts.push_back(indexOf(withRoundedCoordinates(elements) + "</g>"));
    }
    parts.push_back(indexOf("</g></svg>"));
    return parts;
}

int DrawingStore::indexOf(const QString& part) {
    if (const auto known = indices_.constFind(part); known != indices_.constEnd())
        return *known;
    parts_ << part;
    length_ += part.size();
    return indices_[part] = static_cast<int>(parts_.size()) - 1;
}

QString DrawingStore::joined(const std::vector<int>& parts) const {
    QString svg;
    for (const int part : parts)
        svg += parts_[part];
    return svg;
}

} // namespace epiphase

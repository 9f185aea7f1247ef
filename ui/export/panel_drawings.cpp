#include "ui/export/panel_drawings.h"

#include "core/scene/panel_kinds.h"
#include "core/scene/panel_rows.h"
#include "ui/export/figure.h"
#include "ui/plot/panel_painter.h"

#include <QPainter>

namespace epiphase {
namespace {

/// About a phone's width, so that the type keeps its size there.
constexpr QSize drawingSize{380, 310};
constexpr int maxTableWidth = 570;
/// Coordinates finer than a tenth of a pixel cannot be seen, and would treble the page's size.
constexpr int drawingDecimals = 1;

SvgDrawing drawingOf(const Frame& frame, int index, const Theme& theme, std::optional<double> time) {
    const Picture& picture = frame.pictures[index];
    QSize size = drawingSize;
    // A table or a formula gets the room that it needs, and the page scales it down.
    while (!picture.plot && size.width() < maxTableWidth &&
           std::isinf(PanelPainter::minHeight(picture, theme, size.width())))
        size.rwidth() += drawingSize.width() / 10;
    if (!picture.plot)
        size.setHeight(std::clamp(qCeil(PanelPainter::naturalHeight(picture, theme, size.width())) + 2,
                                  size.width() / 3, 3 * size.height()));
    SvgDevice svg(size, drawingDecimals);
    QPainter painter(&svg);
    paintPanel(painter, frame, index, QRect({}, size), theme, time);
    painter.end();
    return svg.drawing();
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

std::vector<SvgDrawing> panelDrawings(const Frame& frame, Look look, std::optional<double> time) {
    std::vector<SvgDrawing> drawings;
    for (int k = 0; k < std::ssize(frame.pictures); ++k)
        drawings.push_back(drawingOf(frame, k, Theme{look}, time));
    return drawings;
}

std::vector<int> DrawingStore::add(const SvgDrawing& drawing) {
    std::vector<int> parts{indexOf(drawing.inlineStartTag())};
    for (const SvgGroup& group : drawing.groups) {
        parts.push_back(indexOf(group.opening));
        parts.push_back(indexOf(group.rest));
    }
    parts.push_back(indexOf("</svg>"));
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

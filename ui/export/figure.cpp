#include "ui/export/figure.h"

#include "core/base/capacity.h"
#include "core/scene/files/document.h"
#include "core/scene/files/png_chunk.h"
#include "core/scene/panel_kinds.h"
#include "core/scene/sbml/sbml.h"
#include "core/view/report/reports.h"
#include "ui/export/latex_document.h"
#include "ui/export/svg_device.h"
#include "ui/plot/banner_painter.h"
#include "ui/plot/panel_layout.h"
#include "ui/plot/panel_painter.h"
#include "ui/support/language.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

#include <sstream>

namespace epiphase {
namespace {

constexpr double screenDpi = 96;
constexpr Range allowedDpi{24, 2400};
/// A thousandth of a pixel, which leaves room for enlarging the figure.
constexpr int svgDecimals = 3;

/// Several panels in one figure take smaller type than one alone, as they do in print.
Theme themeOf(Look look, std::size_t panels) {
    return {look, panels > 1 ? 0.8 : 1};
}

QRect pageOf(const FigureOptions& options) {
    return {QPoint(), (QSizeF(options.size) * screenDpi / options.dpi).toSize()};
}

void paintFigure(QPaintDevice& device, double zoom, const Frame& frame, const FigureOptions& options,
                 const FigureMoment& moment = {}) {
    const Theme theme = themeOf(options.look, frame.pictures.size());
    QPainter painter(&device);
    painter.scale(zoom, zoom);
    painter.fillRect(pageOf(options).adjusted(0, 0, 1, 1), theme.backgroundColor());
    QRect contentRect = pageOf(options).adjusted(2, 2, -2, -2);
    if (moment.bannerLine) {
        const Banner banner{frame.banner.outcome, frame.banner.value, frame.banner.headline};
        const QRect top(contentRect.topLeft(),
                        QSize(contentRect.width(), BannerPainter::defaultHeight(theme)));
        const BannerPainter words(banner, theme, top.width());
        words.paintCard(painter, top);
        words.paintText(painter, top, *moment.bannerLine);
        contentRect.setTop(top.bottom() + theme.px(4));
    }
    if (options.caption) {
        const Text words = Text::join({captionOf(frame.scene, frame.r0), frame.banner.pinned}, ";  ");
        const MathLabel caption(markup(words), theme.font(0.95), contentRect.width() - theme.px(20));
        contentRect.setBottom(contentRect.bottom() - qRound(caption.height()) - theme.px(6));
        caption.draw(painter, QPointF(contentRect.left() + theme.px(10), contentRect.bottom() + theme.px(3)),
                     theme.color(ColorRole::Strong));
    }
    paintPanels(painter, frame, contentRect, options.look, moment.time);
}

std::string encodeSvg(const Frame& frame, const FigureOptions& options) {
    SvgDevice svg(pageOf(options).size(), svgDecimals);
    paintFigure(svg, 1, frame, options);
    const Text title = Text::localised(frame.scene.model->source.about.title);
    const Text description = frame.scene.hidesAnswers ? Text{} : captionOf(frame.scene, frame.r0);
    return svg.drawing().document(plain(title), plain(description)).toStdString();
}

std::string encodePdf(const Frame& frame, const FigureOptions& options) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(static_cast<int>(screenDpi));
    pdf.setPageSize(
        QPageSize(QSizeF(options.size) * 72.0 / options.dpi, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setTitle(plain(Text::localised(frame.scene.model->source.about.title)));
    pdf.setCreator("Epiphase");
    paintFigure(pdf, 1, frame, options);
    return buffer.data().toStdString();
}

} // namespace

void paintPanel(QPainter& painter, const Frame& frame, int index, const QRect& rect, const Theme& theme,
                std::optional<double> time) {
    PanelPainter panel(theme);
    panel.arrange(frame.pictures[index], rect);
    panel.paintDynamicParts(painter,
                            time ? momentIn(frame, index, *time, true) : defaultMoment(frame, index));
    panel.paintStaticParts(painter);
}

void paintPanels(QPainter& painter, const Frame& frame, const QRect& rect, Look look,
                 std::optional<double> time) {
    const Theme theme = themeOf(look, frame.pictures.size());
    const std::vector<QRect> rects = layOutPanels(
        frame.scene.panels, wholePage(frame.scene.panels, &frame, theme, rect.size()), rect, theme);
    for (int k = 0; k < std::ssize(rects); ++k)
        paintPanel(painter, frame, k, rects[k], theme, time);
}

int suitableDpi(QSize size, bool onePanel) {
    const QSizeF page = onePanel ? QSizeF(640, 400) : QSizeF(1000, 610);
    return qRound(
        allowedDpi.clamp(screenDpi * std::min(size.width() / page.width(), size.height() / page.height())));
}

FigureOptions withSetupOf(const Scene& scene, FigureOptions options) {
    if (const auto& figure = scene.figure) {
        options.size = {figure->width, figure->height};
        options.dpi = figure->dpi;
        options.caption = figure->caption;
        options.look = figure->look;
    }
    return options;
}

FigureFormat formatOf(const QString& path) {
    if (const auto format = figureFormats.find(QFileInfo(path).suffix().toLower().toStdString()))
        return *format;
    throw InputError(Text::tr("The name “%1” must end in .png, .svg, .pdf, .csv, .gif, .html, .tex or .xml.")
                         .arg(path.toStdString()));
}

FrameRequest figureRequest(const Scene& scene, const FigureOptions& options) {
    if (options.isDocument)
        return latexRequest(scene);
    const auto [shorter, longer] = std::minmax({options.size.width(), options.size.height()});
    if (shorter < 16 || longer > capacity::imageSide || 1LL * shorter * longer > capacity::imagePixels)
        throw InputError(Text::tr("A figure has from 16 to %1 pixels a side, and at most %2 million in all.")
                             .arg(capacity::imageSide)
                             .arg(static_cast<int>(capacity::imagePixels / 1'000'000)));
    if (!allowedDpi.contains(options.dpi))
        throw InputError(
            Text::tr("The resolution must be from %1 to %2 dpi.").arg(allowedDpi.low).arg(allowedDpi.high));
    FrameRequest request{.scene = scene, .pixelRatio = std::max(2.0, options.dpi / screenDpi)};
    if (options.panel)
        request.scene.panels = {scene.panels.at(*options.panel)};
    if (scene.hidesAnswers)
        dropAnswerPanels(request.scene.panels);
    const Theme theme = themeOf(options.look, request.scene.panels.size());
    const Page page = wholePage(request.scene.panels, nullptr, theme, pageOf(options).size());
    request.panelSizes = sizesOf(layOutPanels(request.scene.panels, page, pageOf(options), theme), theme);
    return request;
}

QImage renderFigure(const Frame& frame, const FigureOptions& options, const FigureMoment& moment) {
    QImage image(options.size, QImage::Format_RGB32);
    if (image.isNull())
        throw InputError(Text::tr("There is not enough memory for a picture of this size."));
    image.fill(Theme{options.look}.backgroundColor());
    paintFigure(image, options.dpi / screenDpi, frame, options, moment);
    const int perMetre = qRound(options.dpi / 0.0254);
    image.setDotsPerMeterX(perMetre);
    image.setDotsPerMeterY(perMetre);
    return image;
}

QImage renderPreview(const Frame& frame, const FigureOptions& options, QSize bounds) {
    QImage image(options.size.scaled(bounds, Qt::KeepAspectRatio).expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Theme{options.look}.backgroundColor());
    paintFigure(image, options.dpi / screenDpi * image.width() / options.size.width(), frame, options);
    return image;
}

std::string encodePng(const QImage& image, const Scene& scene, const FigureOptions& options) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw InputError(Text::tr("There is not enough memory for a picture of this size."));
    if (!options.embedsScene || scene.hidesAnswers)
        return buffer.data().toStdString();
    return withScene(buffer.data().toStdString(), writeDocument(scene));
}

std::string encodeFigure(const Frame& frame, const Scene& scene, const FigureOptions& options,
                         FigureFormat format) {
    switch (format) {
    case FigureFormat::Png: return encodePng(renderFigure(frame, options), scene, options);
    case FigureFormat::Svg: return encodeSvg(frame, options);
    case FigureFormat::Pdf: return encodePdf(frame, options);
    case FigureFormat::Gif:
    case FigureFormat::Html: throw InputError(Text::tr("For an animation, choose its format in the list."));
    case FigureFormat::Latex:
        if (!options.isDocument)
            throw InputError(Text::tr("For a LaTeX document, choose its format in the list."));
        return latexDocument(frame);
    case FigureFormat::Sbml: return writeSbml(scene);
    case FigureFormat::Csv: break;
    }
    std::ostringstream text;
    // Spreadsheets need the byte order mark to read the file as UTF-8.
    text << "\xef\xbb\xbf";
    writePlottedData(text, frame.pictures, plainWording(), options.csv);
    return text.str();
}

} // namespace epiphase

#pragma once

#include "core/view/frames/frame.h"
#include "core/view/report/csv.h"
#include "ui/plot/theme.h"

#include <QImage>

namespace epiphase {

enum class FigureFormat { Png, Svg, Pdf, Csv, Gif, Html, Latex, Sbml };
constexpr Spellings<FigureFormat, 8> figureFormats{{"png", "svg", "pdf", "csv", "gif", "html", "tex", "xml"}};

constexpr bool isAnimated(FigureFormat format) {
    return format == FigureFormat::Gif || format == FigureFormat::Html;
}

/// These hold the model, and no figure of a chosen size.
constexpr bool isDocument(FigureFormat format) {
    return format == FigureFormat::Latex || format == FigureFormat::Sbml;
}

struct FigureOptions {
    std::optional<int> panel{}; ///< All panels, if unset.
    QSize size{1920, 1080};     ///< In pixels.
    int dpi = 170;              ///< Scales text and lines within that size.
    bool caption = false;
    Look look = Look::Light;
    CsvStyle csv{};
    bool isDocument = false; ///< For LaTeX or SBML, which have a fixed set of panels.
    bool embedsScene = true; ///< In a PNG, unless the scene hides its answers.
};

/// What varies between the frames of an animation, apart from the scene.
struct FigureMoment {
    std::optional<double> time{};
    std::optional<Text> bannerLine{}; ///< If set, the banner is drawn at the top, with this line.
};

/// Overrides the size and style with those of the scene's last export, if any.
FigureOptions withSetupOf(const Scene& scene, FigureOptions options);

/// A resolution at which the text suits a slide of this size.
int suitableDpi(QSize size, bool onePanel);
/// The format for the file's extension. Throws InputError if it is unknown.
FigureFormat formatOf(const QString& path);

/// What to compute for a figure. Throws InputError if its size or resolution is beyond the limits.
FrameRequest figureRequest(const Scene& scene, const FigureOptions& options);

// These paint from a frame that was computed for figureRequest().
QImage renderFigure(const Frame& frame, const FigureOptions& options, const FigureMoment& moment = {});
QImage renderPreview(const Frame& frame, const FigureOptions& options, QSize bounds);
/// Paints one panel, at the moment `time` of an animation if that is given.
void paintPanel(QPainter& painter, const Frame& frame, int index, const QRect& rect, const Theme& theme,
                std::optional<double> time);
/// Paints the panels alone, with the type sizes of a figure.
void paintPanels(QPainter& painter, const Frame& frame, const QRect& rect, Look look,
                 std::optional<double> time = {});
/// Encodes a figure that is not animated. A PNG embeds the whole scene, even if it shows one panel.
std::string encodeFigure(const Frame& frame, const Scene& scene, const FigureOptions& options,
                         FigureFormat format);
/// Compresses the image and embeds the scene. This is the slow step, and may run on any thread.
std::string encodePng(const QImage& image, const Scene& scene, const FigureOptions& options);

} // namespace epiphase

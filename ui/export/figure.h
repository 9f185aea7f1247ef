#pragma once

#include "core/view/frames/frame.h"
#include "core/view/report/csv.h"
#include "ui/plot/theme.h"

#include <QImage>

namespace epiphase {

enum class FigureFormat { Png, Svg, Pdf, Csv, Gif, Html, Latex };
constexpr Spellings<FigureFormat, 7> figureFormats{{"png", "svg", "pdf", "csv", "gif", "html", "tex"}};

constexpr bool isMoving(FigureFormat format) {
    return format == FigureFormat::Gif || format == FigureFormat::Html;
}

struct FigureOptions {
    std::optional<int> panel{}; ///< All of them, without one.
    QSize size{1920, 1080};     ///< In pixels.
    int dpi = 170;              ///< How large text and lines are within those pixels.
    bool caption = false;
    Look look = Look::Light;
    CsvStyle csv{};
    bool isDocument = false; ///< For LaTeX, which has panels of its own.
};

/// What one frame of a moving figure adds.
struct FigureMoment {
    std::optional<double> time{};
    std::optional<Text> bannerLine{}; ///< With it, the banner stands at the top.
};

/// With the size and style that the scene was last exported in, if it has them.
FigureOptions withSetupOf(const Scene& scene, FigureOptions options);

/// A resolution at which the text suits a slide of this size.
int suitableDpi(QSize size, bool onePanel);
/// By the ending of the name. Throws InputError for any other.
FigureFormat formatOf(const QString& path);

/// What to compute for a figure. Throws InputError if its size or resolution is beyond the limits.
FrameRequest figureRequest(const Scene& scene, const FigureOptions& options);

// These draw afresh from a frame computed for figureRequest().
QImage renderFigure(const Frame& frame, const FigureOptions& options, const FigureMoment& moment = {});
QImage renderPreview(const Frame& frame, const FigureOptions& options, QSize room);
/// In a format that does not move. A PNG carries the whole scene, also when it shows one panel.
std::string encodeFigure(const Frame& frame, const Scene& scene, const FigureOptions& options,
                         FigureFormat format);
/// The slow half of making a PNG, which any thread may do.
std::string encodePng(const QImage& image, const Scene& scene);

} // namespace epiphase

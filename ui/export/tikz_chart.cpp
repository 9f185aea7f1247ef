#include "ui/export/tikz_chart.h"

#include "core/base/numbers.h"
#include "core/view/report/latex_blocks.h"
#include "ui/plot/chart_layout.h"
#include "ui/support/language.h"

namespace epiphase {
namespace {

/// At this many points per pixel, small LaTeX type is no larger than the text on the screen.
constexpr double pointsPerPixel = 0.72;

std::string tikzCoordinate(QPointF point) {
    return "(" + std::to_string(qRound(point.x())) + "," + std::to_string(qRound(point.y())) + ")";
}

/// Arrows are parabolic arcs, so one cubic Bézier curve through the midpoint reproduces each.
std::string tikzPath(const QPolygonF& line) {
    const QPointF from = line.front();
    const QPointF to = line.back();
    const QLineF chord(from, to);
    const auto offset = [&](QPointF point) {
        const QLineF normal = chord.normalVector().unitVector();
        return QPointF(normal.dx(), normal.dy()) *
               QPointF::dotProduct(point - from, {normal.dx(), normal.dy()});
    };
    const auto size = [&](QPointF point) { return offset(point).manhattanLength(); };
    const QPointF bulge = offset(*std::ranges::max_element(line, {}, size));
    if (!(bulge.manhattanLength() >= 1))
        return tikzCoordinate(from) + " -- " + tikzCoordinate(to);
    return tikzCoordinate(from) + " .. controls " + tikzCoordinate((2 * from + to + 4 * bulge) / 3) +
           " and " + tikzCoordinate((from + 2 * to + 4 * bulge) / 3) + " .. " + tikzCoordinate(to);
}

std::string colourOf(const Theme& theme, ColorRole colorRole) {
    const QColor color = theme.color(colorRole);
    return QString("{rgb,255:red,%1;green,%2;blue,%3}")
        .arg(color.red())
        .arg(color.green())
        .arg(color.blue())
        .toStdString();
}

} // namespace

std::string tikzOf(const Plot& plot, const FlowChart& chart) {
    // In print a small model is not enlarged.
    const QRectF area(0, 0, chart.room.x / chart.zoom, chart.room.y / chart.zoom);
    const QTransform toScreen = transformOnto(plot, area);
    const ChartLayout layout =
        layOutChart(chart, toScreen, area, {Look::Light, 1 / chart.zoom, Theme{}.minPixels()});
    const Theme& theme = layout.theme;
    const Wording wording = markupWording();
    const std::string unit = formatNumber(pointsPerPixel, 3) + "pt";
    const auto lengthOf = [](double pixels) { return formatNumber(pixels * pointsPerPixel, 3) + "pt"; };
    const QSizeF box = layout.boxes.front().size();
    std::string tikz = "\\begin{tikzpicture}[x=" + unit + ", y=-" + unit + ", >=stealth,\n";
    tikz +=
        "  box/.style={thick, rounded corners=2pt, inner sep=1pt, minimum width=" + lengthOf(box.width()) +
        ", minimum height=" + lengthOf(box.height()) + "},\n";
    tikz +=
        "  flow/.style={->, thick},\n  infection/.style={color=" + colourOf(theme, ColorRole::Bad) + "},\n";
    tikz += "  influence/.style={->, dashed, gray},\n  rate/.style={font=\\footnotesize, fill=white, inner "
            "sep=0.5pt}]\n";
    for (std::size_t k = 0; k < chart.boxes.size(); ++k)
        tikz += "\\node[box, draw=" + colourOf(theme, chart.boxes[k].colorRole) + "] at " +
                tikzCoordinate(layout.boxes[k].center()) + " {$" +
                latexMathematics(chart.boxes[k].name, wording) + "$};\n";
    for (const QPolygonF& line : layout.influences)
        tikz += line.size() < 2 ? "" : "\\draw[influence] " + tikzPath(line) + ";\n";
    const auto color = [&](std::size_t flow) { return chart.flows[flow].newInfection ? "infection, " : ""; };
    for (const ChartLayout::Label& label : layout.labels) {
        if (label.leader)
            tikz += "\\draw[dotted] " + tikzCoordinate(label.leader->p1()) + " -- " +
                    tikzCoordinate(label.leader->p2()) + ";\n";
        tikz += std::string("\\node[") + color(label.flow) + "rate] at " +
                tikzCoordinate(label.box.center()) + " {$\\displaystyle " +
                latexMathematics(chart.flows[label.flow].label, wording) + "$};\n";
    }
    for (std::size_t k = 0; k < layout.flows.size(); ++k)
        if (layout.flows[k].size() >= 2)
            tikz += std::string("\\draw[") + color(k) + "flow] " + tikzPath(layout.flows[k]) + ";\n";
    return tikz + "\\end{tikzpicture}\n";
}

} // namespace epiphase

#include "ui/export/svg_device.h"

#include <QPainterPath>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

namespace epiphase {
namespace {

using testing::HasSubstr;
using testing::Not;

SvgDrawing svgOf(const std::function<void(QPainter&)>& paint) {
    SvgDevice device({96, 48}, 1);
    QPainter painter(&device);
    paint(painter);
    painter.end();
    return device.drawing();
}

std::string textOf(const SvgGroup& group) {
    return (group.opening + group.rest).toStdString();
}

TEST(SvgDevice, APageHasItsSizeInMillimetresAndItsWordsEscaped) {
    const QString document =
        svgOf([](QPainter& painter) { painter.drawText(1, 20, "a < b"); }).document("&", "</desc>\1");
    EXPECT_THAT(document.toStdString(), HasSubstr(R"(width="25.4mm" height="12.7mm" viewBox="0 0 96 48")"));
    QXmlStreamReader reader(document);
    QStringList words;
    while (!reader.atEnd())
        if (reader.readNext() == QXmlStreamReader::Characters && !reader.isWhitespace())
            words << reader.text().toString();
    EXPECT_FALSE(reader.hasError());
    EXPECT_EQ(words.join("").toStdString(), "&</desc>a < b");
}

TEST(SvgDevice, DashesAreInPixelsAndLinesOfOneStyleShareAGroup) {
    const SvgDrawing drawing = svgOf([](QPainter& painter) {
        QPen pen(QColor(255, 0, 0, 51), 2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        pen.setDashPattern({4, 1.5});
        painter.setPen(pen);
        painter.setBrush(Qt::blue);
        painter.drawLine(QLineF(0, -0.01, 10.26, 5));
        painter.drawPolyline(QPolygonF({{1, 1}, {2, 2}, {2.01, 2}, {3, 1}}));
    });
    ASSERT_EQ(drawing.groups.size(), 1);
    EXPECT_EQ(
        textOf(drawing.groups[0]),
        R"(<g fill="none" stroke="#ff0000" stroke-opacity="0.2" stroke-width="2" stroke-linejoin="round")"
        R"( stroke-dasharray="8 3"><path d="M0,0 10.3,5"/><path d="M1,1 2,2 3,1"/></g>)");
}

TEST(SvgDevice, OnlyASubpathThatReturnsToItsStartIsClosed) {
    const SvgDrawing drawing = svgOf([](QPainter& painter) {
        QPainterPath path;
        path.addRect(0, 0, 2, 1);
        path.moveTo(5, 5);
        path.cubicTo(6, 5, 7, 6, 7, 7);
        painter.drawPath(path);
    });
    EXPECT_THAT(textOf(drawing.groups.at(0)), HasSubstr(R"(d="M0,0L2,0L2,1L0,1L0,0ZM5,5C6,5 7,6 7,7")"));
}

TEST(SvgDevice, ClipsIntersectInPageCoordinatesAndEndWithTheirState) {
    const SvgDrawing drawing = svgOf([](QPainter& painter) {
        painter.save();
        painter.setClipRect(QRect(0, 0, 30, 30));
        painter.save();
        painter.translate(10, 20);
        painter.setClipRect(QRect(0, 0, 50, 50), Qt::IntersectClip);
        painter.drawLine(0, 0, 9, 9);
        painter.restore();
        painter.drawLine(0, 0, 8, 8);
        painter.restore();
        painter.drawLine(0, 0, 7, 7);
    });
    ASSERT_EQ(drawing.groups.size(), 5);
    EXPECT_THAT(textOf(drawing.groups[0]), HasSubstr(R"(<rect x="10" y="20" width="20" height="10"/>)"));
    EXPECT_THAT(textOf(drawing.groups[1]), testing::StartsWith("<g clip-path=\"url(#clip10_20_20_10)\"><g "));
    EXPECT_THAT(textOf(drawing.groups[1]), HasSubstr("matrix(1 0 0 1 10 20)"));
    EXPECT_THAT(textOf(drawing.groups[3]), HasSubstr("#clip0_0_30_30"));
    EXPECT_THAT(textOf(drawing.groups[4]), Not(HasSubstr("clip")));
}

} // namespace
} // namespace epiphase

#pragma once

#include "core/view/picture/picture.h"

namespace epiphase {

/// Takes the points of a curve one by one, clips them to the view, and drops those that lie within a quarter
/// of a device pixel of a straight line. So the cost of drawing follows the pixels, and SVG needs no clip
/// paths.
class PathBuilder {
public:
    PathBuilder(const Plot& plot, Point pixels, double pixelRatio);

    /// A point that is not finite leaves a gap.
    void add(Point point);
    void lift() { add({notANumber, notANumber}); }
    std::vector<Path> finish();

    /// Whether the stretch between two points is long on the screen, and near enough to be seen.
    /// One that goes straight on from the last two points added may be longer.
    [[nodiscard]] bool needsDetail(Point from, Point to) const;
    [[nodiscard]] double pixelsBetween(Point a, Point b) const;

private:
    void extend(Point point);
    void endPath();
    [[nodiscard]] bool inside(Point point) const { return x_.contains(point.x) && y_.contains(point.y); }

    Range x_;
    Range y_;
    Point perUnit_;
    double tolerance_;
    std::vector<Path> paths_;
    Path current_;
    Point previous_{notANumber, notANumber};
    Point beforePrevious_{notANumber, notANumber};
    // The pending segment runs from the path's last point to `reached_`, and must stay within the wedge.
    std::optional<Point> reached_;
    double reach_ = 0;
    Point left_;
    Point right_;
};

/// The part of a polygon that is in the view.
Path clipPolygon(Path polygon, const Plot& plot);

} // namespace epiphase

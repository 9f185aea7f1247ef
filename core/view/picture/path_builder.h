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

    /// Whether the curve between two points needs more samples: the chord is long on the screen, and near
    /// enough to the view to be seen. A chord in line with the last two points added may be longer.
    [[nodiscard]] bool needsDetail(Point from, Point to) const;
    [[nodiscard]] double pixelsBetween(Point a, Point b) const;

private:
    void extend(Point point);
    void endPath();
    [[nodiscard]] bool inside(Point point) const { return x_.contains(point.x) && y_.contains(point.y); }

    Range x_;
    Range y_;
    Point pixelsPerUnit_;
    double tolerance_;
    std::vector<Path> paths_;
    Path current_;
    Point previous_{notANumber, notANumber};
    Point beforePrevious_{notANumber, notANumber};
    // Polyline simplification by cone intersection (Sklansky and Gonzalez 1980). The pending segment runs
    // from the path's last point to `pendingEnd_`, and must stay within the cone between `coneRight_` and
    // `coneLeft_`.
    std::optional<Point> pendingEnd_;
    double pendingLength_ = 0;
    Point coneLeft_;
    Point coneRight_;
};

/// The part of a polygon that is in the view, by Sutherland–Hodgman clipping (Sutherland and Hodgman 1974).
Path clipPolygon(Path polygon, const Plot& plot);

} // namespace epiphase

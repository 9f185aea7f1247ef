#pragma once

#include "core/base/point.h"
#include <vector>

namespace epiphase {

/// Finds for each arrow of a diagram the way that keeps clearest of the boxes and the arrows before it.
/// It works in pixels.
class ArrowRouter {
public:
    ArrowRouter(std::vector<Point> centres, Point boxSize, Point cell, Point room);

    Path between(int from, int to) { return curve(centres_[from], centres_[to], from, to); }
    /// From a box out into the open. `liked` is the direction taken if nothing is in the way.
    Path outward(int box, Point liked);
    /// From a box to a place on another arrow.
    Path toward(int box, Point target) { return curve(centres_[box], target, box, box); }

private:
    Path curve(Point from, Point to, int firstBox, int lastBox);
    [[nodiscard]] bool isIn(int box, Point point, double margin) const;
    [[nodiscard]] double costOf(const Path& path, int firstBox, int lastBox, double enough) const;
    Path keep(Path path, int firstBox, int lastBox);

    std::vector<Point> centres_;
    Point boxSize_;
    Point cell_;
    Point room_;
    std::vector<Point> inked_;
};

} // namespace epiphase

#pragma once

#include "core/base/point.h"
#include <vector>

namespace epiphase {

/// Routes the arrows of a diagram, in pixels, by a greedy heuristic of our own. Each arrow takes the one of a
/// few candidate paths that overlaps least with the boxes and with the earlier arrows.
class ArrowRouter {
public:
    ArrowRouter(std::vector<Point> centres, Point boxSize, Point cell, Point area);

    Path between(int from, int to) { return curve(centres_[from], centres_[to], from, to); }
    /// An arrow from a box to empty space. It takes the `preferred` direction if nothing is in the way.
    Path outward(int box, Point preferred);
    /// From a box to a place on another arrow.
    Path toward(int box, Point target) { return curve(centres_[box], target, box, box); }

private:
    Path curve(Point from, Point to, int firstBox, int lastBox);
    [[nodiscard]] bool isIn(int box, Point point, double margin) const;
    [[nodiscard]] double costOf(const Path& path, int firstBox, int lastBox, double cutoff) const;
    Path occupy(Path path, int firstBox, int lastBox);

    std::vector<Point> centres_;
    Point boxSize_;
    Point cell_;
    Point area_;
    std::vector<Point> occupied_;
};

} // namespace epiphase

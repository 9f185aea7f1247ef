#include "core/analysis/numerics/regions.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace epiphase {
namespace {

constexpr int side = 120;

Point centreOf(int cell) {
    const int row = cell / side;
    return {(cell % side + 0.5) / side, (row + 0.5) / side};
}

std::array<int, 4> neighboursOf(int cell) {
    return {cell - 1, cell + 1, cell - side, cell + side};
}

/// The cells on a curve or at the edge.
std::vector<int> wallsOf(const std::vector<Path>& curves) {
    std::vector<int> walls;
    for (int k = 0; k < side; ++k)
        walls.insert(walls.end(), {k, side * k, side * k + side - 1, side * (side - 1) + k});
    const auto indexOf = [](double coordinate) {
        return static_cast<int>(std::clamp(coordinate * side, 0.0, side - 1.0));
    };
    for (const Path& path : curves) {
        for (std::size_t k = 1; k < path.size(); ++k) {
            const int steps =
                1 +
                static_cast<int>(2 * side * std::hypot(path[k].x - path[k - 1].x, path[k].y - path[k - 1].y));
            for (int step = 0; step <= steps; ++step) {
                const Point point = between(path[k - 1], path[k], static_cast<double>(step) / steps);
                walls.push_back(indexOf(point.x) + side * indexOf(point.y));
            }
        }
    }
    return walls;
}

std::vector<int> depthsFrom(std::vector<int> queue) {
    std::vector<int> depths(std::size_t{side} * side, -1);
    for (const int wall : queue)
        depths[wall] = 0;
    for (std::size_t k = 0; k < queue.size(); ++k) {
        const int cell = queue[k];
        for (const int next : neighboursOf(cell)) {
            if (next < 0 || next >= side * side || depths[next] >= 0)
                continue;
            depths[next] = depths[cell] + 1;
            queue.push_back(next);
        }
    }
    return depths;
}

SquareRegion sampled(std::vector<int> cells, const std::vector<int>& depths) {
    constexpr std::size_t count = 5;
    const auto distance = [](int cell, Point point) {
        return std::hypot(centreOf(cell).x - point.x, centreOf(cell).y - point.y);
    };
    // Of equally deep cells, the one nearest to the middle.
    const int deepest = std::ranges::max(cells, {}, [&](int cell) {
        return depths[cell] - distance(cell, {0.5, 0.5});
    });
    SquareRegion region{{centreOf(deepest)}, static_cast<double>(depths[deepest]) / side};
    std::erase_if(cells, [&](int cell) { return 4 * depths[cell] < depths[deepest]; });
    const auto loneliness = [&](int cell) {
        double least = 2;
        for (const Point sample : region.samples)
            least = std::min(least, distance(cell, sample));
        return least;
    };
    while (region.samples.size() < count)
        region.samples.push_back(centreOf(std::ranges::max(cells, {}, loneliness)));
    return region;
}

} // namespace

std::vector<SquareRegion> regionsBetween(const std::vector<Path>& curves) {
    constexpr std::size_t minCells = 12;
    const std::vector<int> depths = depthsFrom(wallsOf(curves));
    std::vector<bool> isTaken(depths.size());
    std::vector<SquareRegion> regions;
    for (int first = 0; first < side * side; ++first) {
        if (depths[first] == 0 || isTaken[first])
            continue;
        std::vector<int> cells{first};
        isTaken[first] = true;
        for (std::size_t k = 0; k < cells.size(); ++k) {
            for (const int next : neighboursOf(cells[k])) {
                if (depths[next] > 0 && !isTaken[next])
                    cells.push_back(next);
                isTaken[next] = true;
            }
        }
        if (cells.size() >= minCells)
            regions.push_back(sampled(std::move(cells), depths));
    }
    return regions;
}

} // namespace epiphase

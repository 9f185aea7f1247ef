#include "core/analysis/numerics/regions.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace epiphase {
namespace {

constexpr int cellsPerSide = 120;

Point centreOf(int cell) {
    const int row = cell / cellsPerSide;
    return {(cell % cellsPerSide + 0.5) / cellsPerSide, (row + 0.5) / cellsPerSide};
}

std::array<int, 4> neighboursOf(int cell) {
    return {cell - 1, cell + 1, cell - cellsPerSide, cell + cellsPerSide};
}

/// The cells that lie on a curve or on the edge of the square.
std::vector<int> boundaryCellsOf(const std::vector<Path>& curves) {
    std::vector<int> boundary;
    for (int k = 0; k < cellsPerSide; ++k)
        boundary.insert(boundary.end(), {k, cellsPerSide * k, cellsPerSide * k + cellsPerSide - 1,
                                         cellsPerSide * (cellsPerSide - 1) + k});
    const auto indexOf = [](double coordinate) {
        return static_cast<int>(std::clamp(coordinate * cellsPerSide, 0.0, cellsPerSide - 1.0));
    };
    for (const Path& path : curves) {
        for (std::size_t k = 1; k < path.size(); ++k) {
            const double length = std::hypot(path[k].x - path[k - 1].x, path[k].y - path[k - 1].y);
            const int steps = 1 + static_cast<int>(2 * cellsPerSide * length);
            for (int step = 0; step <= steps; ++step) {
                const Point point = between(path[k - 1], path[k], static_cast<double>(step) / steps);
                boundary.push_back(indexOf(point.x) + cellsPerSide * indexOf(point.y));
            }
        }
    }
    return boundary;
}

/// Each cell's Manhattan distance from the given cells, by breadth-first search.
std::vector<int> distanceTransform(std::vector<int> queue) {
    std::vector<int> depths(std::size_t{cellsPerSide} * cellsPerSide, -1);
    for (const int boundaryCell : queue)
        depths[boundaryCell] = 0;
    for (std::size_t k = 0; k < queue.size(); ++k) {
        const int cell = queue[k];
        for (const int next : neighboursOf(cell)) {
            if (next < 0 || next >= cellsPerSide * cellsPerSide || depths[next] >= 0)
                continue;
            depths[next] = depths[cell] + 1;
            queue.push_back(next);
        }
    }
    return depths;
}

/// Farthest-point sampling (Gonzalez 1985) of a component's interior, from its deepest cell.
SquareRegion sampleComponent(std::vector<int> cells, const std::vector<int>& depths) {
    constexpr std::size_t count = 5;
    const auto distance = [](int cell, Point point) {
        return std::hypot(centreOf(cell).x - point.x, centreOf(cell).y - point.y);
    };
    // Ties go to the cell nearest to the centre of the square.
    const int deepest = std::ranges::max(cells, {}, [&](int cell) {
        return depths[cell] - distance(cell, {0.5, 0.5});
    });
    SquareRegion region{{centreOf(deepest)}, static_cast<double>(depths[deepest]) / cellsPerSide};
    std::erase_if(cells, [&](int cell) { return 4 * depths[cell] < depths[deepest]; });
    const auto distanceToSamples = [&](int cell) {
        double least = 2;
        for (const Point sample : region.samples)
            least = std::min(least, distance(cell, sample));
        return least;
    };
    while (region.samples.size() < count)
        region.samples.push_back(centreOf(std::ranges::max(cells, {}, distanceToSamples)));
    return region;
}

} // namespace

std::vector<SquareRegion> regionsBetween(const std::vector<Path>& curves) {
    constexpr std::size_t minCells = 12;
    const std::vector<int> depths = distanceTransform(boundaryCellsOf(curves));
    std::vector<bool> isVisited(depths.size());
    std::vector<SquareRegion> regions;
    for (int first = 0; first < cellsPerSide * cellsPerSide; ++first) {
        if (depths[first] == 0 || isVisited[first])
            continue;
        std::vector<int> cells{first};
        isVisited[first] = true;
        for (std::size_t k = 0; k < cells.size(); ++k) {
            for (const int next : neighboursOf(cells[k])) {
                if (depths[next] > 0 && !isVisited[next])
                    cells.push_back(next);
                isVisited[next] = true;
            }
        }
        if (cells.size() >= minCells)
            regions.push_back(sampleComponent(std::move(cells), depths));
    }
    return regions;
}

} // namespace epiphase

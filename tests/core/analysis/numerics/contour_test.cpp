#include "core/analysis/numerics/contour.h"

#include "tests/support/scenes.h"
#include <cmath>
#include <numbers>

namespace epiphase {
namespace {

TEST(Contour, ACircleIsOneClosedCurveAndAPoleIsNoZero) {
    const auto circle = [](Point p) { return p.x * p.x + p.y * p.y - 1; };
    const std::vector<Path> paths = contour(Grid::sample({-2, 2.1}, {-2, 2.1}, 30, circle), 0, circle);
    ASSERT_EQ(paths.size(), 1U);
    ASSERT_GT(paths[0].size(), 20U);
    EXPECT_EQ(paths[0].front(), paths[0].back());
    for (const Point point : paths[0])
        EXPECT_NEAR(circle(point), 0, 1e-4);
    const auto pole = [](Point p) { return 1 / (p.x - 0.123); };
    EXPECT_TRUE(contour(Grid::sample({-1, 1}, {-1, 1}, 30, pole), 0, pole).empty());
}

TEST(Contour, ThePositivePartOfARingHasItsArea) {
    const auto ring = [](Point p) { return (std::hypot(p.x, p.y) - 1) * (2 - std::hypot(p.x, p.y)); };
    double area = 0;
    for (const Path& polygon : positivePart(Grid::sample({-2.2, 2.1}, {-2.1, 2.3}, 100, ring))) {
        for (std::size_t k = 0; k < polygon.size(); ++k) {
            const Point next = polygon[(k + 1) % polygon.size()];
            area += (polygon[k].x * next.y - next.x * polygon[k].y) / 2;
        }
    }
    EXPECT_NEAR(area, 3 * std::numbers::pi, 0.01);
}

} // namespace
} // namespace epiphase

#include "core/view/picture/path_builder.h"

#include "tests/support/scenes.h"

#include <numbers>

namespace epiphase {
namespace {

TEST(PathBuilder, KeepsWithinAQuarterPixelWithFewPoints) {
    const Plot plot{{{.view = {-1.1, 1.1}}}, {{.view = {-1.1, 0.9}}}};
    PathBuilder builder(plot, {440, 400}, 1);
    for (int k = 0; k <= 100'000; ++k)
        builder.add({std::cos(k * 2e-5 * std::numbers::pi), std::sin(k * 2e-5 * std::numbers::pi)});
    const std::vector<Path> paths = builder.finish();
    ASSERT_EQ(paths.size(), 2U);
    EXPECT_LT(paths[0].size() + paths[1].size(), 80U);
    for (const Path& path : paths) {
        ASSERT_GT(path.size(), 5U);
        for (std::size_t k = 1; k < path.size(); ++k) {
            const Point middle = between(path[k - 1], path[k], 0.5);
            EXPECT_TRUE(plot.shows(path[k]));
            EXPECT_LT(200 * (1 - std::hypot(middle.x, middle.y)), 0.26);
        }
    }
}

} // namespace
} // namespace epiphase

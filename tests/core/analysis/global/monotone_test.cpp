#include "core/analysis/global/monotone.h"

#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::ElementsAre;

TEST(Monotone, SignPatterns) {
    const auto of = [](const Scene& scene) {
        System system(scene.problem());
        return findMonotone(system);
    };
    EXPECT_EQ(of(builtIn("dengue")).type, Monotone::Type::Competitive);
    EXPECT_THAT(of(builtIn("dengue")).signs, ElementsAre(1, -1, 1));
    EXPECT_EQ(of(builtIn("competition")).type, Monotone::Type::Competitive);
    EXPECT_EQ(of(builtIn("ross-macdonald")).type, Monotone::Type::Cooperative);
    EXPECT_EQ(of(builtIn("liu-levin-iwasa")).type, Monotone::Type::Neither);
}

} // namespace
} // namespace epiphase

#include "core/analysis/equilibria/quasi_steady_projection.h"

#include "tests/support/dengue.h"

namespace epiphase {
namespace {

TEST(QuasiSteadyProjection, PassesThroughTheEquilibria) {
    const Scene scene = builtIn("dengue");
    const System system(scene.problem());
    const Values endemic = DengueForms(scene).endemic();
    for (int hidden = 0; hidden < 3; ++hidden) {
        const int x = (hidden + 1) % 3;
        const int y = (hidden + 2) % 3;
        EXPECT_THAT(
            QuasiSteadyProjection(system, x, y, system.start()).stateAt(endemic[x], endemic[y])[hidden],
            isCloseTo(endemic[hidden]));
    }
    const System sir(builtIn("sir").problem());
    EXPECT_EQ(QuasiSteadyProjection(sir, 0, 2, sir.start()).stateAt(500, 200)[1], 63);
}

} // namespace
} // namespace epiphase

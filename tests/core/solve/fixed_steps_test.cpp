#include "core/solve/fixed_steps.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

double afterTenSteps(const char* text, FixedStepMethod method, double size) {
    const Scene scene = typed(text);
    return takeFixedSteps(scene.model->dynamics.ode, scene.runSettings.parameters, {1}, {method, 0, size, 10})
        .back()
        .at(0);
}

TEST(FixedSteps, EachMethodHasItsStabilityPolynomial) {
    const double z = -0.6;
    EXPECT_THAT(afterTenSteps("x' = -2 x", FixedStepMethod::Euler, 0.3), isCloseTo(std::pow(1 + z, 10)));
    EXPECT_THAT(afterTenSteps("x' = -2 x", FixedStepMethod::RungeKutta4, 0.3),
                isCloseTo(std::pow(1 + z + z * z / 2 + z * z * z / 6 + z * z * z * z / 24, 10)));
}

TEST(FixedSteps, TheStagesAreTakenAtTheirOwnTimes) {
    EXPECT_THAT(afterTenSteps("x' = t", FixedStepMethod::Euler, 1), isCloseTo(1 + 45));
    // Simpson's rule is exact for a cubic.
    EXPECT_THAT(afterTenSteps("x' = 4 t^3", FixedStepMethod::RungeKutta4, 0.2), isCloseTo(1 + 16));
}

} // namespace
} // namespace epiphase

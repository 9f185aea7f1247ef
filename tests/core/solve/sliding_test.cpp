#include "core/solve/events.h"
#include "tests/support/scenes.h"

#include <numbers>

namespace epiphase {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

Trajectory slidingOrbit(const std::string& text, double end,
                        const SolverOptions& options = {.tolerance = 1e-9}) {
    const InitialValueProblem problem = typed(text).problem();
    Trajectory orbit = advanceWithEvents(*problem.model, problem.parameters,
                                         OrbitRequest{problem.initialState(), 0, end}, options);
    EXPECT_EQ(orbit.termination, Termination::Finished) << text;
    EXPECT_EQ(orbit.endTime(), end) << text;
    return orbit;
}

TEST(Sliding, StaysOnASurfaceHoweverTheSwitchIsWritten) {
    for (const std::string rate :
         {"1 - 2 heav(x - 1)", "-sign(x - 1)", "heav(1 - x) - heav(x - 1)", "sign(1 - x)"}) {
        const std::string text = "x' = " + rate + "\ny' = x\nx(0) = 0; y(0) = 0";
        for (const bool keepSteps : {true, false})
            EXPECT_THAT(slidingOrbit(text, 3, {.keepSteps = keepSteps}).endState(),
                        Pointwise(DoubleNear(1e-7), Values{1, 2.5}))
                << rate;
    }
}

/// Treatment holds I at 100 while S falls as exp(−100 b t), until b S = g. Then the closed SIR model's first
/// integral holds.
TEST(Sliding, AnEpidemicIsHeldAtAThresholdAndLeavesIt) {
    const std::string text =
        "S' = -b S I\nI' = b S I - g I - u I heav(I - 100)\nR' = g I + u I heav(I - 100)\n"
        "b = 0.0005; g = 0.1; u = 1\nS(0) = 900; I(0) = 100; R(0) = 0";
    const Trajectory orbit = slidingOrbit(text, 100);
    EXPECT_THAT(orbit.stateAt(20),
                Pointwise(DoubleNear(1e-4), Values{900 / std::numbers::e, 100, 900 - 900 / std::numbers::e}));
    const Values end = orbit.endState();
    EXPECT_LT(end[1], 50);
    EXPECT_NEAR(end[0] + end[1] - 200 * std::log(end[0]), 300 - 200 * std::log(200), 1e-4);
    EXPECT_NEAR(end[0] + end[1] + end[2], 1000, 1e-9);
    EXPECT_LT(orbit.steps(), 2000);
}

/// With dry friction each half swing is 2 c shorter, and the mass sticks once |x| < c.
TEST(Sliding, DryFrictionCrossesThenSticks) {
    const Values end =
        slidingOrbit("x' = v\nv' = -x - c sign(v)\nc = 1\nx(0) = 6.5; v(0) = 0", 20).endState();
    EXPECT_THAT(end, Pointwise(DoubleNear(1e-6), Values{-0.5, 0}));
}

TEST(Sliding, FollowsACurvedOrMovingSurface) {
    const Values circle =
        slidingOrbit("x' = -y - x sign(x^2 + y^2 - 1)\ny' = x - y sign(x^2 + y^2 - 1)\nx(0) = 2; y(0) = 0",
                     10)
            .endState();
    EXPECT_THAT(circle, Pointwise(DoubleNear(1e-6), Values{std::cos(10), std::sin(10)}));
    EXPECT_NEAR(slidingOrbit("x' = -2 sign(x - sin(t))\nx(0) = 1", 10).endState()[0], std::sin(10), 1e-6);
}

TEST(Sliding, GoesOnAfterAnEventAndInEveryLane) {
    const std::string text = "x' = 1 - 2 heav(x - 1)\ny' = x\nx(0) = 0; y(0) = 0\n";
    EXPECT_THAT(slidingOrbit(text + "at t = 3: x = 0", 6).endState(),
                Pointwise(DoubleNear(1e-6), Values{1, 5}));
    std::vector<OrbitRequest> requests;
    for (int k = 0; k < 12; ++k)
        requests.push_back({{k / 12.0, 0}, 0, 3});
    const std::vector<Trajectory> orbits = integrate(buildModel(text)->dynamics.ode, {}, requests);
    for (int k = 0; k < 12; ++k)
        EXPECT_NEAR(orbits[k].endState()[1], 3 - std::pow(1 - k / 12.0, 2) / 2, 1e-6) << k;
}

} // namespace
} // namespace epiphase

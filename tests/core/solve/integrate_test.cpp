#include "core/solve/integrate.h"

#include "core/model/region.h"
#include "core/solve/rosenbrock.h"
#include "tests/support/dengue.h"

namespace epiphase {
namespace {

Trajectory solve(const Scene& scene, double end, const SolverOptions& solverOptions = {}) {
    return integrate(
        scene.model->dynamics.ode, scene.runSettings.parameters,
        OrbitRequest{scene.stateOf(scene.selectedInitialCondition()), scene.model->dynamics.startTime, end},
        solverOptions);
}

// The reference is SciPy's DOP853 at a relative tolerance of 1e-12.
TEST(Integrate, RealisticDengueIsAccurateBetweenWaves) {
    const Trajectory orbit = solve(builtIn("dengue", {}, "realistic"), 36500);
    const std::map<double, double> infected{{30, 0.3597782854},
                                            {365, 9.020001817e-19},
                                            {2000, 1.252751161e-54},
                                            {4865, 1.080628234e-4},
                                            {36500, 2.904928879e-4}};
    for (const auto& [time, value] : infected)
        EXPECT_THAT(orbit.stateAt(time)[1], isCloseTo(value, 1e-5)) << time;
    for (int day = 1; day <= 36500; ++day)
        ASSERT_THAT(orbit.stateAt(day), testing::Each(testing::Gt(0))) << day;
}

TEST(Integrate, AWaveReturnsOnTimeFromBelowTheSmallestDouble) {
    // I = exp((s - 60)²/2 - 1800), which falls to 1e-782 and is 1 again at s = 120.
    const Trajectory orbit = solve(typed("s' = 1\nI' = (s - 60) I\ns(0) = 0\nI(0) = 1"), 120);
    EXPECT_EQ(orbit.stateAt(60)[1], 0);
    EXPECT_THAT(orbit.stateAt(110)[1], isCloseTo(std::exp(-550.0), 1e-4));
    EXPECT_THAT(orbit.endState()[1], isCloseTo(1, 1e-4));
}

TEST(Integrate, TheDengueRegionIsInvariant) {
    Dice dice(4);
    for (int trial = 0; trial < 60; ++trial) {
        const Scene scene = randomDengue(dice);
        const double susceptible = dice.between(0, 1);
        const OrbitRequest request{
            {susceptible, (1 - susceptible) * (trial % 2 == 0 ? 1 : dice.between(0, 1)), trial % 3 * 0.5},
            0,
            3000};
        const Trajectory orbit = integrate(scene.model->dynamics.ode, scene.runSettings.parameters, request);
        ASSERT_EQ(orbit.termination, Termination::Finished) << trial;
        Region region(scene.model->dynamics.region, scene.runSettings.parameters);
        for (int k = 0; k <= 1000; ++k) {
            const Values state = orbit.stateAt(3.0 * k);
            ASSERT_TRUE(region.contains(state.data(), 1e-7) && std::ranges::min(state) >= 0)
                << trial << " at " << 3 * k;
        }
    }
}

TEST(Integrate, FirstModelsFollowTheirClosedForms) {
    const Trajectory si = solve(builtIn("si"), 30);
    const Trajectory generalised = solve(builtIn("si-generalised"), 30);
    const Trajectory sis = solve(builtIn("sis"), 30);
    const Trajectory sir = solve(builtIn("sir"), 30);
    const Trajectory hiv = solve(builtIn("hiv-aids"), 30);
    for (int step = 0; step < 40; ++step) {
        const double t = 0.73 * step;
        EXPECT_THAT(si.stateAt(t)[1], isCloseTo(1000 / (1 + 999 * std::exp(-0.5 * t)), 1e-6));
        EXPECT_THAT(generalised.stateAt(t)[0],
                    isCloseTo(1000 * std::pow(1 + (std::sqrt(1000) - 1) * std::exp(-0.25 * t), -2), 1e-6));
        EXPECT_THAT(sis.stateAt(t)[1],
                    isCloseTo(std::exp(0.3 * t) / (0.0005 * (std::exp(0.3 * t) - 1) / 0.3 + 1), 1e-6));
        EXPECT_NEAR(sir.stateAt(t)[1],
                    763 - sir.stateAt(t)[0] + 0.44 / 0.00218 * std::log(sir.stateAt(t)[0] / 762), 1e-4);
        EXPECT_THAT(hiv.stateAt(t)[0], isCloseTo(1000 * std::exp(-0.02 * t * t), 1e-6));
    }
}

TEST(Integrate, VariablesThatChangeSignAndTimeThatRunsBackward) {
    const Trajectory orbit = solve(typed("x'' = -x\nx(0) = 0\nx'(0) = 1"), -50);
    for (int step = 0; step <= 100; ++step)
        EXPECT_NEAR(orbit.stateAt(-0.5 * step)[0], std::sin(-0.5 * step), 1e-6);
}

TEST(Integrate, AVariableFedByRoundingNoiseDoesNotStall) {
    const Trajectory orbit =
        solve(typed("x' = 1 - 3x\ny' = (3x - 1) - y + (x + 0.1) - x - 0.1\nx(0) = 1/3\ny(0) = 0"), 1000);
    EXPECT_EQ(orbit.termination, Termination::Finished);
    EXPECT_NEAR(orbit.endState()[1], 0, 1e-9);
}

TEST(Integrate, ASwitchInTimeIsNeverSteppedOver) {
    const std::vector<std::pair<std::string, double>> pulses{{"heav(t - 500) heav(500.001 - t)", 1e-3},
                                                             {"heav(0.0005 - abs(t - 333.3))", 1e-3},
                                                             {"heav(2.5e-7 - (t - 777.7)^2)", 1e-3},
                                                             {"heav(0.001 - mod(t, 100))", 1e-2},
                                                             {"max(0, 0.001 - abs(t - 12.3))", 1e-6}};
    for (const auto& [pulse, area] : pulses) {
        EXPECT_THAT(solve(typed("x' = " + pulse + "\nx(0) = 0"), 1000).endState()[0], isCloseTo(area, 1e-6))
            << pulse;
        EXPECT_THAT(solve(typed("x' = " + pulse + "\nx(1000) = 0"), 0).endState()[0], isCloseTo(-area, 1e-6))
            << pulse;
    }
}

TEST(Integrate, ASwitchInTheStateIsPassed) {
    EXPECT_NEAR(solve(typed("x' = 1\ny' = heav(x - 100)\nx(0) = 0\ny(0) = 0"), 101).endState()[1], 1, 1e-6);
}

TEST(Integrate, StiffSystemsChangeMethodAndStayAccurateBetweenSteps) {
    const Trajectory forced = solve(typed("y' = -1e7 (y - cos(t)) - sin(t)\ny(0) = 1"), 100);
    EXPECT_TRUE(forced.turnedStiff);
    for (int step = 0; step < 270; ++step)
        ASSERT_NEAR(forced.stateAt(0.37 * step)[0], std::cos(0.37 * step), 1e-6);
    // Robertson's reactions; the reference is SciPy's Radau at 1e-12.
    const Trajectory robertson = solve(typed("a' = -0.04a + 1e4 b c\nb' = 0.04a - 1e4 b c - 3e7 b^2\nc' = "
                                             "3e7 b^2\na(0) = 1\nb(0) = 0\nc(0) = 0"),
                                       4e5);
    EXPECT_THAT(robertson.endState()[0], isCloseTo(4.938274521e-3, 1e-6));
    EXPECT_LT(robertson.steps(), 5000);
}

TEST(Integrate, GoesBackToExplicitStepsOnceTheStiffnessIsOver) {
    // The fast relaxation toward cos t ends near t = 5. An implicit method would take twice the steps for the
    // rest.
    const std::string waves = "x' = z\nz' = -x\nx(0) = 1\nz(0) = 0\ny(0) = 0\n";
    const Trajectory orbit = solve(typed(waves + "y' = z - 1e6 exp(-t^2) (y - x)"), 2000);
    EXPECT_TRUE(orbit.turnedStiff);
    EXPECT_LT(orbit.steps(), 1.2 * solve(typed(waves + "y' = z + 0 t"), 2000).steps());
    for (int time = 1; time < 2000; time += 7)
        ASSERT_NEAR(orbit.stateAt(time)[2], std::cos(time), 1e-5);
}

TEST(Rosenbrock, IsOfFourthOrderWhenTheFieldDependsOnTime) {
    const auto errorWith = [](int steps) {
        Rosenbrock stepper(
            1, [](const double* y, double t, double* slope) { *slope = std::cos(t) + std::sin(t) - *y; },
            [](const double*, double t, double* entries) {
                entries[0] = -1;
                entries[1] = std::cos(t) - std::sin(t);
            });
        Rosenbrock::Step step{{0.0}, {}, {}, {}, {}, {}};
        for (int k = 0; k < steps; ++k)
            stepper.step(Values(step.end), 2.0 * k / steps, 2.0 / steps, step);
        return std::abs(step.end[0] - std::sin(2.0));
    };
    EXPECT_NEAR(std::log2(errorWith(20) / errorWith(40)), 4, 0.3);
}

TEST(Integrate, FailuresEndTheOrbitWithTheirReason) {
    const Trajectory blowUp = solve(typed("y' = y^2\ny(0) = 1"), 2);
    EXPECT_EQ(blowUp.failure().render(), "The solution blows up at t = 1.");
    const Trajectory root = solve(typed("y' = sqrt(3 - t)\ny(0) = 0"), 5);
    EXPECT_EQ(root.termination, Termination::NotANumber);
    EXPECT_NEAR(root.endTime(), 3, 1e-9);
    EXPECT_EQ(solve(typed("y' = 1/y\ny(0) = 0"), 1).termination, Termination::NotANumber);
    EXPECT_EQ(solve(typed("x'' = -1e12 x\nx(0) = 1"), 1000, {.maxSteps = 5000}).termination,
              Termination::TooManySteps);
    EXPECT_TRUE(solve(typed("x' = -1/x\nx(0) = 1"), 1).failed());
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_EQ(solve(builtIn("dengue"), 400, {.stop = stop.get_token()}).termination, Termination::Cancelled);
}

TEST(Integrate, AnOrbitIsTheSameAloneAndInABatch) {
    const Scene scene = typed("x' = y\ny' = x^3 - x - 0.1 y + 0.1 cos(t)");
    Dice dice(5);
    std::vector<OrbitRequest> requests(40);
    for (OrbitRequest& request : requests)
        request = {{dice.between(-1.2, 1.2), dice.between(-0.5, 0.5)}, 0, dice.between(-5, 30)};
    const std::vector<Trajectory> batch = integrate(scene.model->dynamics.ode, {}, requests);
    for (std::size_t k = 0; k < requests.size(); ++k) {
        const Trajectory alone = integrate(scene.model->dynamics.ode, {}, requests[k]);
        EXPECT_EQ(batch[k].termination, alone.termination);
        EXPECT_EQ(batch[k].endState(), alone.endState());
    }
    EXPECT_GT(std::ranges::count(batch, Termination::BlewUp, &Trajectory::termination), 0);
}

TEST(Integrate, APopulationThatRunsOutStaysAtZeroAndTheRestGoOn) {
    for (const char* loss : {"S^0.5", "sqrt(S)", "S^0.2", "S^0.8"}) {
        const Scene scene =
            typed(std::string("S' = -f\nI' = f\nx' = -x\nS(0) = 4; I(0) = 0; x(0) = 1\nf = ") + loss);
        const Trajectory orbit = integrate(scene.model->dynamics.ode, {}, OrbitRequest{{4, 0, 1}, 0, 10});
        EXPECT_FALSE(orbit.failed()) << loss;
        EXPECT_THAT(orbit.endState(),
                    testing::ElementsAre(0, isCloseTo(4, 1e-7), isCloseTo(std::exp(-10), 1e-6)))
            << loss;
    }
}

} // namespace
} // namespace epiphase

#include "core/analysis/continuation/continuation.h"

#include "tests/support/dengue.h"
#include "tests/support/diagrams.h"

namespace epiphase {
namespace {

using Direction = Bifurcation::Direction;

void expectBranchesWithoutEvents(const Diagram& diagram) {
    EXPECT_FALSE(diagram.branches.empty());
    EXPECT_TRUE(diagram.events.empty());
}

TEST(Continuation, ANeutralSaddleIsNoHopfPoint) {
    expectBranchesWithoutEvents(along(typed("x' = r x + y\ny' = x"), "r", {-1, 1.3}));
}

TEST(Continuation, FindsAnIsolaAndClosesIt) {
    const Diagram diagram = along(typed("x' = 1 - (x - 3)^2 - (r - 2)^2"), "r", {0, 5});
    EXPECT_EQ(diagram.branches.size(), 1U);
    ASSERT_EQ(diagram.events.size(), 2U);
    EXPECT_THAT(diagram.events[0].value, isCloseTo(1));
    EXPECT_THAT(diagram.events[1].value, isCloseTo(3));
}

TEST(Continuation, DengueAlongEverySlider) {
    for (const char* preset : {"classroom", "realistic", "dies-out"}) {
        Scene scene = builtIn("dengue", {}, preset);
        for (int k = 0; k < 9; ++k) {
            SCOPED_TRACE(preset + scene.model->symbols.constants[k]);
            const auto formsAt = [&](double value) {
                Scene moved = scene;
                moved.runSettings.parameters[k] = value;
                return DengueForms(moved);
            };
            const Diagram diagram = continueEquilibria({scene.problem(), scene.sweepOf(k)});
            const bool crosses = (formsAt(scene.parameterRanges[k].range.low).r0 > 1) !=
                                 (formsAt(scene.parameterRanges[k].range.high).r0 > 1);
            ASSERT_EQ(diagram.events.size(), crosses ? 1U : 0U);
            const bool hasEndemicBranch = crosses || formsAt(scene.parameterRanges[k].range.low).r0 > 1;
            ASSERT_EQ(diagram.branches.size(), hasEndemicBranch ? 2U : 1U);
            EXPECT_THAT(diagram.branches, testing::Each(testing::SizeIs(testing::Gt(1U))));
            for (const Bifurcation& event : diagram.events) {
                EXPECT_THAT(formsAt(event.value).r0, isCloseTo(1));
                EXPECT_EQ(event.direction, Direction::Forward);
            }
            for (const Branch& branch : diagram.branches)
                for (const PointOnBranch& point : branch)
                    ASSERT_NEAR(point.state[1], point.state[1] == 0 ? 0 : formsAt(point.value).endemic()[1],
                                1e-7);
        }
    }
}

// The references are from SymPy and mpmath at 40 digits.
TEST(Continuation, KnownResultsOfTheBuiltInModels) {
    const std::vector<Bifurcation> vaccine = along(builtIn("sis-vaccination"), "beta", {1, 9}).events;
    ASSERT_EQ(vaccine.size(), 2U);
    EXPECT_THAT(vaccine[0].value, isCloseTo(4.173801121066));
    EXPECT_THAT(vaccine[1].value, isCloseTo(5.1418181818181825));
    EXPECT_EQ(vaccine[1].direction, Direction::Backward);
    const std::vector<Bifurcation> nonlinear = along(builtIn("sir-nonlinear"), "phi", {0, 40}).events;
    ASSERT_EQ(nonlinear.size(), 2U);
    EXPECT_THAT(nonlinear[0].value, isCloseTo(6.894223752194));
    EXPECT_THAT(nonlinear[1].value, isCloseTo(25.77341001916));
    const std::vector<Bifurcation> liu = along(builtIn("liu-levin-iwasa"), "N", {3, 7}).events;
    ASSERT_EQ(liu.size(), 2U);
    EXPECT_THAT(liu[0].value, isCloseTo(4.472135955));
    EXPECT_THAT(liu[1].period.value(), isCloseTo(7.584029782119));
    const std::vector<Bifurcation> sis = along(builtIn("sis"), "beta", {0, 0.001}).events;
    ASSERT_EQ(sis.size(), 1U);
    EXPECT_THAT(sis[0].value, isCloseTo(0.0002));
}

TEST(Continuation, ARateOfZeroIsNoBifurcation) {
    const Scene prey = typed("x' = a x - b x y\ny' = c x y - d y\na = 1; b = 0.1; c = 0.075; d = 1.5");
    const Scene pendulum = typed("x'' + c x' + g sin(x) = 0\nc = 0.2; g = 9.81");
    for (const Scene* scene : {&prey, &pendulum}) {
        ASSERT_FALSE(scene->model->parameterNames().empty());
        for (const std::string& name : scene->model->parameterNames()) {
            SCOPED_TRACE(name);
            expectBranchesWithoutEvents(along(*scene, name, {0, 2}));
        }
    }
    expectBranchesWithoutEvents(along(prey, "a", {-1, 2}));
    // The transcritical point of x' = r x − x² is a true one.
    EXPECT_EQ(along(typed("x' = r x - x^2"), "r", {-1, 1}).events.size(), 1U);
}

TEST(Continuation, ACentreIsNeitherStableNorUnstable) {
    int centres = 0;
    for (const Branch& branch : along(typed("x' = a x - x y\ny' = x y - y"), "a", {0.5, 2}).branches)
        for (const PointOnBranch& point : branch)
            centres += point.state[0] > 0 && point.stability == Stability::Undetermined ? 1 : 0;
    EXPECT_GT(centres, 100);
}

TEST(Continuation, ARangeFromZeroLosesNothingAndHoldsNoNaN) {
    const Scene hiv = typed("T' = s - 0.02 T + 0.03 T (1 - (T + L + A)/1500) - k V T\nL' = k V T - 0.023 "
                            "L\nA' = 0.003 L - 0.24 A\n"
                            "V' = 336 A - k V T - 2.4 V\ns = 10; k = 2.4e-5\ninfected: L, A, V");
    const Scene people = typed("S' = s - S I/N - 0.01 S\nI' = S I/N - 0.2 I\nR' = 0.19 I - 0.01 R\nN = S + I "
                               "+ R\ns = 10\ninfected: I");
    for (const Scene* scene : {&hiv, &people}) {
        const Diagram diagram = along(*scene, "s", {0, 20});
        EXPECT_EQ(diagram.branches.size(), 2U);
        EXPECT_EQ(diagram.events.size(), scene == &hiv ? 1U : 0U);
        EXPECT_EQ(diagram.events.size(), along(*scene, "s", {0.01, 20}).events.size());
        for (const Branch& branch : diagram.branches)
            for (const PointOnBranch& point : branch)
                ASSERT_TRUE(std::isfinite(point.value) && point.state.allFinite());
    }
    const Scene prey = typed("N' = N (1 - N/K) - N P/(1000 + N)\nP' = 0.5 N P/(1000 + N) - 0.25 P\nK = 5000");
    EXPECT_THAT(along(prey, "K", {0, 10'000}).events.at(1).value, isCloseTo(3000));
}

TEST(Continuation, AnInvaderThatLowersTheInfectionStillComesForwardAndOnce) {
    const Diagram diagram = along(typed("x' = 1e5 - 0.1 x - b x v\ny' = b x v - 0.5 y - 0.001 y z\nv' = 100 "
                                        "y - 5 v\nz' = 1e-5 y z - 0.1 z\n"
                                        "b = 2e-7\ninfected: y, v"),
                                  "b", {0, 5e-7});
    EXPECT_EQ(diagram.branches.size(), 3U);
    ASSERT_EQ(diagram.events.size(), 2U);
    EXPECT_THAT(diagram.events[1].value, isCloseTo(2.5e-8 / 0.95));
    EXPECT_EQ(diagram.events[1].direction, Bifurcation::Direction::Forward);
}

TEST(Continuation, TwoEventsWithinOneStepAreBothFound) {
    const std::vector<Bifurcation> pair =
        along(typed(radial("1e-6 - (r - 0.3217)^2 - q")), "r", {0, 1}).events;
    ASSERT_EQ(pair.size(), 2U);
    EXPECT_THAT(pair[1].value - pair[0].value, isCloseTo(0.002, 1e-6));
    // Beds that fill up put a Hopf point just past the threshold. The values are from SymPy and SciPy.
    const std::vector<Bifurcation> beds =
        along(typed("S' = 40 - b S (I + 0.3 H)/N - mu S\nI' = b S (I + 0.3 H)/N - (0.1 + mu) I - 0.2 I/(1 + "
                    "0.01 I)\n"
                    "H' = 0.2 I/(1 + 0.01 I) - (0.1 + mu) H\nR' = 0.1 I + 0.1 H - mu R\nN = S + I + H + "
                    "R\nmu = 4e-5; b = 0.9\ninfected: I, H"),
              "b", {0.05, 1})
            .events;
    ASSERT_EQ(beds.size(), 2U);
    EXPECT_THAT(beds[1].value, isCloseTo(0.1876367042, 1e-8));
}

TEST(Continuation, ASwitchThatBecomesAStepAtZeroIsNoBifurcation) {
    const Scene scene = typed("x' = tanh((x - 1)/w) - x/3\nw = 0.5 in [0, 0.6]");
    expectBranchesWithoutEvents(continueEquilibria({scene.problem(), scene.sweepOf(0)}));
}

TEST(Continuation, FindsAFoldAtACorner) {
    // Treatment saturates at I = c/k, where b (1 − I) = g + k.
    const Diagram treated =
        along(typed("I' = b I (1 - I) - g I - min(k I, c)\nb = 0.6; g = 0.1; k = 0.5; c = 0.05\ninfected: I"),
              "b", {0.2, 1});
    ASSERT_EQ(treated.events.size(), 3U);
    EXPECT_EQ(treated.events[2].type, Bifurcation::Type::Fold);
    EXPECT_THAT(treated.events[2].value, isCloseTo(0.6 / 0.9, 1e-7));
    EXPECT_THAT(treated.events[2].state[0], isCloseTo(0.1, 1e-6));

    for (const char* text : {"x' = abs(x - 1) + 0.3 - r\ny' = x - y", "x' = max(0.1 x, -0.2 x) + 0.3 - r",
                             "x' = r - 0.3 - 9 abs(x)"}) {
        const Diagram diagram = along(typed(text), "r", {-1, 1.3});
        ASSERT_EQ(diagram.events.size(), 1U) << text;
        EXPECT_THAT(diagram.events[0].value, isCloseTo(0.3, 1e-7)) << text;
    }
}

TEST(Continuation, ACornerThatTheBranchGoesOnFromIsNoFold) {
    expectBranchesWithoutEvents(along(typed("x' = r - 0.3 - max(0.1 x, 9 x)"), "r", {-1, 1.3}));
}

TEST(Continuation, EigenvaluesThatVanishOnALineOfEquilibriaAreNoHopfPoint) {
    expectBranchesWithoutEvents(
        along(typed("x' = r x - y\ny' = y (5 x/(1 + x) - 1 - 2 y/x)"), "r", {-0.3, 1.5}));
}

TEST(Continuation, ABranchThatEndsAtAPoleIsTracedOnce) {
    // As n goes to 0, the branch of coexistence reaches F + G = 0.
    const Diagram diagram = along(typed("A' = F^2/(F + G) * (1 - A - B) - 2 A\nF' = A + 0.1 B - 0.06 F\nB' = "
                                        "G (1 - A - B) - 2 B\nG' = 0.9 B - n G\nn = 0.08"),
                                  "n", {0, 0.25});
    ASSERT_EQ(diagram.branches.size(), 2U);
    for (const Branch& branch : diagram.branches)
        for (const PointOnBranch& point : branch)
            EXPECT_NEAR(0.9 * point.state[2], point.value * point.state[3], 1e-6) << point.value;
}

} // namespace
} // namespace epiphase

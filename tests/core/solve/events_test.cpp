#include "core/analysis/portrait/outbreak.h"
#include "core/scene/default_view/default_view.h"
#include "core/solve/events.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"
#include "tests/support/scenes.h"
#include <numbers>

namespace epiphase {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pointwise;

Trajectory solved(const Scene& scene, double end) {
    return advanceWithEvents(
        *scene.model, scene.runSettings.parameters,
        OrbitRequest{scene.stateOf(scene.selectedInitialCondition()), scene.model->dynamics.startTime, end},
        {.tolerance = 1e-10});
}

Trajectory solved(const std::string& text, double end) {
    return solved(typed(text), end);
}

Values jumpTimes(const Trajectory& orbit) {
    Values times;
    for (const int jump : orbit.jumps())
        times.push_back(orbit.time(jump));
    return times;
}

TEST(Events, RightSidesUseTheValuesFromBefore) {
    const Trajectory orbit = solved("x' = 0; y' = 0; x(0) = 1; y(0) = 2\nat t = 3: x = y; y = x", 5);
    EXPECT_THAT(orbit.stateAt(2.999), ElementsAre(1, 2));
    EXPECT_THAT(orbit.stateAt(3), ElementsAre(2, 1));
    EXPECT_THAT(jumpTimes(orbit), ElementsAre(3));
}

TEST(Events, RepeatedDosesSumAsAGeometricSeries) {
    const Trajectory orbit = solved("x' = -k x; k = 0.3; T = 2; x(0) = 0\nevery T from 1: x = x + 1", 40);
    const double kept = std::exp(-0.6);
    for (const int doses : {1, 2, 7, 20})
        EXPECT_THAT(orbit.stateAt(2 * doses - 0.5)[0],
                    isCloseTo(std::exp(-0.15) * (1 - std::pow(kept, doses)) / (1 - kept), 1e-8));
}

TEST(Events, APeriodIsCountedFromTheStartAndBothEndsOfTheSpanCount) {
    EXPECT_THAT(jumpTimes(solved("x' = 1; x(10) = 0\nevery 4: x = 0", 22)), ElementsAre(14, 18, 22));
    EXPECT_THAT(jumpTimes(solved("x' = 1; x(10) = 0\nevery 4 from 2: x = 0", 19)), ElementsAre(10, 14, 18));
    EXPECT_EQ(solved("x' = 1; x(0) = 0\nevery 0.1: x = 0", 99.95).jumps().size(), 999U);
    const Trajectory never = solved("x' = 1; T = 0\nevery T: x = 0", 9);
    EXPECT_TRUE(never.jumps().empty());
    EXPECT_EQ(never.termination, Termination::Finished);
}

TEST(Events, AStateEventIsLocatedToTheSolversAccuracyAndTheCurveBeforeItStaysTrue) {
    const Trajectory orbit = solved("x' = x; x(0) = 1\nwhen x > 2: x = 1", 2.5);
    const double doubling = std::numbers::ln2;
    EXPECT_THAT(jumpTimes(orbit), Pointwise(DoubleNear(1e-9), {doubling, 2 * doubling, 3 * doubling}));
    for (int k = 0; k < 250; ++k)
        EXPECT_THAT(orbit.stateAt(k / 100.0)[0], isCloseTo(std::exp(std::fmod(k / 100.0, doubling)), 1e-8));
}

TEST(Events, AConditionActsOnlyWhenItBecomesTrue) {
    const Trajectory orbit =
        solved("x' = y; y' = -x; n' = 0; x(0) = 1; y(0) = 0; n(0) = 0\nwhen x > 0.5: n = n + 1", 13);
    EXPECT_THAT(jumpTimes(orbit),
                Pointwise(DoubleNear(1e-8), {5 * std::numbers::pi / 3, 11 * std::numbers::pi / 3}));
}

TEST(Events, APeakThatBarelyPassesTheThresholdIsSeen) {
    const std::string wave = "x' = y; y' = -x; n' = 0; x(0) = 0; y(0) = 1; n(0) = 0\n";
    Dice dice(14);
    for (int trial = 0; trial < 40; ++trial) {
        const double end = dice.between(58.2, 64);
        EXPECT_EQ(solved(wave + "when x > 0.9999999: n = n + 1", end).endState()[2], 10) << end;
        EXPECT_EQ(solved(wave + "when x < 0.9999999: n = n + 1", end).endState()[2], 10) << end;
    }
    EXPECT_EQ(solved(wave + "when x > 1.0000001: n = n + 1", 60).endState()[2], 0);
}

TEST(Events, SimultaneousOnesActInOrderAndOneMayTriggerAnother) {
    const Trajectory orbit =
        solved("x' = 0; y' = 0; x(0) = 1; y(0) = 0\nwhen x > 5: y = x\nat 1: x = x + 1\nat 1: x = 3 x", 2);
    EXPECT_THAT(orbit.endState(), ElementsAre(6, 6));
}

TEST(Events, AnAccumulationEndsTheOrbit) {
    const Trajectory ball = solved("y'' = -2; y(0) = 1; y'(0) = 0\nwhen y < 0: y' = -0.5 y'", 10);
    EXPECT_EQ(ball.termination, Termination::EventsPiledUp);
    EXPECT_NEAR(ball.endTime(), 3, 1e-6);
    EXPECT_THAT(ball.failure().render(), HasSubstr("Events accumulate"));
    EXPECT_EQ(solved("x' = u; u = 1; x(0) = 0\nwhen x > 1: u = -1\nwhen x < 1: u = 1", 5).termination,
              Termination::EventsPiledUp);
    EXPECT_EQ(solved("x' = 1\nevery 1e-6: x = 0", 100).termination, Termination::TooManySteps);
    EXPECT_EQ(solved("x' = 1; x(0) = 0\nat 1: x = sqrt(-x)", 2).termination, Termination::NotANumber);
}

TEST(Events, AParameterThatChangesIsTheSameAsASwitchInTheRate) {
    const std::string rest = "; I' = f S I - g I; b = 0.5; g = 0.1; S(0) = 0.99; I(0) = 0.01; infected: I\n";
    Scene changed = typed("S' = -f S I; f = b" + rest + "R0 = f/g\nat t = 12: b = b/4");
    Scene switched = typed("S' = -f S I; f = b (1 - 0.75 heav(t - 12))" + rest);
    // An initial condition set by a click has a value for every variable.
    changed.setSelectedInitialCondition({{0.99, 0.01, 0.5}});
    for (Scene* scene : {&changed, &switched})
        scene->setParameter(scene->model->parameterNamed("b"), 0.4);
    EXPECT_THAT(Incidence(System(changed.problem()), solved(changed, 50)).total(),
                isCloseTo(Incidence(System(switched.problem()), solved(switched, 50)).total(), 1e-8));
    const FramePointer frame = frameOf(changed);
    EXPECT_THAT(frame->r0.value(), isCloseTo(4));
    EXPECT_THAT(frame->banner.headline.render(), HasSubstr("without the events"));
}

TEST(Events, AreDrawnAsJumpsAndMarkedAndWhatLeavesThemOutSaysSo) {
    const Scene scene = withDefaultView(typed("x' = 1 - x; x(0) = 1; t in [0, 5]\nevery 2: x = x/2"));
    const FramePointer frame = checked(buildFrame({scene}));
    const auto pictureOf = [&](const std::string& title) {
        const auto found = std::ranges::find(frame->pictures, title,
                                             [](const Picture& each) { return each.title.render(); });
        return frame->pictures.at(found - frame->pictures.begin());
    };
    const Plot plot = pictureOf("Time series").plot.value();
    EXPECT_EQ(curveNamed(plot, "x").paths.size(), 3U);
    EXPECT_EQ(std::ranges::count(plot.markers, Shape::Triangle, &Marker::shape), 2);
    EXPECT_EQ(markerNamed(plot, "event").at.x, 2);
    EXPECT_THAT(pictureOf("Equilibria").note.render(), HasSubstr("without the events"));
}

TEST(Events, TheDefaultTimeSpanIncludesThem) {
    EXPECT_GT(withDefaultView(typed("x' = -x\nat t = 300: x = 1")).endTime, 300);
    EXPECT_GT(withDefaultView(typed("x' = -x\nevery 365: x = 1")).endTime, 3 * 365);
}

TEST(Events, MistakesAreNamed) {
    const auto refused = [](const std::string& line) {
        return refusal([&] { typed("x' = -k x; k = 2 c; c = 1\n" + line); });
    };
    EXPECT_THAT(refused("at t = x: x = 0"), HasSubstr("only numbers and parameters"));
    EXPECT_THAT(refused("at t = 1: X = 0"), HasSubstr("Did you mean x?"));
    EXPECT_THAT(refused("at t = 1: k = 0"), HasSubstr("given by a formula"));
    EXPECT_THAT(refused("at t = 1: x = 0; x = 1"), HasSubstr("twice"));
    EXPECT_THAT(refused("at t = 1:"), HasSubstr("a change such as"));
    EXPECT_THAT(refused("every 0: x = 1"), HasSubstr("must be positive"));
    EXPECT_THAT(refused("when x = 1: x = 0"), HasSubstr("one comparison"));
    EXPECT_THAT(refused("x(0) = 1; t in [-1, 1]\nat 1: x = 0"), HasSubstr("backward in time"));
    EXPECT_EQ(refused("at = 1; infected: x"), "(accepted)");
}

TEST(TimeSpan, MayBeginBeforeTheInitialTime) {
    const FramePointer frame = frameOf(typed("y' = -1; y(0) = 0; t in [-20, 0]"));
    const Trajectory& past = frame->analysis->backwardOrbits.front();
    EXPECT_THAT(past.stateAt(-20)[0], isCloseTo(20));
    const Trajectory growth = solved("x' = x; x(0) = 1", 2).reversed();
    EXPECT_THAT(growth.stateAt(0.37)[0], isCloseTo(std::exp(0.37)));
    EXPECT_TRUE(std::ranges::any_of(frame->pictures, [](const Picture& picture) {
        return picture.plot && !picture.plot->series.empty();
    }));
    for (const Picture& picture : frame->pictures)
        EXPECT_TRUE(!picture.plot || picture.plot->series.empty() || picture.plot->x.view.low == -20);
}

TEST(TimeSwitches, AreAllFoundHoweverLongTheSpan) {
    const double shareOn = 0.5 - std::asin(0.9) / std::numbers::pi;
    // At 4096 weeks each cell of the first scan is one period long.
    for (const double weeks : {10.0, 1000.0, 2048.0, 4096.0, 4160.0, 12'288.0})
        EXPECT_THAT(solved("x' = heav(sin(2 pi t/7) - 0.9)\nx(0) = 0", 7 * weeks).endState()[0],
                    isCloseTo(7 * weeks * shareOn, 1e-8))
            << weeks;
}

TEST(TimeSwitches, OneMayCoincideWithAnEventOrTheEnd) {
    const std::string text = "x' = -x heav(t - 30)\nx(0) = 1\n";
    const Trajectory orbit = solved(text + "at t = 30: x = x/2", 32);
    EXPECT_EQ(orbit.failure().render(), "");
    EXPECT_THAT(orbit.endState()[0], isCloseTo(std::exp(-2) / 2, 1e-8));
    EXPECT_EQ(solved(text, 30).endTime(), 30);
}

} // namespace
} // namespace epiphase

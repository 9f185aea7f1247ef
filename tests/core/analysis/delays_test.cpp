#include "core/base/numbers.h"
#include "core/solve/events.h"
#include "tests/support/cycles.h"
#include "tests/support/diagrams.h"
#include "tests/support/equilibria.h"
#include "tests/support/fits.h"
#include "tests/support/notation.h"

#include <numbers>

namespace epiphase {
namespace {

using std::numbers::pi;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;

double valueAt(const std::string& text, double time, Dialect dialect = Dialect::Epiphase) {
    const InitialValueProblem problem = typed(text, dialect).problem();
    const Trajectory orbit =
        advanceWithEvents(*problem.model, problem.parameters, OrbitRequest{problem.initialState(), 0, time},
                          {.tolerance = 1e-10});
    EXPECT_EQ(orbit.termination, Termination::Finished) << text;
    return orbit.endState().front();
}

/// The method of steps for x′ = −x(t − τ), with x = 1 before the start.
double byMethodOfSteps(double delay, double time) {
    double sum = 1;
    for (int k = 1; time > (k - 1) * delay; ++k)
        sum += (k % 2 == 0 ? 1 : -1) * std::exp(k * std::log(time - (k - 1) * delay) - std::lgamma(k + 1));
    return sum;
}

TEST(Delays, FollowTheMethodOfStepsHoweverShortTheDelay) {
    for (const double delay : {1.0, 0.3, 1e-3, 1e-5})
        EXPECT_THAT(valueAt("x' = -x(t - tau)\nx(0) = 1\ntau = " + exactNumber(delay), 4),
                    DoubleNear(byMethodOfSteps(delay, 4), 1e-8))
            << delay;
    EXPECT_THAT(valueAt("x' = -x(t - tau)\nx(0) = 1; tau = 0", 4), isCloseTo(std::exp(-4), 1e-8));
}

TEST(Delays, TheHistoryGivesTheStartUnlessThatIsStated) {
    EXPECT_THAT(valueAt("x' = -x(t - pi/2)\nhistory: x = cos(t)", 10), DoubleNear(std::cos(10), 1e-7));
    // x is 2 up to t = 1, and 2 + 2 (t − 1) up to t = 2.
    EXPECT_THAT(valueAt("x' = x(t - 1)\nhistory: x = 0\nx(0) = 2", 3), isCloseTo(7));
}

TEST(Delays, SeveralDelaysAndEventsSendTheirJumpsForward) {
    EXPECT_THAT(valueAt("x' = y(t - 1) + y(t - 2.5)\ny' = 0\nx(0) = 0; y(0) = 0\nat t = 1: y = 1", 5),
                isCloseTo(3 + 1.5));
}

TEST(Delays, XppautsHistoryIsZeroUnlessItIsGiven) {
    EXPECT_THAT(valueAt("x'=delay(x,1)\ninit x=2\n@ delay=2", 3, Dialect::Xppaut), isCloseTo(7));
    EXPECT_THAT(valueAt("x'=-delay(x,pi/2)\nx(0)=cos(t)\ninit x=1\n@ delay=2", 10, Dialect::Xppaut),
                DoubleNear(std::cos(10), 1e-7));
}

TEST(Delays, TheRootsAreThoseOfLambertsFunction) {
    const std::vector<Complex> roots =
        equilibriaOf(typed("x' = -x(t - 1)\nx(0) = 1")).isolated.at(0).eigenvalues;
    ASSERT_GE(roots.size(), 6);
    EXPECT_THAT(roots[0].real(), isCloseTo(-0.318131505204764));
    for (int branch = 0; branch < 3; ++branch) {
        const Complex root = roots[2 * static_cast<std::size_t>(branch)];
        EXPECT_LT(std::abs(root * std::exp(root) + 1.0), 1e-10);
        EXPECT_EQ(std::floor(root.imag() / (2 * pi)), branch);
    }
}

TEST(Delays, HutchinsonsEquationOscillatesBeyondHalfOfPi) {
    const Scene scene = typed("N' = r N (1 - N(t - tau))\nr = 0.5; tau = 2\nN(0) = 0.5\nt in [0, 100]");
    const Diagram diagram = along(scene, "tau", {0.1, 4});
    ASSERT_EQ(diagram.events.size(), 1);
    EXPECT_EQ(diagram.events[0].type, Bifurcation::Type::Hopf);
    EXPECT_THAT(diagram.events[0].value, isCloseTo(pi));
    EXPECT_THAT(diagram.events[0].period.value(), isCloseTo(4 * pi));

    // Near the Hopf point the amplitude is the square root of 40 (rτ − π/2)/(3π − 2).
    const CycleBranch envelope = cycleDiagramOf(scene, diagram, false).branches.at(0);
    EXPECT_THAT(envelope.front().value, isCloseTo(pi));
    const CyclePoint& near = envelope.at(1);
    EXPECT_THAT(near.range[0].width() / 2,
                isCloseTo(std::sqrt(40 * (near.value - pi) / 2 / (3 * pi - 2)), 0.05));
}

TEST(Delays, AFixedLatentPeriodDiscountsR0ByItsSurvival) {
    const std::string seir = "S' = mu - beta S I - mu S\n"
                             "E' = beta S I - exp(-mu tau) beta S(t - tau) I(t - tau) - mu E\n"
                             "I' = exp(-mu tau) beta S(t - tau) I(t - tau) - (gamma + mu) I\n"
                             "R' = gamma I - mu R\nbeta = 0.6; gamma = 0.2; tau = 5\n"
                             "S(0) = 0.999; E(0) = 0; I(0) = 0.001; R(0) = 0\nhistory: I = 0\n";
    for (const std::string infected : {"\ninfected: I", "\ninfected: E, I"})
        for (const double mu : {0.02, 0.0})
            EXPECT_THAT(r0Of(seir + "mu = " + exactNumber(mu).append(infected)),
                        isCloseTo(0.6 * std::exp(-5 * mu) / (0.2 + mu)))
                << mu << infected;
}

TEST(Delays, AFixedInfectiousPeriodGivesR0AsRateTimesDuration) {
    EXPECT_THAT(r0Of("S' = -beta S I\nI' = beta S I - beta S(t - D) I(t - D)\nR' = beta S(t - D) I(t - D)\n"
                     "beta = 0.5; D = 4\nS(0) = 0.999; I(0) = 0.001; R(0) = 0\nhistory: I = 0\ninfected: I"),
                isCloseTo(2));
}

TEST(Delays, FixedImmunityConservesItsIntegral) {
    const Scene scene =
        typed("S' = -beta S I + gamma I(t - w)\nI' = beta S I - gamma I\n"
              "beta = 0.5; gamma = 0.2; w = 10\nS(0) = 0.99; I(0) = 0.01\nhistory: I = 0\ninfected: I");
    // S + I + γ w I = 1 at a steady state.
    EXPECT_THAT(toValues(equilibriaOf(scene).isolated.at(1).state),
                ElementsAre(isCloseTo(0.4), isCloseTo(0.2)));
}

TEST(Delays, AFitRecoversTheDelay) {
    const std::string model = "N' = r N (1 - N(t - tau))\nN(0) = 0.2\n";
    const CaseData data = exactData(typed(model + "r = 0.6; tau = 2"), ColumnKind::Prevalence, "N", 20);
    const Scene result = fitted(freeing(typed(model + "r = 0.5; tau = 1.5"), data, {"r", "tau"}));
    EXPECT_THAT(result.runSettings.parameters, ElementsAre(isCloseTo(0.6, 1e-5), isCloseTo(2, 1e-5)));
}

TEST(Delays, OtherKindsOfDelayAreRefusedByName) {
    EXPECT_THAT(refusalOf("x' = -x(t - x)"), HasSubstr("must be constant"));
    EXPECT_THAT(refusalOf("x' = -x(t + 1)"), HasSubstr("in the future"));
    EXPECT_THAT(refusalOf("x' = -x'(t - 1) - x"), HasSubstr("neutral"));
    EXPECT_THAT(refusalOf("x' = -x\nhistory: x = 1"), HasSubstr("needs a delay"));
    EXPECT_THAT(refusalOf("x' = -x(t - 1)\nhistory: x = x + t"), HasSubstr("only t, numbers and parameters"));
}

TEST(Delays, OnlyTheHopfPointThatChangesStabilityIsListed) {
    const Scene blowflies =
        typed("N' = P N(t - tau) exp(-N(t - tau)/4) - delta N\nP = 8; delta = 0.175; tau = 2\nN(0) = 2");
    const Diagram diagram = along(blowflies, "tau", {1, 12});
    ASSERT_EQ(diagram.events.size(), 1);
    const double slope = std::log(8 / 0.175) - 1;
    EXPECT_THAT(diagram.events[0].value,
                isCloseTo(std::acos(-1 / slope) / (0.175 * std::sqrt(slope * slope - 1))));
}

TEST(Delays, AZeroRootLeavesTheOthersAsTheyAre) {
    const auto rootsOf = [](const std::string& text) {
        System system(typed(text).problem());
        return spectrumAt(system, Vector::Zero(system.size())).eigenvalues;
    };
    EXPECT_THAT(rootsOf("x' = -x x(t - 1)"), ElementsAre(Complex()));
    const std::vector<Complex> roots = rootsOf("x' = -x x(t - 1)\ny' = -y(t - 0.1)");
    ASSERT_GT(roots.size(), 1);
    EXPECT_THAT(roots[1].real(), DoubleNear(-std::exp(-0.1 * roots[1].real()), 1e-9));
}

TEST(Delays, ASpanFarBeyondTheStepLimitIsGivenUpEarly) {
    const InitialValueProblem problem = typed("x' = 1 - x(t - 1e-6)\nx(0) = 2").problem();
    const Trajectory orbit =
        advanceWithEvents(*problem.model, problem.parameters, OrbitRequest{problem.initialState(), 0, 1e9},
                          {.maxSteps = 5'000'000});
    EXPECT_EQ(orbit.termination, Termination::TooManySteps);
    EXPECT_LT(orbit.steps(), 200'000);
}

TEST(Delays, AMultipleZeroRootLeavesTheStabilityUndetermined) {
    for (const char* text : {"x' = x - x(t - 1) - x^3", "x' = 1.5 x - 2 x(t - 1) + 0.5 x(t - 2) - x^3"}) {
        System system(typed(text).problem());
        EXPECT_EQ(spectrumAt(system, Vector::Zero(1)).stability, Stability::Undetermined) << text;
    }
    // Beside the root near 0, λ = a (1 − exp(−λ)) − 1e-11 has one near 2 (a − 1).
    System system(typed("x' = 1.00002 (x - x(t - 1)) - 1e-11 x").problem());
    EXPECT_THAT(spectrumAt(system, Vector::Zero(1)).eigenvalues.front().real(), DoubleNear(4e-5, 2e-6));
}

TEST(Delays, ALineOfEquilibriaWithinOneLevelSetIsTracedOnce) {
    // Every constant solution has x − ∫x = 0.
    System system(typed("x' = x - x(t - 1)\nx in [0, 2]\nx(0) = 0.3").problem());
    const std::vector<Continuum> lines = findEquilibria(system).continua;
    ASSERT_EQ(lines.size(), 1);
    const auto [low, high] = std::minmax(lines[0].states.front()[0], lines[0].states.back()[0]);
    EXPECT_NEAR(low, 0, 1e-5);
    EXPECT_NEAR(high, 2, 1e-5);
}

} // namespace
} // namespace epiphase

#include "core/base/numbers.h"
#include "core/view/report/fit_report.h"
#include "tests/support/fits.h"

#include <numbers>

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string warningsOf(const Fit& fit) {
    return Text::join(fitWarnings(fit), "\n").render();
}

// The references for the school are SciPy's least_squares and brentq, over solve_ivp at 1e-12.
TEST(Fitting, FindsTheSchoolsLeastSquaresFromAnyGuess) {
    Dice dice(1);
    for (int trial = 0; trial < 30; ++trial) {
        Scene scene = freeing(schoolModel(), schoolData(), {"beta", "gamma"});
        apply({.values = {{"beta", dice.overDecades(0.01, 100)}, {"gamma", dice.overDecades(0.005, 50)}}},
              scene);
        const Scene best = fitted(scene);
        EXPECT_THAT(parameter(best, "beta"), isCloseTo(1.669226132, 1e-6));
        EXPECT_THAT(parameter(best, "gamma"), isCloseTo(0.4434502077, 1e-6));
        EXPECT_THAT(best.fit()->sumOfSquares, isCloseTo(4121.941483, 1e-7));
        EXPECT_THAT(best.fit()->r0->value, isCloseTo(3.764179388, 1e-6));
    }
}

TEST(Fitting, GivesPoissonProfilesAndSaysThatTheyAreTooNarrow) {
    const Fit fit = fitOf(freeing(schoolModel(), schoolData(), {"beta", "gamma"}, Likelihood::Poisson));
    EXPECT_THAT(fit.estimates[0].value, isCloseTo(1.6894346, 1e-6));
    EXPECT_THAT(fit.estimates[0].low.value, isCloseTo(1.659747956, 1e-5));
    EXPECT_THAT(fit.estimates[0].high.value, isCloseTo(1.719654333, 1e-5));
    EXPECT_THAT(fit.aic, isCloseTo(4 - 2 * fit.logLikelihood));
    EXPECT_THAT(warningsOf(fit), HasSubstr("too narrow"));
}

TEST(Fitting, R0HasTheIntervalThatItHasAsAParameter) {
    for (const Likelihood likelihood :
         {Likelihood::Squares, Likelihood::Poisson, Likelihood::NegativeBinomial}) {
        const Estimate derived =
            *fitOf(freeing(schoolModel(), schoolData(), {"beta", "gamma"}, likelihood)).r0;
        const Estimate direct = fitOf(freeing(schoolModel("beta = r gamma; r = 2; gamma = 1"), schoolData(),
                                              {"r", "gamma"}, likelihood))
                                    .estimates[0];
        EXPECT_THAT(derived.low.value, isCloseTo(direct.low.value, 1e-4));
        EXPECT_THAT(derived.high.value, isCloseTo(direct.high.value, 1e-4));
    }
}

TEST(Fitting, AStraightLineHasStudentsIntervalAndBand) {
    const CaseData data{.times = {0, 1, 2, 3, 4},
                        .columns = {{"y", ColumnKind::Prevalence, "x", {1, -1, -2, -6, -7}}}};
    const Fit fit = fitOf(freeing(typed("x' = a\na = 1\nx(0) = 0"), data, {"a", "x(0)"}));
    const double spread = std::sqrt(1.9 / 3);
    const double student = 3.182446305;
    EXPECT_THAT(fit.estimates[0].value, isCloseTo(-2.1, 1e-7));
    EXPECT_THAT(fit.estimates[1].value, isCloseTo(1.2, 1e-7));
    EXPECT_THAT(fit.estimates[0].high.value, isCloseTo(-2.1 + student * spread / std::sqrt(10), 1e-3));
    EXPECT_THAT(fit.bands[0].high.front(), isCloseTo(1.2 + student * spread * std::sqrt(0.6), 1e-6));
    EXPECT_THAT(fit.logLikelihood, isCloseTo(-2.5 * (std::log(2 * std::numbers::pi * 1.9 / 5) + 1), 1e-8));
    EXPECT_FALSE(fit.r0);
}

// The size solves the score equation, by SciPy.
TEST(Fitting, ANegativeBinomialsMeanIsTheAverage) {
    const CaseData data{.times = {0, 1, 2, 3, 4, 5},
                        .columns = {{"y", ColumnKind::Incidence, "a", {0, 14, 3, 1, 22, 8}}}};
    const Fit fit = fitOf(freeing(typed("x' = -x\na = 1\na > 0"), data, {"a"}, Likelihood::NegativeBinomial));
    EXPECT_THAT(fit.estimates[0].value, isCloseTo(8, 1e-5));
    EXPECT_THAT(*fit.size, isCloseTo(0.747350602, 1e-5));
    EXPECT_THAT(fit.logLikelihood, isCloseTo(-18.737307011, 1e-8));
}

TEST(Fitting, NamesWhatIsNotIdentifiableAndStillGivesR0) {
    const Fit fit = fitOf(freeing(schoolModel("beta = c q; c = 4; q = 0.3; gamma = 0.5; idle = 2"),
                                  schoolData(), {"c", "gamma", "q", "idle"}));
    EXPECT_THAT(fit.nonIdentifiable, ElementsAre(ElementsAre("c", "q")));
    EXPECT_EQ(fit.estimates[0].high.value, infinity);
    EXPECT_THAT(fit.estimates[3].value, isCloseTo(2));
    EXPECT_THAT(warningsOf(fit), HasSubstr("c and q are not identifiable"));
    EXPECT_THAT(warningsOf(fit), HasSubstr("idle is not identifiable from these data"));
    const std::vector<Text> lines = estimateLines(fit);
    ASSERT_EQ(lines.size(), 5U);
    EXPECT_EQ(lines[0].render(), "c = " + formatNumber(fit.estimates[0].value, 3) + "  (not identifiable)");
    EXPECT_EQ(lines[1].render(), "gamma = 0.443  (0.412 to 0.479)");
    EXPECT_EQ(lines[3].render(), "idle = 2  (not identifiable)");
    EXPECT_EQ(lines[4].render(), "R0 = 3.76  (3.51 to 4.04)");
}

TEST(Fitting, DenguesBitingRateAndTransmissionProbabilityAreNotIdentifiable) {
    Scene truth = builtIn("dengue", {{"b", 0.5}});
    truth.runSettings.orbits = {{{0.999, 0.001, 0}}};
    CaseData data = exactData(truth, ColumnKind::Incidence, "0.02 N_H new_cases", 20, 7);
    for (double& value : data.columns[0].values)
        value = std::round(value);
    const Fit fit = fitOf(freeing(truth, data, {"b", "beta_H"}, Likelihood::Poisson));
    EXPECT_THAT(fit.nonIdentifiable, ElementsAre(ElementsAre("b", "beta_H")));
    EXPECT_LT(fit.r0->high.value, 1.5 * fit.r0->low.value);
}

TEST(Fitting, AValueAtItsLimitComesAwayWhenAnotherIsProfiled) {
    // The best q would be above 1. Along c q = constant the fit barely changes, so c's interval must be long.
    const CaseData data{.times = {1, 2, 3, 4},
                        .columns = {{"y", ColumnKind::Prevalence, "c q t + q/100", {3.1, 4.9, 7.1, 8.9}}}};
    const Fit fit = fitOf(freeing(typed("x' = -x\nc = 1; q = 0.5\n0 <= q <= 1\nc > 0"), data, {"c", "q"}));
    EXPECT_THAT(fit.estimates[1].value, isCloseTo(1, 1e-6));
    EXPECT_TRUE(fit.estimates[0].high.isOpen);
}

TEST(Fitting, KeepsToTheModelsLimits) {
    const Scene bounded =
        fitted(freeing(schoolModel("beta = 1; gamma = 0.5; beta < 1.5"), schoolData(), {"beta", "gamma"}));
    EXPECT_LT(parameter(bounded, "beta"), 1.5);
    EXPECT_THAT(warningsOf(*bounded.fit()), HasSubstr("beta is on its limit, 1.5"));

    // The nearest point to (2, 1) with p + q ≤ 1.5.
    const CaseData data{
        .times = {0, 1},
        .columns = {{"p", ColumnKind::Prevalence, "p", {2, 2}}, {"q", ColumnKind::Prevalence, "q", {1, 1}}}};
    const Scene joint = fitted(freeing(typed("x' = -x\np = 0.1; q = 0.9\np + q <= 1.5"), data, {"p", "q"}));
    EXPECT_THAT(parameter(joint, "p"), isCloseTo(1.25, 1e-4));
    EXPECT_THAT(parameter(joint, "q"), isCloseTo(0.25, 1e-4));
}

TEST(Fitting, FindsTheDayOfACampaignAndOfASwitch) {
    for (const char* change : {"beta = 0.5\nat t = day: beta = 0.1", "beta = 0.5 - 0.4 heav(t - day)"}) {
        const Scene truth = schoolModel(std::string("gamma = 0.2; day = 12.3\n") + change);
        Scene scene =
            freeing(truth, exactData(truth, ColumnKind::Incidence, "new_cases", 30), {"day", "gamma"});
        apply({.values = {{"day", 5}, {"gamma", 0.3}}}, scene);
        EXPECT_THAT(parameter(fitted(scene), "day"), isCloseTo(12.3, 1e-5)) << change;
    }
}

TEST(Fitting, RefusesWhatCannotBeFittedAndStopsWhenAsked) {
    const auto refusalOf = [](const Scene& scene) { return refusal([&] { fitted(scene); }); };
    EXPECT_THAT(refusalOf(schoolModel()), HasSubstr("no data"));
    EXPECT_THAT(refusalOf(freeing(schoolModel(), schoolData(), {})), HasSubstr("at least one"));
    EXPECT_THAT(refusalOf(freeing(schoolModel(), schoolData(), {"I"})), HasSubstr("write I(0)"));
    const CaseData two{.times = {-1, 1, 2}, .columns = {{"y", ColumnKind::Prevalence, "I", {1, -3, 8}}}};
    EXPECT_THAT(refusalOf(freeing(schoolModel(), two, {"beta", "gamma"})), HasSubstr("has 2 for 2"));
    EXPECT_THAT(refusalOf(freeing(schoolModel(), two, {"beta"}, Likelihood::Poisson)), HasSubstr("hold -3"));
    EXPECT_THAT(refusalOf(freeing(typed("x' = x^2\nx(0) = 1\na = 1"), schoolData("a x"), {"a"})),
                HasSubstr("could not be solved"));

    const Scene scene = freeing(schoolModel(), schoolData(), {"beta", "gamma"});
    for (const double when : {0.0, 0.3, 0.7}) {
        std::stop_source source;
        const auto stopInTime = [&](double fraction) {
            if (fraction >= when / 2)
                source.request_stop();
        };
        EXPECT_EQ(fitted(scene, source.get_token(), stopInTime), scene);
    }
}

TEST(Fitting, SucceedsFromAGuessInTheWrongUnits) {
    const std::string equations =
        "S' = -b S I\nI' = b S I - g I\nR' = g I\nS(0) = 9e8; I(0) = 20; R(0) = 0\ninfected: I\n";
    const CaseData data =
        exactData(typed(equations + "b = 7.8e-10; g = 0.25"), ColumnKind::Prevalence, "I", 70);
    for (const char* guess : {"b = 0.003; g = 0.3", "b = 0.5; g = 0.1", "b = 1e-15; g = 0.3"}) {
        const Fit fit = fitOf(freeing(typed(equations + guess), data, {"b", "g"}));
        EXPECT_THAT(fit.estimates[0].value, isCloseTo(7.8e-10, 1e-5)) << guess;
        EXPECT_THAT(fit.estimates[1].value, isCloseTo(0.25, 1e-5)) << guess;
        // Data without noise give the narrowest intervals, not open ones.
        EXPECT_THAT(fit.estimates[1].low.value, isCloseTo(0.25, 1e-5)) << guess;
        EXPECT_THAT(fit.estimates[1].high.value, isCloseTo(0.25, 1e-5)) << guess;
    }
}

TEST(Fitting, SaysWhenAnEstimateIsOnALimitOrOutsideItsSlider) {
    const auto warningsFor = [](const std::string& values) {
        const Scene scene = freeing(schoolModel(values), schoolData(), {"beta", "gamma"});
        return Text::join(fitWarnings(*scene.model, fitOf(scene)), "\n").render();
    };
    EXPECT_THAT(warningsFor("beta = 1; gamma = 0.5; beta < 1.5"), HasSubstr("beta is on its limit, 1.5"));
    EXPECT_THAT(warningsFor("beta = 1; gamma = 0.5; beta in [0, 1.2]"), HasSubstr("slider, 0 to 1.2"));
    EXPECT_EQ(warningsFor("beta = 1; gamma = 0.5; beta in [0, 3]"), "");
}

TEST(Fitting, WarnsOfCumulativeDataAndOfPeopleAgainstFractions) {
    const auto warningsFor = [](const Scene& scene, const CaseData& data) {
        return Text::join(dataWarnings(withData(scene, data)), "\n").render();
    };
    CaseData rising = schoolData("R");
    std::ranges::sort(rising.columns[0].values);
    EXPECT_THAT(warningsFor(schoolModel(), rising), HasSubstr("intervals are too narrow"));
    rising.columns[0].formula = "I";
    EXPECT_EQ(warningsFor(schoolModel(), rising), "");

    const Scene fractions =
        typed("S' = -b S I\nI' = b S I - g I\nb = 0.3; g = 0.1\nS(0) = 0.99; I(0) = 0.01\ninfected: I");
    EXPECT_THAT(warningsFor(fractions, schoolData("I")), HasSubstr("by the population"));
    EXPECT_EQ(warningsFor(fractions, schoolData("763 I")), "");
}

TEST(Fitting, AnInitialValueIsTakenFromTheSusceptibles) {
    const std::string equations =
        "S' = -b S I/N\nI' = b S I/N - g I\nR' = g I\nN = 500; g = 0.3; R(0) = 0\ninfected: I\n";
    const CaseData data =
        exactData(typed(equations + "b = 0.9; S(0) = 440; I(0) = 60"), ColumnKind::Prevalence, "I", 20);
    const Scene scene = freeing(typed(equations + "b = 1.2; S(0) = 499; I(0) = 1"), data, {"b", "I(0)"});
    const Fit fit = fitOf(scene);
    EXPECT_THAT(fit.estimates[0].value, isCloseTo(0.9, 1e-5));
    EXPECT_THAT(fit.estimates[1].value, isCloseTo(60, 1e-5));
}

} // namespace
} // namespace epiphase

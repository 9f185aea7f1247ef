#include "core/analysis/fitting/forecast.h"
#include "core/analysis/fitting/predictive_distribution.h"
#include "core/scene/default_view/analysis_layouts.h"
#include "core/scene/files/document.h"
#include "tests/support/fits.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

TEST(Forecast, OfAConstantIsStudentsPredictionInterval) {
    const CaseData data{
        .times = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
        .columns = {{"y", ColumnKind::Prevalence, "x", {9, 12, 10, 8, 11, 13, 7, 10, 12, 8, 99}}}};
    Scene scene = freeing(typed("x' = 0\nx(0) = 5"), data, {"x(0)"});
    scene.holdOutAfter(10.5);
    const Forecast forecast = findForecast({scene.fitInput(), 13});
    ASSERT_EQ(forecast.rows.size(), 3);
    const double halfWidth = 2.262157 * std::sqrt(4 * (1 + 0.1));
    EXPECT_THAT(forecast.rows[2].mean, isCloseTo(10, 1e-6));
    EXPECT_THAT(forecast.rows[2].interval.width() / 2, isCloseTo(halfWidth, 0.04));
    EXPECT_EQ(forecast.heldOut, 1);
    EXPECT_EQ(forecast.covered, 0);
    EXPECT_EQ(findForecast({scene.fitInput(), 13, 100, 3}).rows.at(2).interval, forecast.rows[2].interval);
}

TEST(Forecast, IntervalsOfCountsAreTheirQuantiles) {
    EXPECT_EQ(predictionInterval(std::array{ErrorModel{Likelihood::Poisson}}, Vector::Constant(1, 10)),
              (Range{4, 17}));
    EXPECT_EQ(predictionInterval(std::array{ErrorModel{Likelihood::Poisson}}, Vector::Zero(1)),
              (Range{0, 0}));
    // With size 1 it is geometric, and P(Y > y) = 0.9^(y + 1).
    EXPECT_EQ(
        predictionInterval(std::array{ErrorModel{Likelihood::NegativeBinomial}}, Vector::Constant(1, 9)),
        (Range{0, 35}));
}

TEST(Forecast, RowsHeldOutAreSavedAndOutdateTheFit) {
    Scene scene = fitted(freeing(schoolModel(), schoolData(), {"beta", "gamma"}));
    scene.holdOutAfter(9.9);
    EXPECT_EQ(scene.fit(), nullptr);
    EXPECT_EQ(readDocument(writeDocument(scene)).fitSetup.until, 9);
    layOutFor(Job::Forecast, scene);
    EXPECT_THAT(frameOf(scene)->pictures.at(0).note.render(), testing::EndsWith(" of 5"));
    scene.holdOutAfter(14);
    EXPECT_FALSE(scene.fitSetup.until);
}

class ForecastCoverage : public testing::TestWithParam<Likelihood> {};

TEST_P(ForecastCoverage, HoldsAboutNinetyFiveInAHundred) {
    constexpr int outbreaks = 60;
    const Scene truth = typed("S' = -beta S I/N\nI' = beta S I/N - gamma I\nN = 20000; beta = 0.5; gamma = "
                              "0.2\nS(0) = N - 20; I(0) = 20\ninfected: I");
    const CaseData exact = exactData(truth, ColumnKind::Incidence, "new_cases", 30);
    int heldOut = 0;
    int covered = 0;
    for (int outbreak = 0; outbreak < outbreaks; ++outbreak) {
        Random random(7, outbreak);
        CaseData data = exact;
        for (double& value : data.columns[0].values)
            value = drawObservation({GetParam(), 40, 20}, value, random);
        Scene scene = freeing(truth, data, {"beta", "gamma"}, GetParam());
        scene.holdOutAfter(16 + outbreak % 8);
        const Forecast forecast = findForecast({scene.fitInput()});
        heldOut += forecast.heldOut;
        covered += forecast.covered;
    }
    RecordProperty("coverage", std::to_string(covered) + " of " + std::to_string(heldOut));
    EXPECT_NEAR(1.0 * covered / heldOut, 0.95, 0.035);
}

INSTANTIATE_TEST_SUITE_P(Full, ForecastCoverage,
                         testing::Values(Likelihood::Squares, Likelihood::Poisson,
                                         Likelihood::NegativeBinomial));

} // namespace
} // namespace epiphase

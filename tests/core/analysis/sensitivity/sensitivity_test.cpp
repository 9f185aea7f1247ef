#include "core/analysis/sensitivity/global_sensitivity.h"
#include "core/analysis/sensitivity/local_sensitivity.h"
#include "core/analysis/sensitivity/rank_correlation.h"
#include "core/analysis/sensitivity/sampling_designs.h"
#include "core/scene/default_view/analysis_layouts.h"
#include "core/scene/files/document.h"
#include "core/view/frames/gestures.h"
#include "tests/support/frames.h"

#include <numbers>

namespace epiphase {
namespace {

using enum SensitivityMethod;
using testing::HasSubstr;

Sensitivity sensitivityOf(const std::string& text, const SensitivitySettings& settings, int threads = 1) {
    SensitivityInput input = sensitivityInputOf(typed(text), settings);
    input.threads = threads;
    return settings.method == Local ? findLocalSensitivity(input) : findGlobalSensitivity(input);
}

double elasticityOf(const std::string& text, const std::string& measure, bool isExact = true) {
    const Sensitivity result = sensitivityOf(text, {measure, Local});
    EXPECT_EQ(result.usesDifferences, !isExact) << measure;
    return result.indices.at(0).main.value;
}

TEST(Sensitivity, ElasticitiesMatchClosedForms) {
    // y = a t exp(−a t) for x(0) = 1.
    const std::string chain = "x' = -a x\ny' = a x - a y\nz = a y\na = 2\nx(0) = 1; y(0) = 0\nt in [0, 3]";
    EXPECT_NEAR(elasticityOf(chain, "peak(y)"), 0, 1e-7);
    EXPECT_THAT(elasticityOf(chain, "peak(z)"), isCloseTo(1, 1e-7));
    EXPECT_THAT(elasticityOf(chain, "peak_time(y)"), isCloseTo(-1, 1e-6));
    EXPECT_THAT(elasticityOf(chain, "final(y)"), isCloseTo(1 - 6, 1e-8));
    EXPECT_THAT(elasticityOf(chain, "a^2 final(y)/final(x)"), isCloseTo(3, 1e-8));
    const std::string sis =
        "S' = g I - b S I\nI' = b S I - g I\nb = 3; g = 1\nS(0) = 0.9; I(0) = 0.1\ninfected: I\nt in [0, 50]";
    EXPECT_THAT(elasticityOf(sis, "equilibrium(I)"), isCloseTo(0.5));
    EXPECT_THAT(elasticityOf(sis, "R0^2"), isCloseTo(2));
    const std::string si = "S' = -b S I\nI' = b S I\nb = 1\nS(0) = 0.5; I(0) = 0.5\ninfected: I\nt in [0, 1]";
    const double infected = 1 / (1 + std::exp(-1));
    EXPECT_THAT(elasticityOf(si, "infections"),
                isCloseTo(infected * (1 - infected) / (infected - 0.5), 1e-7));
}

TEST(Sensitivity, JumpsMapsAndDelaysTakeDifferences) {
    EXPECT_THAT(elasticityOf("x' = if(t < T, 1, 0)\nT = 2\nx(0) = 0\nt in [0, 5]", "final(x)", false),
                isCloseTo(1, 1e-6));
    EXPECT_THAT(elasticityOf("x(n+1) = r x(n)\nr = 1.1\nx(0) = 1\nt in [0, 5]", "final(x)", false),
                isCloseTo(5, 1e-6));
    EXPECT_THAT(elasticityOf("x' = x(t - d)\nd = 1\nx(0) = 1\nt in [0, 1.5]", "final(x)", false),
                isCloseTo(-0.5 / 2.625, 1e-6));
}

TEST(Sensitivity, EachDesignHasOnePointInEachStratum) {
    for (const Matrix& points : {latinHypercube(5, 64, 3), sobolPoints(5, 64, 3)}) {
        for (int row = 0; row < points.rows(); ++row) {
            const Values strata = toValues((64 * points.row(row).array()).floor());
            EXPECT_EQ(std::set(strata.begin(), strata.end()).size(), 64);
        }
    }
}

TEST(Sensitivity, PrccOfOneInputIsSpearmansCoefficient) {
    const Vector input = toVector({1, 2, 3, 4, 5, 6});
    // 1 − 6 Σd²/(n (n² − 1)), with two neighbours swapped.
    EXPECT_THAT(partialRankCorrelations(input, toVector({1, 30, 20, 400, 500, 6000})).at(0).coefficient.value,
                isCloseTo(1 - 12.0 / 210));
}

TEST(Sensitivity, IshigamisFunctionHasItsSobolIndicesAndIsNotMonotone) {
    const std::string text =
        "x' = sin(a) + 7 sin(b)^2 + 0.1 c^4 sin(a)\na = 1; b = 1; c = 1\nx(0) = 0\nt in [0, 1]";
    const Range turn{-std::numbers::pi, std::numbers::pi};
    SensitivitySettings settings{"final(x)", Sobol, VariedRanges{{"a", turn}, {"b", turn}, {"c", turn}},
                                 2048};
    const std::vector<SensitivityIndex> indices = sensitivityOf(text, settings).indices;
    const std::array<Point, 3> exact{{{0.3139, 0.5576}, {0.4424, 0.4424}, {0, 0.2437}}};
    for (std::size_t k = 0; k < exact.size(); ++k) {
        EXPECT_NEAR(indices[k].main.value, exact.at(k).x, 0.02);
        EXPECT_NEAR(indices[k].total.value, exact.at(k).y, 0.02);
        EXPECT_TRUE((Range{indices[k].total.low, indices[k].total.high}.contains(exact.at(k).y)));
    }
    settings.method = Prcc;
    EXPECT_FALSE(sensitivityOf(text, settings).indices[1].isMonotone);
}

TEST(Sensitivity, ThreadsChangeNothingAndFailuresAreCounted) {
    const std::string text = "I' = (a + b) I (1 - I) - I\na = 0.5; b = 0.5; c = 1; 0 <= c <= 1; a + b <= "
                             "1.125\nI(0) = 0.1\ninfected: I\nt in [0, 9]";
    const Sensitivity result = sensitivityOf(text, {"peak(I) + R0"});
    EXPECT_EQ(result.sampledMeasure, sensitivityOf(text, {"peak(I) + R0"}, 3).sampledMeasure);
    EXPECT_NEAR(result.failed, 125, 25);
    EXPECT_NEAR(result.shareAboveThreshold.value(), 3.0 / 7, 0.03);
    EXPECT_EQ(result.indices[2].varied.range, (Range{0.75, 1}));
    EXPECT_TRUE(std::ranges::all_of(result.indices, &SensitivityIndex::isMonotone));
    EXPECT_THAT(sensitivityOf(text, {"start(I)"}).whyNone.render(), HasSubstr("does not vary"));
    EXPECT_THAT(refusal([&] { sensitivityOf(text, {"growth"}); }), HasSubstr("“growth” is not computed"));
    EXPECT_THAT(refusal([&] {
                    sensitivityOf(text, {"R0", Prcc, VariedRanges{{"c", Range{0, 2}}}});
                }),
                HasSubstr("c cannot reach 2"));
}

TEST(Sensitivity, TheBandHoldsTheCentralSolutions) {
    const SensitivityInput input = sensitivityInputOf(typed("x' = a\na = 4\nx(0) = 0\nt in [0, 1]"), {});
    const Range last = findUncertaintyBands({input, {0}}).byQuantity.at(0).back();
    EXPECT_NEAR(last.low, 3.05, 0.005);
    EXPECT_NEAR(last.high, 4.95, 0.005);
}

TEST(Sensitivity, AClickOnABarChoosesTheScatterPlotAndIsSaved) {
    Scene scene = typed("x' = a^3 + b\na = 1; b = 1\nx(0) = 0\nt in [0, 1]");
    scene.sensitivity.varied = {{"a", Range{0, 2}}, {"b", std::nullopt}};
    layOutFor(Job::Sensitivity, scene);
    const FramePointer frame = frameOf(scene);
    EXPECT_EQ(frame->pictures.at(1).plot.value().x.label.render(), "a");
    chooseBarAt(scene, frame->pictures[0].plot.value(), {0.1, -1.2});
    EXPECT_EQ(frameOf(scene)->pictures[1].plot.value().x.label.render(), "b");
    EXPECT_EQ(readDocument(writeDocument(scene)).sensitivity, scene.sensitivity);
}

TEST(Sensitivity, TheEquilibriumIsTheOneThatTheOrbitTendsTo) {
    // The orbit ends nearer to 0 than to K, but above the Allee threshold.
    EXPECT_THAT(elasticityOf("x' = x (x - 1) (K - x)\nK = 9\nx(0) = 1.01\nt in [0, 0.1]", "equilibrium(x)"),
                isCloseTo(1));
}

TEST(Sensitivity, KnowsProportionsEntriesAndUnfinishedPeaks) {
    const Sensitivity result =
        sensitivityOf("i in 1..2\nx[i]' = (1 - p) i\np = 0.9\nx[i](0) = 0\nt in [0, 1]", {"peak(x[2])"});
    EXPECT_EQ(result.indices.at(0).varied.range, (Range{0.675, 1}));
    EXPECT_THAT(result.value, isCloseTo(0.2));
    EXPECT_TRUE(result.peaksAtEnd);
}

} // namespace
} // namespace epiphase

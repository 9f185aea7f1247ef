#include "core/analysis/fitting/predictor.h"
#include "tests/support/fits.h"

namespace epiphase {
namespace {

void expectSensitivitiesMatchDifferences(const Scene& scene) {
    const FreeParameters free(scene.fitInput());
    const Predictor predictor(scene.fitInput(), free, {});
    const Observations observed(scene.fitInput());
    ASSERT_TRUE(predictor.isExact());
    const Matrix exact = predictor.withSensitivities(free.first(), observed.samples, 1e-10)->slopes;
    const Matrix differences = finiteDifferenceJacobian(
        [&](const Vector& at) { return *predictor.values(at, observed.samples, 1e-13); }, free.first());
    EXPECT_LT((exact - differences).norm(), 1e-6 * differences.norm());
}

TEST(Predictor, GivesTheClosedFormsOfDecay) {
    const CaseData data{
        .times = {1, 3},
        .columns = {{"a", ColumnKind::Prevalence, "x", {0, 0}}, {"b", ColumnKind::Incidence, "k x", {0, 0}}}};
    const Scene scene = freeing(typed("x' = -k x\nk = 0.5; k > 0\nx(0) = 10"), data, {"k"});
    const FreeParameters free(scene.fitInput());
    const auto found = *Predictor(scene.fitInput(), free, {})
                            .withSensitivities(free.first(), Observations(scene.fitInput()).samples, 1e-10);
    const auto x = [](double t) { return 10 * std::exp(-t / 2); };
    EXPECT_THAT(found.values[1], isCloseTo(x(3), 1e-8));
    EXPECT_THAT(found.values[3], isCloseTo(x(3) - x(5), 1e-8));
    // The coordinate of k is its logarithm.
    EXPECT_THAT(found.slopes(1, 0), isCloseTo(-1.5 * x(3), 1e-8));
    EXPECT_THAT(found.slopes(3, 0), isCloseTo(-1.5 * x(3) + 2.5 * x(5), 1e-7));
}

TEST(Predictor, SensitivitiesHoldForInitialValuesForcingAndManyVariables) {
    expectSensitivitiesMatchDifferences(
        freeing(builtIn("dengue-seasonal"), schoolData("N_H I_H"), {"b", "beta_H", "N_H", "I_V(0)"}));
    Scene seeded = typed(
        "S' = -b S I\nI' = b S I - I/2 + heav(t - 3)\nb = 0.02; seed = 2\nS(0) = 100 - seed; I(0) = seed");
    expectSensitivitiesMatchDifferences(freeing(seeded, schoolData(), {"b", "seed"}));
    seeded.runSettings.orbits[0].values[0] = 90;
    expectSensitivitiesMatchDifferences(freeing(seeded, schoolData(), {"b", "seed"}));

    const Scene keepsTotal = typed("S' = -b S I\nI' = b S I - I/2\nR' = I/2\nb = 0.02; seed = 2\n"
                                   "S(0) = 50 seed; I(0) = seed; R(0) = 3\ninfected: I");
    expectSensitivitiesMatchDifferences(freeing(keepsTotal, schoolData(), {"seed", "I(0)", "R(0)"}));

    std::string chain = "x0' = -a x0\nx0(0) = 1\na = 1; b = 2; c = 3\n";
    for (int k = 1; k < 32; ++k) {
        const std::string name = "x" + std::to_string(k);
        chain.append(name)
            .append("' = b x")
            .append(std::to_string(k - 1))
            .append(" - c ")
            .append(name)
            .append("\n");
    }
    expectSensitivitiesMatchDifferences(freeing(typed(chain), schoolData("x9 + x31"), {"a", "b", "c"}));
}

} // namespace
} // namespace epiphase

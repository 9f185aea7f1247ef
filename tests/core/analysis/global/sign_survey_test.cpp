#include "core/analysis/global/sign_survey.h"

#include "tests/support/dengue.h"

namespace epiphase {
namespace {

TEST(Lyapunov, TheDengueFunctionFailsJustAsR0PassesOne) {
    Dice dice(9);
    for (int trial = 0; trial < 12; ++trial) {
        Scene scene = randomDengue(dice);
        const double r0 = std::array{0.5, 0.9999, 1.0, 1.0001}[trial % 4];
        scene.runSettings.parameters[0] *= std::sqrt(r0 / DengueForms(scene).r0);
        System system(scene.problem());
        const Program& function = scene.model->certificates.lyapunov[0].valueAndRate;
        EXPECT_EQ(surveySigns(system, function, system.box(), 1)[1].positive, r0 > 1) << trial;
        const DengueForms forms(scene);
        Evaluator evaluator(function, scene.runSettings.parameters);
        evaluator.run(Values{0.5, 0.2, 0.3}.data());
        EXPECT_THAT(evaluator[1], isCloseTo(-forms.toHuman * 0.5 * 0.3 - forms.loss * (1 - r0 * 0.7) * 0.2));
    }
}

TEST(Dulac, TheVerdictIsHonest) {
    const auto signOf = [](const Scene& scene) {
        System system(scene.problem());
        return surveyDulac(system).sole();
    };
    for (const char* id : {"sir-varying", "sirs-varying", "siri", "competition", "ross-macdonald"})
        EXPECT_EQ(signOf(builtIn(id)), -1) << id;
    EXPECT_EQ(signOf(builtIn("sirs-varying", {}, "jacquez")), -1);
    // The divergence first turns positive at φ = 13.0373 b.
    EXPECT_EQ(signOf(builtIn("sir-nonlinear", {{"phi", 0.013037}}, "dulac-decides")), -1);
    EXPECT_EQ(signOf(builtIn("sir-nonlinear", {{"phi", 0.013038}}, "dulac-decides")), 0);
    EXPECT_EQ(signOf(typed("x' = x - x y\ny' = x y - y\ndulac: 1/(x y)")), 0);
    // One sign, but B has a pole inside the cycle.
    EXPECT_EQ(
        signOf(typed("x' = x (1 - q) - y\ny' = y (1 - q) + x\nq = x^2 + y^2\nx, y in [-2, 2]\ndulac: 1/q")),
        0);
}

} // namespace
} // namespace epiphase

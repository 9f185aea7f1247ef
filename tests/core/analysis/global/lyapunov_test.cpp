#include "core/analysis/global/lyapunov.h"
#include "core/base/names.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

const std::string openSir =
    "S' = L - b S I - m S\nI' = b S I - (g + m) I\nL = 1; m = 0.01; g = 0.1\ninfected: I\n";

Signs signsOfRate(const std::string& text) {
    const Scene scene = typed(text);
    System system(scene.problem());
    const Equilibria equilibria = findEquilibria(system);
    return surveyLyapunov(system, scene.model->certificates.lyapunov.at(0),
                          lyapunovParameters(system, equilibria, 0));
}

/// For this function V′ = −L (S − S*)²/(S S*).
TEST(Lyapunov, TheGohVolterraFunctionDecreasesAndOneWithAWrongWeightDoesNot) {
    const std::string endemic = openSir + "b = 0.01\n";
    for (const std::string function :
         {"lyapunov: S - S^* - S^* ln(S/S^*) + I - I^* - I^* ln(I/I^*)",
          "lyapunov: S - S^{*} ln(S) + I - I^{*} ln(I)",
          "Se = (g + m)/b; Ie = (L - m Se)/(g + m)\nlyapunov: S - Se ln(S/Se) + I - Ie ln(I/Ie)"}) {
        const Signs signs = signsOfRate(endemic + function);
        EXPECT_TRUE(signs.negative) << function;
        EXPECT_FALSE(signs.positive) << function;
    }
    EXPECT_TRUE(signsOfRate(endemic + "lyapunov: S - S^* ln(S) + 2 (I - I^* ln(I))").isMixed());
}

TEST(Lyapunov, WithoutAnEndemicStateTheStarIsTheSelectedEquilibrium) {
    const std::string below = openSir + "b = 0.001\n";
    const Signs diseaseFree = signsOfRate(below + "lyapunov: S - S^* ln(S) + I");
    EXPECT_TRUE(diseaseFree.negative);
    EXPECT_FALSE(diseaseFree.positive);
    EXPECT_FALSE(signsOfRate(below + "lyapunov: S - S^* ln(S/S^*) + I - I^* ln(I/I^*)").defined);
}

TEST(Lyapunov, AStarIsNoParameterAndIsTypesetAsOne) {
    EXPECT_THAT(typed(openSir + "b = 0.01\nlyapunov: I - I^* ln(I)").model->parameterNames(),
                testing::ElementsAre("L", "m", "g", "b"));
    EXPECT_EQ(typesetName(starredName("I_H")), typesetName("I_H") + "^{*}");
    EXPECT_EQ(typesetName(starredName("S")), "S^{*}");
}

} // namespace
} // namespace epiphase

#include "core/model/model.h"

#include "core/model/region.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

std::string errorIn(const std::string& text) {
    return refusal([&] { buildModel(text); });
}

Values fieldAt(const Scene& scene, const Values& state, double time = 0) {
    Evaluator field(scene.model->dynamics.ode.field, scene.runSettings.parameters);
    field.run(state.data(), time);
    return field.results();
}

TEST(Model, ConstantsAreParametersAndTheRestIsDerived) {
    const Scene scene =
        typed("dS/dt = -β S(t) I\nI’ = β S I − k I\nR = 1 - S - I\nk = 2 g\nβ = 0,5 in [0, 2]\ng = 1/10");
    EXPECT_THAT(scene.model->symbols.quantities, ElementsAre("S", "I", "R"));
    EXPECT_THAT(scene.model->symbols.constants, ElementsAre("beta", "g", "k"));
    EXPECT_THAT(scene.runSettings.parameters, ElementsAre(0.5, 0.1));
    EXPECT_EQ(scene.parameterRanges[0].range, (Range{0, 2}));
    EXPECT_THAT(fieldAt(scene, {1, 2}), ElementsAre(-1, 0.6));
}

TEST(Model, OnlyTimeAndPiAreReserved) {
    EXPECT_THAT(fieldAt(typed("E' = e + gamma + lambda + N + T + I + sin\ne = 1; gamma = 2; lambda = 3, N = "
                              "4, T = 5, I = 6, sin = 7"),
                        {0}),
                ElementsAre(28));
    EXPECT_THAT(errorIn("x' = 1\nt = 2"), HasSubstr("reserved"));
}

TEST(Model, HigherOrdersAndImplicitForms) {
    for (const char* text : {"y'' = -3y' - 2y", "y″ + 3y′ + 2y = 0", "d²y/dt² + 3 dy/dt = -2y",
                             "2 y'' + 6 y' + 4 y = 0", "d^2y/dt^2 = -3 y'(t) - 2 y(t)"}) {
        const Scene scene = typed(text);
        EXPECT_THAT(scene.model->symbols.quantities, ElementsAre("y", "y'")) << text;
        EXPECT_THAT(fieldAt(scene, {1, 2}), ElementsAre(2, -8)) << text;
    }
    EXPECT_THAT(errorIn("y'^2 = y"), HasSubstr("cannot be solved for y'"));
}

TEST(Model, UserFunctionsAndFunctionsOfTime) {
    const Scene scene = typed("x' = f(x, 2) + g + g(t + 1)\nf(u, v) = u^v + a\ng(t) = 10 t\na = 1");
    EXPECT_THAT(fieldAt(scene, {3}, 1), ElementsAre(40));
    EXPECT_THAT(scene.model->symbols.quantities, ElementsAre("x", "g"));
}

TEST(Model, AnUndefinedNameBecomesAnAnnouncedParameter) {
    const Scene scene = typed("x' = -k x\nx(0) = 1");
    EXPECT_EQ(parameter(scene, "k"), 1);
    ASSERT_EQ(scene.model->source.notices.size(), 1U);
    EXPECT_THAT(scene.model->source.notices[0].located().render(),
                AllOf(HasSubstr("column 7"), HasSubstr("k is not defined")));
}

TEST(Model, ANameRunTogetherSuggestsTheProduct) {
    EXPECT_THAT(errorIn("S' = -betaSI\nI' = S"), HasSubstr("beta*S*I"));
    EXPECT_THAT(errorIn("x' = rx\nr = 1"), HasSubstr("r*x"));
    EXPECT_EQ(errorIn("x' = beta + b + e + a"), "(accepted)");
}

TEST(Model, MistakesAreNamed) {
    EXPECT_THAT(errorIn("x' = p\np = q + 1\nq = 2p"),
                AllOf(HasSubstr("line 3"), HasSubstr("circular definition")));
    EXPECT_THAT(errorIn("x' = f(x)\nf(u) = f(u + 1)"), HasSubstr("circular definition"));
    EXPECT_THAT(errorIn("x' = 1\nx = 2"), HasSubstr("x(0)"));
    EXPECT_THAT(errorIn("x' = a\na = 1\na = 2"), HasSubstr("line 3"));
    EXPECT_THAT(errorIn("x' = 1\ny' = 1\nx(0) = 1\ny(1) = 1"), HasSubstr("same time"));
    EXPECT_THAT(errorIn("I' = -I\ninfected: i"), HasSubstr("Did you mean I?"));
    EXPECT_THAT(errorIn("I' = -I\ninfectd: I"), HasSubstr("Did you mean infected?"));
    EXPECT_THAT(errorIn("x' = a\na = -1\na > 0"), HasSubstr("a > 0"));
    EXPECT_THAT(errorIn("x' = a\na = 1 in [2, 0]"), HasSubstr("smaller number"));
    EXPECT_THAT(errorIn("# nothing"), HasSubstr("no differential equation"));
}

TEST(Model, AChosenSliderKeepsToTheLimits) {
    const Scene scene = typed("x' = p x\np = 0.8\n0 < p <= 1");
    EXPECT_GT(scene.parameterRanges[0].range.low, 0);
    EXPECT_THAT(scene.parameterRanges[0].range.high, AllOf(testing::Le(1), testing::Gt(0.98)));
}

TEST(Model, BoundsFollowFromLinearConditions) {
    const Scene scene = typed("I' = -I\nR' = I\nI, R >= 0\nI + 2R <= N\nN = 6");
    EXPECT_THAT(Region(scene.model->dynamics.region, scene.runSettings.parameters).bounds(),
                ElementsAre(Range{0, 6}, Range{0, 3}));
}

TEST(Model, ConservationLawsAreFoundAndNoneIsInvented) {
    ASSERT_EQ(builtIn("sir").model->dynamics.conservationLaws.size(), 1U);
    EXPECT_THAT(builtIn("sir").model->dynamics.conservationLaws[0].weights, ElementsAre(1, 1, 1));
    EXPECT_THAT(typed("a' = -2 k a^2\nb' = k a^2").model->dynamics.conservationLaws.at(0).weights,
                ElementsAre(isCloseTo(0.5), 1));
    EXPECT_TRUE(builtIn("dengue-full").model->dynamics.conservationLaws.empty());
    EXPECT_TRUE(typed("S' = -S I + heav(t - 5000)\nI' = S I").model->dynamics.conservationLaws.empty());
    EXPECT_TRUE(typed("S' = -S I + max(0, I - 900)\nI' = S I").model->dynamics.conservationLaws.empty());
}

TEST(Model, DefinitionsThatDoubleStaySmall) {
    std::string text = "x' = a60 + f60(x)\na0 = x\nf0(u) = sin(u)\n";
    for (int k = 1; k <= 60; ++k)
        text += Text::pattern("a%1 = a%2 + sin(a%2)\nf%1(u) = f%2(u) + f%2(u)\n").arg(k).arg(k - 1).render();
    const ModelPointer model = buildModel(text);
    EXPECT_LT(model->graph.size(), 5000);
    EXPECT_LT(Text::join(model->source.shownDefinitions, "").render().size(), 10'000U);
}

TEST(Model, WhatTrulyDoublesIsRefused) {
    std::string text = "x' = f40(x)\nf0(u) = sin(u)\n";
    for (int k = 1; k <= 40; ++k)
        text += Text::pattern("f%1(u) = f%2(f%2(u))\n").arg(k).arg(k - 1).render();
    EXPECT_THAT(errorIn(text), HasSubstr("too large"));
}

} // namespace
} // namespace epiphase

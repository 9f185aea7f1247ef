#include "core/scene/panel_kinds.h"
#include "core/view/report/reports.h"
#include "tests/support/diagrams.h"
#include "tests/support/equilibria.h"
#include "tests/support/fits.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string sirInTwoGroups = R"(i, j in 1..2
S[i]' = -q S[i] sum(j, C[i,j] I[j]/N[j])
I[i]' = q S[i] sum(j, C[i,j] I[j]/N[j]) - gamma I[i]
R[i]' = gamma I[i]
C = [[9, 3], [2, 6]]; N = [2000, 3000]
q = 0.05; gamma = 0.2
S[i](0) = N[i] - 0.001; I[i](0) = 0.001; R[i](0) = 0
infected: I
t in [0, 400])";

std::string withoutSpaces(const Text& text) {
    std::string shown = text.render();
    for (const std::string_view space : {" ", "\u00A0", "\u200A", "\u2009"})
        for (std::size_t at = shown.find(space); at != std::string::npos; at = shown.find(space))
            shown.erase(at, space.size());
    return shown;
}

const Picture& pictureOf(const Frame& frame, PanelKind kind) {
    return frame.pictures.at(std::ranges::find(frame.scene.panels, kind, &Panel::kind) -
                             frame.scene.panels.begin());
}

TEST(Groups, R0AndTheAttackRatesSolveTheirEquations) {
    const FramePointer frame = frameOf(typed(sirInTwoGroups));
    EXPECT_THAT(frame->r0.value(), isCloseTo(0.25 * (15 + std::sqrt(33)) / 2));
    // The final size relation: z = 1 − exp(−K z).
    const std::vector<Marker>& bars = pictureOf(*frame, PanelKind::AttackRate).plot.value().markers;
    const double first = bars.at(0).at.y / 100;
    const double second = bars.at(1).at.y / 100;
    EXPECT_THAT(-std::log(1 - first), isCloseTo(0.25 * (9 * first + 3 * second), 1e-4));
    EXPECT_THAT(-std::log(1 - second), isCloseTo(0.25 * (2 * first + 6 * second), 1e-4));
    EXPECT_THAT(measured(*frame, "final(R)"), isCloseTo(2000 * first + 3000 * second, 1e-5));
}

TEST(Groups, TheHeatMapColoursEachRowWhereItExceedsALevel) {
    const FramePointer frame = frameOf(typed("k in 1..3\nx[k]' = -x[k]\nx[k](0) = 2 k\nt in [0, 5]"));
    const Plot& plot = pictureOf(*frame, PanelKind::Groups).plot.value();
    ASSERT_EQ(plot.legend.at(0).name.render(), "> 1");
    for (int k = 1; k <= 3; ++k) {
        const Point corner = plot.areas.at(0).polygons.at(k - 1).at(2);
        EXPECT_NEAR(corner.x, std::log(2 * k), 1e-3);
        EXPECT_EQ(corner.y, k + 0.5);
    }
    EXPECT_EQ(plot.y.ticks(plot.y.view, 9).size(), 3);
}

TEST(Groups, TheEquationsAndTheDiagramShowOneCopy) {
    const ModelPointer model = buildModel(sirInTwoGroups);
    EXPECT_EQ(withoutSpaces(Text::join(equationLines(*model), "\n")),
              "S_i'=−qS_i∑_j(C_i,jI_j/N_j)\nI_i'=qS_i∑_j(C_i,jI_j/N_j)−gammaI_i\nR_i'=gammaI_i\ni,j=1,…,2");
    const Compartments& diagram = model->epidemiology.compartments;
    ASSERT_EQ(diagram.boxes.size(), 3);
    ASSERT_EQ(diagram.arrows.size(), 2);
    EXPECT_EQ(diagram.boxes[1].label.render(), "I_i");
    EXPECT_THAT(diagram.arrows[0].rate.render(), HasSubstr("∑_j"));
    EXPECT_EQ(withoutSpaces(diagram.arrows[1].rate), "gammaI_i");
}

TEST(Groups, AMatrixHasCellsAndAShortVectorHasSliders) {
    Scene scene = typed(sirInTwoGroups);
    ASSERT_EQ(scene.model->symbols.arrays.size(), 1);
    const ParameterArray& contacts = scene.model->symbols.arrays[0];
    for (const char* table :
         {"1.5,2\n3,4\n", "1,5\t2\r\n3\t4", "young;old\n1,5;2\n3;4", ",young,old\nyoung,1.5,2\nold,3,4",
          "young 1.5 2\nold 3 4", "\t0\t20\n0\t1.5\t2\n20\t3\t4", "age,0,20\n0,1.5,2\n20,3,4",
          "age,0-19,20+\n0-19,1.5,2\n20+,3,4"}) {
        Scene filled = scene;
        filled.setArray(contacts, table);
        EXPECT_THAT(filled.runSettings.parameters, ElementsAre(1.5, 2, 3, 4, 2000, 3000, 0.05, 0.2)) << table;
    }
    EXPECT_THAT(refusal([&] { scene.setArray(contacts, "1,2,3\n4,5,6\n7,8,9"); }),
                HasSubstr("3 × 3 values, and 2 × 2"));
    EXPECT_THAT(refusal([&] { scene.setArray(contacts, "1,2\n3,x"); }), HasSubstr("row 2, column B"));
    EXPECT_THAT(refusal([&] { scene.setArray(contacts, ""); }), HasSubstr("0 × 0"));
}

TEST(Groups, AFitTakesATotalAnEntryAndACell) {
    Scene truth = typed(sirInTwoGroups);
    CaseData data = exactData(truth, ColumnKind::Prevalence, "I", 12, 5);
    data.columns.push_back(exactData(truth, ColumnKind::Prevalence, "I[2]", 12, 5).columns[0]);
    EXPECT_LT(data.columns[1].values[6], 0.7 * data.columns[0].values[6]);
    apply({.values = {{"C[1,2]", 4}, {"gamma", 0.25}}}, truth);
    const Scene result = fitted(freeing(truth, data, {"C_1_2", "gamma"}));
    EXPECT_THAT(parameter(result, "C[1, 2]"), isCloseTo(3, 1e-4));
}

TEST(Groups, ALargeEndemicModelHasBothItsEquilibria) {
    const Scene scene = typed(R"(i, j in 1..20
        S[i]' = mu - L[i] S[i] - mu S[i]
        I[i]' = L[i] S[i] - (gamma + mu) I[i]
        R[i]' = gamma I[i] - mu R[i]
        L[i] = beta sum(j, I[j])/20
        beta = 0.6; gamma = 0.18; mu = 0.02
        S[i](0) = 0.99; I[i](0) = 0.01; R[i](0) = 0
        infected: I)");
    const std::vector<Equilibrium> found = equilibriaOf(scene).isolated;
    ASSERT_EQ(found.size(), 2);
    EXPECT_EQ(found[0].stability, Stability::Unstable);
    EXPECT_EQ(found[1].stability, Stability::Stable);
    EXPECT_THAT(found[1].state[7], isCloseTo(1.0 / 3));
}

TEST(Groups, AYearOfDailyRatesIsSolvedAsEventsOrAsSteps) {
    for (const std::string daily :
         {"beta = 0\nat t = k - 1: beta = b[k]", "beta = sum(k, b[k] if(k - 1 <= t < k, 1, 0))"}) {
        const PhasePortrait portrait(
            typed("k in 1..365\nx' = beta\nx(0) = 0\nb[k] = k\nt in [0, 365]\n" + daily), {});
        EXPECT_THAT(portrait.orbits.at(0).endState()[0], isCloseTo(365 * 366 / 2.0)) << daily;
    }
}

TEST(Groups, OneWithoutBirthsIsTakenToHaveDiedOut) {
    const std::string groups =
        "i, j in 1..2\nS[i]' = B[i] - S[i]/10 - l[i] S[i]\nI[i]' = l[i] S[i] - I[i]\nB = [0.1, 0]\n"
        "C = [[2, 0], [0, 5]]\nS[i](0) = 0.9\nI[i](0) = 0.01\ninfected: I\n";
    EXPECT_THAT(r0Of(groups + "l[i] = sum(j, C[i,j] I[j])"), isCloseTo(2));
    EXPECT_THAT(r0Of(groups + "l[i] = sum(j, C[i,j] I[j]/(S[j] + I[j]))"), isCloseTo(5));
}

TEST(Groups, ADiagramSaysWhenOneStaysAtItsThreshold) {
    const std::string groups = "i in 1..2\nI[i]' = b[i] (1 - I[i]) I[i] - I[i]\ninfected: I\n";
    EXPECT_FALSE(along(typed(groups + "b = [2, 1]"), "b_1", {0.5, 3}).warning().empty());
    EXPECT_TRUE(along(typed(groups + "b = [2, 0.9]"), "b_1", {0.5, 3}).warning().empty());
}

} // namespace
} // namespace epiphase

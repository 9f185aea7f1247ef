#include "tests/support/notation.h"

namespace epiphase {
namespace {

TEST(Keywords, PortugueseGivesTheSameModelAsEnglish) {
    const std::string equations = "S' = -b S I\nI' = b S I - g I\ng = 0,2\n";
    const ModelPointer portuguese =
        buildModel(equations + "b = 0,6 em [0; 2]\nt em [0; 50]\nInfectados: I\nnovas infecções: I = b S I\n"
                               "em t = 3: S = S/2; I = 2 I\na cada 7 a partir de 2: I = I/2\ncada 9 desde 1: "
                               "S = 1\nquando I > 0,5: g = 1");
    const ModelPointer english = buildModel(
        equations +
        "b = 0,6 in [0; 2]\nt in [0; 50]\ninfected: I\nnew infections: I = b S I\n"
        "at t = 3: S = S/2; I = 2 I\nevery 7 from 2: I = I/2\nevery 9 from 1: S = 1\nwhen I > 0,5: g = 1");
    EXPECT_FALSE(portuguese->source.pasted);
    EXPECT_EQ(portuguese->parameterNames(), english->parameterNames());
    EXPECT_EQ(portuguese->dynamics.endTime, 50);
    EXPECT_THAT(portuguese->epidemiology.declaredInfected(), testing::ElementsAre(1));
    EXPECT_EQ(Text::join(portuguese->source.shownEvents, "|").render(),
              Text::join(english->source.shownEvents, "|").render());
}

TEST(Keywords, ElsewhereTheyAreNames) {
    expectSameModel("x' = em [1 - x] + desde cada\nem = 2; desde = 3; cada = 4", "x' = 14 - 2 x");
    expectSameModel("em -> quando: 2 em", "em' = -2 em\nquando' = 2 em");
}

} // namespace
} // namespace epiphase

#include "core/model/source_with_values.h"
#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

const std::string twoGroups = "S_1' = -S_1 (9 I_1 + 3 I_2)\nS_2' = -S_2 (2 I_1 + 6 I_2)\n"
                              "I_1' = S_1 (9 I_1 + 3 I_2) - I_1\nI_2' = S_2 (2 I_1 + 6 I_2) - I_2";

TEST(Indices, EverySpellingGivesTheModelWrittenOut) {
    for (const std::string text :
         {"i, j in 1..2\nS[i]' = -S[i] sum(j, C[i,j] I[j])\nI[i]' = S[i] sum(j, C[i,j] I[j]) - I[i]",
          R"(dS[i]/dt = -L[i] S[i]; dI[i]/dt = L[i] S[i] - I[i]
             L[i] = sum(j in 1..n, C[i, j] I[j])
             i = 1, ..., n
             n = 2)",
          "i, j = 1..2\nS_i' = -L_i S_i\ndI_i/dt = L_i S_i - I_i\nL_i = soma(j; C_ij I_j)",
          "i, j em 1..2\nS[i] -> I[i]: S[i] sum(j, C_{i,j} I[j])\nI[i] ->: I[i]",
          R"(\frac{dS_i}{dt} = -S_i \sum_{j=1}^{2} C_{ij} I_j, \quad i = 1, \dots, 2 \\
                \dot{I}_i = S_i \sum\limits_{j=1}^2 C_{ij} I_j - I_i)"})
        expectSameModel(text + "\nC = [[9, 3], [2, 6]]", twoGroups);
}

TEST(Indices, AListIsReadHoweverItIsLaidOut) {
    const std::string model = "i, j in 1..2\nx[i]' = sum(j, C[i,j] x[j])\nC = ";
    for (const std::string list :
         {"[[1.5, -3], [2, 6]]", "[[1.5,-3],[2,6]]", "[1.5 -3; 2 6]", "[1.5, -3, 2, 6]",
          "[[1,5; -3]; [2; 6]]", "[\n1,5\t-3\n2\t6\n]", "[[3/2, -3],  # the first row\n     [2, 6]]"})
        EXPECT_THAT(buildModel(model + list)->defaultValues(), ElementsAre(1.5, -3, 2, 6)) << list;
    EXPECT_THAT(buildModel(model + "[1,5;2,6]")->defaultValues(), ElementsAre(1, 5, 2, 6));
    EXPECT_THAT(initialValuesOf("k in 0..2\nx[k]' = -x[k]\nx(0) = [4, 5, 6]"), ElementsAre(4, 5, 6));
}

TEST(Indices, TheEndsOfAChainMayDiffer) {
    const std::string chain = "x_1' = -2 x_1\nx_2' = 2 (x_1 - x_2)\nx_3' = 2 (x_2 - x_3)";
    expectSameModel("k in 2..3\nx[1]' = -2 x[1]\nx[k]' = 2 (x[k-1] - x[k])", chain);
    expectSameModel("k in 1..3\nx[k]' = 2 (x[k-1] - x[k])\nx[1]' = -2 x[1]", chain);
    expectSameModel("k in 1..3\nx[k]' = 2 (if(k > 1, x[k-1], 0) - x[k])", chain);
    expectSameModel("k in 1..2\nx[k] -> x[k+1]: 2 x[k]\nx[3] ->: 2 x[3]", chain);
    expectSameModel("k in 1..3\nx[k]' = 2 (x[k-1] - x[k])\nx[0] = 0", chain);
}

TEST(Indices, AnIndexIsANumberAndOtherSquareBracketsStillMultiply) {
    expectSameModel("i in 1..2\nx[i]' = a[1 - x[i]] + 10 i + 2^i\na = 3",
                    "x_1' = 3 (1 - x_1) + 12\nx_2' = 3 (1 - x_2) + 24");
    expectSameModel("x' = a[1 - x] + b[2]\na = [1,5]; b = 2\nx[0] = 1", "x' = 1.5 (1 - x) + 4");
    EXPECT_THAT(noticesOf("i in 1..2\nx[i]' = -g[i] x[i]\ng = 3"), HasSubstr("product of g and i"));
}

TEST(Indices, FlowsBetweenGroupsMapsDelaysAndEventsTakeThem) {
    expectSameModel("i, j in 1..2\nx[i] -> x[j]: j x[i]", "x_1' = x_2 - 2 x_1\nx_2' = 2 x_1 - x_2");
    expectSameModel("i in 1..2\nx[i](n+1) = x[i](n)/sum(x)",
                    "x_1(n+1) = x_1/(x_1 + x_2)\nx_2(n+1) = x_2/(x_1 + x_2)");
    EXPECT_THAT(initialValuesOf("i in 1..2\nx[i]' = -x[i](t - i)\nhistory: x[i] = 3 i"), ElementsAre(3, 6));
    EXPECT_EQ(buildModel("i in 1..3\nx[i]' = 1\nat t = 1: x[i] = 0")->dynamics.events.size(), 1);
    EXPECT_EQ(buildModel("i in 1..3\nx[i]' = 1\nwhen x[i] > i: x[i] = 0")->dynamics.events.size(), 3);
}

TEST(Indices, AMovedEntryIsWrittenBackAlone) {
    const ModelPointer model =
        buildModel("i in 1..2\nx[i]' = a[i] - g[i] x[i]\na = [1,\n     2]\ng[i] = 3\n");
    Values values = model->defaultValues();
    values[model->parameterNamed("a[2]")] = 7;
    values[model->parameterNamed("g[1]")] = 8;
    EXPECT_EQ(sourceWithValues(*model, values),
              "i in 1..2\nx[i]' = a[i] - g[i] x[i]\na = [1,\n     7]\ng[i] = 3\ng_1 = 8\n");
    expectSameModel(sourceWithValues(*model, values), "x_1' = 1 - 8 x_1\nx_2' = 7 - 3 x_2");
}

TEST(Indices, MistakesAreNamedWithTheirLine) {
    for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
             {"a = [1, 2]", "It needs 3"},
             {"a = [1, 2, 3, 4]", "It needs 3"},
             {"y[i] = C[i,j] x[j]", "j is on the right side only"},
             {"y[i] = x[i+1]", "x_4"},
             {"y = 2 x", "needs an index"},
             {"y = x[1, 2]", "same number of indices"},
             {"y = x[1.5]", "whole number"},
             {"y = sum(m, x[m])", "m has no range"},
             {"k in 1..n", "value of n"},
             {"i in 1..4", "two ranges"},
             {"i' = 1", "is an index"},
             {"C = [[1, 2, 3], [1, 2], [1, 2, 3]]; y = sum(i, sum(j, C[i,j]))", "row of C has 2"},
             {"y = sum(k in 1..9999, sum(m in 1..9999, k m))", "written out"},
             {"k in 1..300; y[k]' = 1", "256 variables"}})
        EXPECT_THAT(refusalOf("i, j in 1..3\nx[i]' = -a[i] x[i]\n" + line),
                    AllOf(HasSubstr("line 3"), HasSubstr(cause)))
            << line;
}

} // namespace
} // namespace epiphase

#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(FlowReader, AddsFlowsUpToEquations) {
    const std::string values = "\nLambda = 2; beta = 0.3; mu = 0.1; sigma = 0.5; N = S + E + I";
    expectSameModel(
        "-> S: Lambda\nS -> E: beta S I/N + 0,01 S\nE → I: sigma E, I ->: mu I\nS -> 0: mu S(t)" + values,
        "S' = Lambda - beta S I/N - 0.01 S - mu S\nE' = beta S I/N + 0.01 S - sigma E\nI' = sigma E - mu I" +
            values);
}

TEST(FlowReader, KeepsVariablesInTheOrderOfTheText) {
    EXPECT_THAT(buildModel("S -> I: S I\nC' = S I\nI -> R: I")->variables(), ElementsAre("S", "I", "C", "R"));
}

TEST(FlowReader, RefusesWhatIsNoFlow) {
    EXPECT_THAT(refusalOf("S -> E -> I: b"), HasSubstr("Write a flow as"));
    EXPECT_THAT(refusalOf("S I -> 2 I: b"), HasSubstr("Write a flow as"));
    EXPECT_THAT(refusalOf("S + -> I: b"), HasSubstr("Write a flow as"));
    EXPECT_THAT(refusalOf("E -> 0.5 I: s E"), HasSubstr("is an integer from 1"));
    EXPECT_THAT(refusalOf("S + I -> I + S: b"), HasSubstr("must differ"));
    EXPECT_THAT(refusalOf("S -> S: b"), HasSubstr("must differ"));
    EXPECT_THAT(refusalOf("S -> I: S\nI' = -I"), HasSubstr("I has both an equation and a flow"));
}

TEST(FlowReader, SaysWhenARateMayBeMeantForEachIndividual) {
    EXPECT_THAT(noticesOf("I -> R: g\ng = 1"), HasSubstr("multiply it by I"));
    EXPECT_THAT(noticesOf("I -> R: cures\ncures = 2 I"), testing::Not(HasSubstr("multiply")));
}

TEST(FlowReader, AReactionChangesEachCompartmentByItsCoefficient) {
    expectSameModel("S + I -> 2 I: b S I\nI -> R: g I\nb = 0.6; g = 0.2",
                    "S' = -b S I\nI' = b S I - g I\nR' = g I\nb = 0.6; g = 0.2");
    for (const char* pair : {"2 X", "2X", "2*X", "X + X"})
        expectSameModel(std::string(pair) + " -> D: 0.3 X^2\nD -> 2 X: D\n-> 5 X: 1",
                        "X' = -0.6 X^2 + 2 D + 5\nD' = 0.3 X^2 - D");
}

TEST(FlowReader, ACatalystMayBeAVariableOrAParameter) {
    expectSameModel("E + S -> E + P: E S", "E' = 0\nS' = -E S\nP' = E S");
    expectSameModel("E + S -> E + P: E S\nE' = 1 - E", "E' = 1 - E\nS' = -E S\nP' = E S");
    expectSameModel("E + S -> E + P: E S\nE = 2", "S' = -2 S\nP' = 2 S");
}

} // namespace
} // namespace epiphase

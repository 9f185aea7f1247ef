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
    EXPECT_THAT(refusalOf("S + I -> 2 I: b S I"), HasSubstr("one compartment at each end"));
    EXPECT_THAT(refusalOf("S -> E -> I: b"), HasSubstr("one compartment at each end"));
    EXPECT_THAT(refusalOf("S -> S: b"), HasSubstr("must differ"));
    EXPECT_THAT(refusalOf("S -> I: S\nI' = -I"), HasSubstr("I has both an equation and a flow"));
}

TEST(FlowReader, SaysWhenARateMayBeMeantForEachIndividual) {
    EXPECT_THAT(noticesOf("I -> R: g\ng = 1"), HasSubstr("multiply it by I"));
    EXPECT_THAT(noticesOf("I -> R: cures\ncures = 2 I"), testing::Not(HasSubstr("multiply")));
}

} // namespace
} // namespace epiphase

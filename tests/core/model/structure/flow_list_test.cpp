#include "core/language/expression/printer.h"
#include "core/model/structure/flow_list.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::Contains;
using testing::IsEmpty;
using testing::IsSupersetOf;
using testing::UnorderedElementsAre;

/// As "S>I rate", with "!" for ">" where it is a new infection.
std::vector<std::string> flowsOf(const std::string& text) {
    const ModelPointer model = buildModel(text);
    const auto name = [&](std::optional<int> end) { return end ? model->symbols.quantities[*end] : ""; };
    std::vector<std::string> lines;
    for (const Arc& arc : arcsOf(*model))
        lines.push_back(name(arc.from) + (arc.newInfection ? "!" : ">") + name(arc.to) + " " +
                        print(arc.rate.value()));
    return lines;
}

TEST(Flows, AreReadAsTypedWithOneForEachPairOfEnds) {
    EXPECT_THAT(
        flowsOf("S' = mu N - b S I/N - mu S\nI' = I (b S/N - g - mu - d)\nR' = g I - mu R\nN = S + I + "
                "R\ninfected: I"),
        UnorderedElementsAre(">S mu*N", "S!I I*b*S/N", "I>R g*I", "S> mu*S", "I> (mu + d)*I", "R> mu*R"));
}

TEST(Flows, BirthsNeverCancelDeaths) {
    EXPECT_THAT(flowsOf("X' = 0.1 X - 0.11 X"), UnorderedElementsAre(">X 0.1*X", "X> 0.11*X"));
    EXPECT_THAT(flowsOf("M' = m (M + V) - b M V - m M\nV' = b M V - m V\ninfected: V"),
                UnorderedElementsAre(">M m*(M + V)", "M!V b*M*V", "M> m*M", "V> m*V"));
}

TEST(Flows, ALossMaySplitHoweverItsSharesAreWritten) {
    const std::string rest = "\nS' = -b S I\nI' = b S I - g I\nD' = p g I\np = 0.25\ninfected: I";
    EXPECT_THAT(flowsOf("R' = (1 - p) g I" + rest), IsSupersetOf({"I>R (1 - p)*g*I", "I>D p*g*I"}));
    EXPECT_THAT(flowsOf("R' = g I - p g I" + rest), IsSupersetOf({"I>R g*(1 - p)*I", "I>D p*g*I"}));
    EXPECT_THAT(flowsOf("I' = -0.3 I\nR' = 0.1 I\nD' = 0.2 I"),
                UnorderedElementsAre("I>R 0.1*I", "I>D 0.2*I"));
}

TEST(Flows, ANameIsOpenedOnlyIfThatMakesAMatch) {
    EXPECT_THAT(flowsOf("S' = -L S\nI' = L S - k I\nR' = g I\nk = g + mu\nL = a I + c I^2\ninfected: I"),
                UnorderedElementsAre("S!I L*S", "I>R g*I", "I> mu*I"));
}

TEST(Flows, AVirusThatEntersACellLeavesBothInAnyOrder) {
    EXPECT_THAT(flowsOf("V' = p I - c V - k T V\nI' = k T V - d I\nT' = s - k T V - m T\ninfected: I"),
                Contains("T!I k*T*V"));
}

TEST(Flows, TheSusceptiblesBracketStaysWholeOrIsPutBack) {
    EXPECT_THAT(flowsOf("I' = b I (1 - I) - g I\ninfected: I"), Contains("!I b*I*(1 - I)"));
    EXPECT_THAT(flowsOf("I' = (b - g) I - b I^2/N\ninfected: I"),
                UnorderedElementsAre("!I b*I*(1 - I/N)", "I> g*I"));
}

TEST(Flows, WhatIsNotMadeOfCompartmentsHasNone) {
    EXPECT_THAT(flowsOf("x' = 10 (y - x)\ny' = x (28 - z) - y\nz' = x y - 8 z/3"), IsEmpty());
    EXPECT_THAT(flowsOf("x'' = -x'"), IsEmpty());
}

TEST(Flows, AMultipleOfPiKeepsItsName) {
    EXPECT_THAT(flowsOf("X' = -cos(2 pi t/365) X"), Contains("X> cos(2*pi*t/365)*X"));
}

} // namespace
} // namespace epiphase

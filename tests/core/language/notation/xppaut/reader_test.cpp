#include "core/model/source_with_values.h"
#include "core/scene/default_view/default_view.h"
#include "core/solve/events.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

Values firstRates(const std::string& text) {
    const Scene scene = typed(text, Dialect::Xppaut);
    Evaluator field(scene.model->dynamics.ode.field, scene.runSettings.parameters);
    field.run(scene.stateOf(scene.runSettings.orbits[0]).data(), scene.model->dynamics.startTime);
    return field.results();
}

// Each expected value is what XPPAUT 6.11b printed.
TEST(Xppaut, OperatorsBindAsTheyDoThere) {
    const std::vector<std::pair<std::string, double>> cases{{"2^3^2", 64},
                                                            {"-2^2", -4},
                                                            {"-1<0", 0},
                                                            {"1+2<2", 1},
                                                            {"2*3>2", 2},
                                                            {"2^2>3", 1},
                                                            {"3>2^2", 1},
                                                            {"1|0+2", 3},
                                                            {"2&3*4", 4},
                                                            {"not(0)+1", 2},
                                                            {"not(1)<2", 0},
                                                            {"not(0)*3", 3},
                                                            {"erfc(0)", 1},
                                                            {"mod(-1,3)", 2},
                                                            {"heav(0)", 1},
                                                            {"flr(-1.5)", -2},
                                                            {"if(0)then(1)else(2)*3", 6},
                                                            {"2 3", 23},
                                                            {"sum(1,4)of(i'^2)", 30},
                                                            {"if(1)then(2)else(ln(-1))", 2}};
    for (const auto& [formula, value] : cases)
        EXPECT_THAT(firstRates("x'=" + formula), ElementsAre(value)) << formula;
}

TEST(Xppaut, DeclarationsInAllTheirSpellings) {
    const std::string text =
        "\" a note\nparams A=2 b=3,\nnum c=4\n!d=a*B\ni V=5\nW(0)=6\nf(v,z)=v*z\nq=F(w,2)\n"
        "dV/dt=a+b+c+\\\n d\nw'=Q+v\naux P.E.=v+w\nb v-v'\nset one {a=1}\n@ total=7,T0=1 xp=v, yp=w, "
        "meth=qualrk\nd\nrubbish";
    EXPECT_THAT(firstRates(text), ElementsAre(15, 17));
    const Scene scene = typed(text, Dialect::Xppaut);
    EXPECT_THAT(scene.model->symbols.quantities, ElementsAre("V", "w", "P.E."));
    EXPECT_THAT(scene.model->parameterNames(), ElementsAre("A", "b"));
    EXPECT_EQ(scene.endTime, 8);
    EXPECT_EQ(scene.model->parameterNamed("a"), 0);
    EXPECT_EQ(scene.model->source.xHint.quantity, "V");
}

TEST(Xppaut, ArraysSumsAndShifts) {
    EXPECT_THAT(firstRates("u0'=sum(0,2)of(shift(u0,i'))\nu[1..2]'=[j]*u[j-1]\ninit u[0..2]=3"),
                ElementsAre(9, 3, 6));
    EXPECT_THAT(firstRates("f[1..2]=[j]\nx'=f[2] # in [mV]"), ElementsAre(2));
    EXPECT_THAT(firstRates("%[1..2]\nx[j]'=[j]\ny[j]'=-[j]\n%"), ElementsAre(1, -1, 2, -2));
}

TEST(Xppaut, AFractionIsTakenWithAWarning) {
    const Scene scene = typed("par k=1/4\nx'=k", Dialect::Xppaut);
    EXPECT_THAT(scene.runSettings.parameters, ElementsAre(0.25));
    EXPECT_THAT(scene.model->source.notices.at(0).located().render(),
                AllOf(HasSubstr("line 1"), HasSubstr("XPPAUT")));
}

TEST(Xppaut, WhatIsNoOdeSystemIsRefusedByLineAndName) {
    const std::vector<std::pair<std::string, std::string>> cases{{"wiener w", "wiener"},
                                                                 {"markov z 2", "markov"},
                                                                 {"table f f.tab", "table"},
                                                                 {"global 0 x {x=0}", "global 0"},
                                                                 {"global 1 x", "a sign"},
                                                                 {"global 1 x {arret=1}", "arret"},
                                                                 {"volt u=1", "volt"},
                                                                 {"0=x-y", "0="},
                                                                 {"special k=conv(even,5,1,w,x)", "special"},
                                                                 {"export {x} {y}", "export"},
                                                                 {"y'=delay(x,y)", "must be constant"},
                                                                 {"y'=int{t#x}", "int"},
                                                                 {"y'=ran(1)", "ran"},
                                                                 {"#include other.ode", "#include"},
                                                                 {"y[1..300]'=1", "256 variables"},
                                                                 {"y'=nothing", "nothing"}};
    for (const auto& each : cases)
        EXPECT_THAT(refusal([&] { typed("x'=1\n" + each.first, Dialect::Xppaut); }),
                    AllOf(HasSubstr("line 2"), HasSubstr(each.second)))
            << each.first;
}

TEST(Xppaut, LooserSpellingsThatItAccepts) {
    const std::string text = "% rates\n%par a=9\npar a=1;  b=2 [0, 5] c=3[1,4], far=inf % "
                             "last\npoint'=a+b+c+heav(t-far)\ndone # the end\nrubbish";
    EXPECT_THAT(firstRates(text), ElementsAre(6));
    const Scene scene = typed(text, Dialect::Xppaut);
    EXPECT_EQ(scene.parameterRanges[1].range, (Range{0, 5}));
    EXPECT_THAT(sourceWithValues(*scene.model, {7, 2, 4, 1e300}), HasSubstr("a=7;  b=2 [0, 5] c=4[1,4]"));
    EXPECT_THAT(firstRates("point[3..1]'=[j]"), ElementsAre(3, 2, 1));
    EXPECT_THAT(firstRates("x[0..2]'=[j-1]^2"), ElementsAre(-1, 0, 1));
    EXPECT_THAT(firstRates("par a=2\nx[1..3]'=x[j]\nx[1..3](0)=a*[j]"), ElementsAre(2, 4, 6));
    EXPECT_THAT(firstRates("x'=erfc(10)")[0], isCloseTo(2.088487583762545e-45));
}

TEST(Xppaut, OptionsChooseCurvesAndTheDirectionOfTime) {
    const Scene scene = withDefaultView(typed(
        "x'=1\nY'=2\nz'=3\naux Sum=x+y\n@ nplot=3,yp2=y,yp3=sum,yp4=z,dt=-0.1,total=2", Dialect::Xppaut));
    EXPECT_THAT(scene.panels,
                testing::Contains(testing::Field(&Panel::curves, ElementsAre("x", "Y", "Sum"))));
    EXPECT_EQ(scene.model->dynamics.past, (Range{-2, 0}));
}

TEST(Xppaut, AGlobalIsAnEventWhoseChangesActInTurn) {
    const auto endOf = [](const std::string& text) {
        const Scene scene = typed(text, Dialect::Xppaut);
        return advanceWithEvents(*scene.model, scene.runSettings.parameters,
                                 OrbitRequest{scene.stateOf(scene.selectedInitialCondition()), 0, 2.5})
            .endState();
    };
    const auto near = [](const Values& values) {
        return testing::Pointwise(testing::DoubleNear(1e-9), values);
    };
    EXPECT_THAT(endOf("x'=1\ny'=0\nq=x\nglobal 1 {x-1} {x=0; y=y+x+2*q}"), near({0.5, 4}));
    EXPECT_THAT(endOf("x'=-a\npar a=1\ninit x=1\nglobal -1 x {a=-2;out_put=1;}"), near({3, -2}));
    EXPECT_THAT(endOf("x'=1\nglobal 0 t {x=5}\nglobal 1 t {x=100}"), near({7.5}));
}

} // namespace
} // namespace epiphase

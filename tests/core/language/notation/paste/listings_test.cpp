#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

void expectListedSir(const std::string& listing, double start, std::optional<double> end) {
    expectSameModel(listing, "S' = -if(t < 1, 0.6, 0.3) S I\nI' = if(t < 1, 0.6, 0.3) S I - 0.2 I");
    EXPECT_THAT(initialValuesOf(listing), ElementsAre(0.97, 0.03));
    EXPECT_EQ(buildModel(listing)->dynamics.startTime, start);
    EXPECT_EQ(buildModel(listing)->dynamics.endTime, end);
}

TEST(Listings, ReadsBerkeleyMadonna) {
    expectListedSir(R"({An outbreak,
  in two lines}
METHOD RK4
STARTTIME = 5
STOPTIME = 17
DT = 0.02
; the model: b = contacts
d/dt(S) = -b*s*I {new cases}
d/dt(I) = B*S*I - g*I
init S = 0.97 ; S = 1 at first
INIT I = 0.03
b = IF TIME < 1 AND g > 0 THEN 0.6 ELSE 0.3
h = 1; g = 0.2 ; approx. five days ill)",
                    5, 17);
}

TEST(Listings, ReadsOdin) {
    expectListedSir(R"(library(odin)
sir <- odin::odin({
  deriv(S) <- -b * S * I
  deriv(I) <- b * S * I - g * I
  initial(S) <- 0.97
  initial(I) <- 0.03
  b <- if (t < 1 && g > 0) 0.6 else 0.3
  g <- user(0.2)
  output(N) <- S + I
})
mod <- sir$new())",
                    0, std::nullopt);
}

TEST(Listings, ReadsMathematica) {
    expectListedSir(R"((* An outbreak *)
\[Gamma] = 0.2; last = 40;
b[t_] := If[t < 1, 0.6, 0.3]
sol = NDSolve[{S'[t] == -b[t] S[t] I[t],
   I'[t] == b[t] S[t] I[t] - \[Gamma] I[t], S[0] == 0.97, I[0] == 0.03}, {S, I}, {t, 0, last}];
Plot[Evaluate[S[t] /. sol], {t, 0, 10}, PlotRange -> All])",
                    0, 40);
}

TEST(Listings, NamesWhatItDoesNotRead) {
    for (const auto& [text, name] : std::vector<std::pair<std::string, std::string>>{
             {"functions {\n vector f(real t, vector y) { return -y; }\n}", "Stan"},
             {"b: 1$\nsol: rk([-b*x], [x], [1], [t, 0, 9, 0.1])$", "Maxima"},
             {"restart;\nsys := diff(x(t), t) = -x(t);", "Maple"},
             {"x, t = var('x t')\nP = desolve_system_rk4([-x], [x], ics=[0, 1])", "Sage"},
             {"J0: S -> I; b*S*I;\nb = 1;", "Antimony"},
             {"@variables x(t)\nODEProblem(sys, [x => 1], (0, 1))", "ModelingToolkit"},
             {"rn = @reaction_network begin\n b, S + I --> 2I\nend", "Catalyst"},
             {"dS = -b S dt + s S dW_1", "stochastic"},
             {"{}^{C}D_t^{\\alpha} S = -\\beta S", "fractional"},
             {"<?xml version='1.0'?>\n<sbml level='3'/>", "SBML"}})
        EXPECT_THAT(refusalOf(text), HasSubstr(name)) << text;
    EXPECT_THAT(refusalOf("S -> I: b S I; b = ="), testing::Not(HasSubstr("Antimony")));
}

TEST(Listings, KeepsTheSymbolsOfAPaperApart) {
    EXPECT_THAT(buildModel("\\dot x = \\theta + \\vartheta + \\varphi + \\varepsilon x + \\epsilon")
                    ->parameterNames(),
                ElementsAre("theta", "vartheta", "phi", "varepsilon", "epsilon"));
    EXPECT_THAT(buildModel("x' = θ + ϑ + ϕ\nphi = 2")->parameterNames(),
                ElementsAre("phi", "theta", "vartheta"));
    expectSameModel("\\frac{dx}{d\\tau} = \\tau - x", "x' = t - x");
    EXPECT_THAT(buildModel("\\dot I^{\\text{mild}} = \\beta_{m \\to p}")->symbols.named,
                testing::IsSupersetOf({testing::Key("I_mild"), testing::Key("beta_mp")}));
    expectSameModel("$$\\dot x = -a x$$\nOs valores são estes.\nDados: $$a = 2$$", "x' = -2 x");
}

} // namespace
} // namespace epiphase

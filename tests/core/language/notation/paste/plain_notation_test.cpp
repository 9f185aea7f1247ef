#include "core/model/source_with_values.h"
#include "core/scene/files/document.h"
#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string values = "\nbeta = 0.3\ngamma = 0.1\nN = 10\n";
const std::string sir = "S' = -beta*S*I/N\nI' = beta*S*I/N - gamma*I" + values;

TEST(PlainNotation, ReadsLatex) {
    for (
        const char* text : {
            R"(\frac{dS}{dt} = -\frac{\beta SI}{N} \\ \dfrac{\mathrm{d}I}{\mathrm{d}t} = \frac{\beta SI}{N} - \gamma I)",
            R"(\begin{align} \dot S &= -\beta S\frac IN, \label{a} \\ \dot{I} &= \left(\beta \frac{S}{N} - \gamma\right) I. \end{align})",
            R"({\displaystyle {\begin{aligned}&{\frac {dS}{dt}}=-{\frac {\beta IS}{N}},\\[6pt]&{\frac {dI}{dt}}={\frac {\beta IS}{N}}-\gamma I\end{aligned}}})",
            R"(\[ \begin{cases} S^{\prime}(t) = -\beta \cdot S(t) I(t) N^{-1} \\ I'(t) = \beta\, S I / N - \gamma I \end{cases} \])",
            R"(\left\{ \begin{array}{rcl} \frac{d}{dt} S & = & -\frac{\beta}{N} SI \\ \frac{d}{dt} I & = & \frac{\beta}{N} SI \\ & & - \gamma I \end{array} \right.)",
            "We have $S' = -\\beta SI/N$ and\nwhere:\n- <math>I' = {\\beta SI \\over N} - \\gamma I</math>",
            "frac{dS}{dt} = -frac{beta S I}{N}\nfrac{dI}{dt} = frac{beta S I}{N} - gamma I",
        })
        expectSameModel(text + values, sir);
}

TEST(PlainNotation, KeepsTheGroupingThatTexShows) {
    expectSameModel(
        R"(\dot x = \frac{a + x}{2a} x - \frac{1}{\frac{x}{a}} + \frac{x}{a}^2 + e^{-ax} + \sqrt{ax})"
        "\na = 3",
        "x' = (a + x)/(2 a)*x - a/x + (x/a)^2 + exp(-a x) + sqrt(a x)\na = 3");
    expectSameModel(R"(\dot{S}_h = \beta_{hv}S_hI_v - \mu_1 x^2y)"
                    "\nbeta_hv = 2; I_v = 3; mu_1 = 5; x = 7; y = 11",
                    "S_h' = 6 S_h - 5*49*11");
}

TEST(PlainNotation, TakesASubscriptForAPartOfTheName) {
    EXPECT_THAT(buildModel(R"(\dot H = \gamma_D - \gamma_{DH}H)")->parameterNames(),
                ElementsAre("gamma_D", "gamma_DH"));
}

TEST(PlainNotation, RefusesLatexThatHasNoPlainForm) {
    EXPECT_THAT(refusalOf(R"(\dot x = \prod_j a_j x)"), HasSubstr("column 10: The LaTeX command \\prod"));
    EXPECT_THAT(refusalOf(R"(\dot x = \sum_j a_j x)"), HasSubstr("The index j has no range"));
    EXPECT_THAT(refusalOf(R"(\dot x = \begin{cases} 1 & t < 1 \\ 2 & t > 1 \end{cases})"),
                HasSubstr("if(t < 30"));
    EXPECT_THAT(refusalOf(R"(\frac{d(S + I)}{dt} = 0)"), HasSubstr("Only one variable"));
}

TEST(PlainNotation, TakesNoStraySignForLatex) {
    for (const char* text : {"x' = a $ 2", "x' = a & b", "dx <- p$a - p$b*x"})
        EXPECT_THAT(refusalOf(text), HasSubstr("is not valid here")) << text;
    expectSameModel("dxdt = rate * x \\\n  + 2", "x' = x + 2");
}

TEST(PlainNotation, ReadsWhatAPageOrAPdfGives) {
    for (const char* text : {
             "Ṡ = −β·S·I/N\nİ = β·S·I/N − γ·I",
             "S\u0307 = −β S I/N\nI\u0307 = β S I/N − γ I",
             "𝑑𝑆/𝑑𝑡 = −𝛽𝑆𝐼/𝑁\n𝑑𝐼/𝑑𝑡 = 𝛽𝑆𝐼/𝑁 − 𝛾𝐼",
             "dS/dt=−βSI/N, dI/dt=βSI/N−γI.",
             "S' = -beta S I/N,    (1)\nI' = beta S I/N - gamma I    (2.1)",
             "(1) S' = -beta S I/N\n(2) I' = beta S I/N\n   - gamma I",
         })
        expectSameModel(text + values, sir);
}

TEST(PlainNotation, ReadsLinesOfCode) {
    for (const char* text : {
             "dSdt = -beta * S * I / N\ndIdt = beta * S * I / N - gamma * I",
             "S, I = y\ndS = -beta*S*I/N\ndI = -dS - gamma*I\nreturn dS, dI",
             "dS <- -beta*S*I/N\ndI <- beta*S*I/N - gamma*I",
             "deriv(S) <- -beta*S*I/N\nderiv(I) <- beta*S*I/N - gamma*I\ninitial(S) <- 9",
             "d/dt(S) = -beta*S*I/N\nd/dt(I) = beta*S*I/N - gamma*I\nINIT S = 9",
             "{S'[t] == -beta S[t] I[t]/N, I'[t] == beta S[t] I[t]/N - gamma I[t]}",
             "% a comment\nSdot = -beta.*S.*I./N; % another\nIdot = beta*S*I/N - gamma*I;",
         })
        expectSameModel(text + values, sir);
    expectSameModel("x' = a x + b + c + N\na, b = 1, 2\nc <- user(0.25)\nN <- 1_000_000",
                    "x' = x + 1000002.25");
}

TEST(PlainNotation, LeavesOurOwnNotationAsItIs) {
    for (const char* text : {
             "S' = -dS*S  # deaths\ndS = 0,5; S(0) = 1, c = 2 (3)",
             "x' = -x\nx<-1",
             "x' = f (2) + sin (2)\nf(u) = u",
             "x' = -x\nwhen x < 1: x = 2; a = 3\na = 1",
         })
        EXPECT_FALSE(PlainNotation(text).isRewritten()) << text;
    for (const About& entry : catalogue())
        EXPECT_FALSE(builtInScene(entry.id).model->source.pasted) << entry.id;
}

TEST(PlainNotation, ShowsBothReadingsOfWhatHasTwo) {
    EXPECT_THAT(noticesOf("E' = -E\nI' = 3E-2I"),
                HasSubstr("3E-2 is read as the number 0.03. If E is meant as a name, write 3 E - 2."));
    EXPECT_THAT(refusal([] { buildModel("x' = -x ()"); }), HasSubstr("line 1"));
    EXPECT_THAT(noticesOf("x' = -x (2)"), HasSubstr("(2) is read as a factor"));
    EXPECT_THAT(noticesOf("x' = b\nb = 3*10-4"), HasSubstr("10-4 is read as a difference"));
    EXPECT_THAT(noticesOf("x' = b\nb = 3×10−4"), HasSubstr("is read as 10^-4"));
    expectSameModel("x' = b\nb = 3×10−4", "x' = 0.0003");
    EXPECT_THAT(noticesOf("dS\ndt = −βS"), HasSubstr("fraction bar"));
}

TEST(PlainNotation, PointsIntoTheUsersOwnText) {
    EXPECT_THAT(refusalOf("a = 1\n"
                          R"(\frac{dx}{dt} = 1 \\ \frac{dy}{dt} = \frac{1}{x} * * 2)"),
                HasSubstr("line 2, column 52:"));
    const ModelPointer model = buildModel("\n\\dot x = -\\kappa x\nx(0) = 1");
    ASSERT_EQ(model->source.notices.size(), 1U);
    const Position at = model->source.notices[0].at;
    EXPECT_THAT((std::array{at.line, at.column, at.length}), ElementsAre(2, 11, 6));
}

TEST(PlainNotation, LetsSlidersWriteIntoThePaste) {
    const auto moved = [](const std::string& text) {
        const ModelPointer model = buildModel(text);
        return sourceWithValues(*model, Values(model->symbols.parameters.size(), 7));
    };
    EXPECT_EQ(moved("dxdt = a*x + b\na, b = 1_000, 1/3  # two"), "dxdt = a*x + b\na, b = 7, 7  # two");
    EXPECT_EQ(moved(R"(\dot x = \mu \nu, \quad \mu = \frac{1}{70} \\ \nu = 2 \times 10^{-3}.)"),
              R"(\dot x = \mu \nu, \quad \mu = 7 \\ \nu = 7.)");
}

TEST(PlainNotation, OpensASavedViewThatNamesAFormerMisreading) {
    const Scene scene = readDocument("format = 1\nequations = \"x' = -𝑘𝑐*x\"\n[view.values]\nkc = 2\n");
    EXPECT_THAT(scene.model->parameterNames(), ElementsAre("k", "c"));
}

TEST(PlainNotation, NamesTheLimitThatALongScriptExceeds) {
    std::string script = "from scipy.integrate import odeint\ndef f(y, t):\n    return [-y[0]]\n";
    for (int line = 0; line < 4000; ++line)
        script += "a = 1\n";
    EXPECT_THAT(refusalOf(script), HasSubstr("at most 10000"));
}

} // namespace
} // namespace epiphase

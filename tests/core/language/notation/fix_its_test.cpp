#include "core/language/notation/fix_its.h"
#include "core/language/notation/misspelled_names.h"
#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string afterFirstFixIt(const std::string& text) {
    std::vector<Diagnostic> diagnostics;
    try {
        diagnostics = buildModel(text)->source.notices;
    } catch (const InputError& error) {
        diagnostics = {error.diagnostic()};
    }
    for (const Diagnostic& diagnostic : diagnostics)
        if (!diagnostic.fixIts.empty())
            return withFixIt(text, diagnostic.fixIts.front());
    return "(no fix-it)";
}

TEST(FixIts, CorrectsAMisspelledName) {
    EXPECT_EQ(afterFirstFixIt("x' = gamma - gama x - gama  # gama\nγ = 1"),
              "x' = gamma - gamma x - gamma  # gama\nγ = 1");
    EXPECT_EQ(afterFirstFixIt("x' = -gamma x\ngama = 2"), "x' = -gamma x\ngamma = 2");
    EXPECT_EQ(afterFirstFixIt("x' = lamdba - x\nlambda = 1"), "x' = lambda - x\nlambda = 1");
    EXPECT_EQ(afterFirstFixIt("x' = k1 - x k_1\nk_1 = 1"), "x' = k_1 - x k_1\nk_1 = 1");
}

TEST(FixIts, TakesNoRelatedNameForAMisspelling) {
    for (const char* name : {"eta", "zeta", "beta2", "beta_h", "betaH", "betah"})
        EXPECT_THAT(noticesOf("x' = beta - x*" + std::string(name) + "\nbeta = 1"),
                    testing::AllOf(HasSubstr("is not defined"), Not(HasSubstr("Did you mean"))))
            << name;
}

TEST(FixIts, OffersTheTotalPopulationForAnUndefinedN) {
    EXPECT_EQ(afterFirstFixIt("S' = -S I/N\nI' = S I/N"), "S' = -S I/N\nI' = S I/N\nN = S + I\n");
    EXPECT_THAT(noticesOf("S' = -S I/N\nI' = S I/N"), HasSubstr("total"));
    EXPECT_THAT(noticesOf("S' = -S V/N\nI' = S V/N\nV' = I - V"),
                testing::AllOf(HasSubstr("N is not defined"), Not(HasSubstr("total"))));
}

TEST(FixIts, ManyUndefinedNamesShareALineAndHideNoOtherNotice) {
    const ModelPointer model = buildModel("S' = a - b S I - c S\nI' = b S I - (d + f + g) I");
    const std::vector<Text> lines = summarizeNotices(model->source.notices);
    ASSERT_EQ(lines.size(), 3U);
    EXPECT_THAT(lines[0].render(), HasSubstr("value 1: a, b, c, d, f, g."));
    EXPECT_THAT(lines[1].render(), HasSubstr("infected: I"));
}

TEST(FixIts, SplitsAProduct) {
    EXPECT_THAT(noticesOf("S' = -bSI\nI' = bSI"), HasSubstr("For a product write b S I."));
    EXPECT_EQ(afterFirstFixIt("S' = -bSI\nI' = bSI"), "S' = -b S I\nI' = b S I");
    EXPECT_EQ(afterFirstFixIt("S' = -betaS"), "S' = -beta*S");
}

TEST(FixIts, RenamesAPiThatIsARate) {
    EXPECT_EQ(afterFirstFixIt("S' = π - S"), "S' = pi_0 - S");
    EXPECT_EQ(afterFirstFixIt("S' = pi - S\npi = 2"), "S' = pi_0 - S\npi_0 = 2");
    EXPECT_EQ(noticesOf("S' = cos(2 pi t) - S\nS(0) = 1"), "");
}

TEST(FixIts, AddsTheInfectedLine) {
    EXPECT_EQ(afterFirstFixIt("S -> I: 2 S I\nI -> R: I"), "S -> I: 2 S I\nI -> R: I\ninfected: I\n");
}

TEST(FixIts, SaysWhatNothingUses) {
    EXPECT_EQ(noticesOf("x' = -a x\na = 1; b = 2 in [0, 3]; c = 3; d = 4\nx(0) = c"), "Unused: b, d.\n");
    for (const About& entry : catalogue())
        EXPECT_EQ(noticesOf(builtInScene(entry.id).model->source.text), "") << entry.id;
}

TEST(FixIts, RewritesAPasteAsTheSameModel) {
    const std::string program = "def f(y, t, mu, N, muN):\n    return muN - mu*y*N  # deaths\nmu = 2";
    EXPECT_EQ(inPlainNotation(program), "y' = muN - mu*y*N  # deaths\nmu = 2\nN = 1\nmuN = 1\n");
    EXPECT_EQ(inPlainNotation(R"(\frac{dS}{dt} = -\frac{\beta S}{1 + S} \\ \beta = 2)"),
              "S' = -beta S/(1 + S)\nbeta = 2\n");
}

TEST(FixIts, TakesAnUndefinedFunctionOfTimeForAParameter) {
    expectSameModel("x' = -beta(t) x", "x' = -x");
}

} // namespace
} // namespace epiphase

#include "core/base/latex.h"
#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"
#include <gmock/gmock.h>

namespace epiphase {
namespace {

std::string latexOf(const std::string& formula, char decimalMark = '.') {
    return latexMathematics(
        readMarkup(display(parseFormula(formula)).render({.decimalMark = decimalMark, .typeset = true})));
}

TEST(Latex, OfFormulas) {
    EXPECT_EQ(latexOf("beta S I/N"), R"(\frac{\beta S I}{N})");
    EXPECT_EQ(latexOf("-a b/(c + d)"), R"(-\frac{a b}{c + d})");
    EXPECT_EQ(latexOf("x (-a/b)"), R"(x \left(-\frac{a}{b}\right))");
    EXPECT_EQ(latexOf("(1 - I/N)^(1/p)"), R"(\left(1 - \frac{I}{N}\right)^{1/p})");
    EXPECT_EQ(latexOf("(a/b)^2"), R"(\left(\frac{a}{b}\right)^{2})");
    EXPECT_EQ(latexOf("(A/mu_V)/(N + m)"), R"(\frac{A/\mu_{V}}{N + m})");
    EXPECT_EQ(latexOf("sqrt(mu_V^2/b)"), R"(\sqrt{\frac{\mu_{V}^{2}}{b}})");
    EXPECT_EQ(latexOf("Sh Iv"), R"(\mathit{Sh}\cdot \mathit{Iv})");
    EXPECT_EQ(latexOf("2 (1/3)"), R"(2\cdot \frac{1}{3})");
    EXPECT_EQ(latexOf("0.5 x + 2.5e-12", ','), R"(0{,}5 x + 2{,}5\times 10^{-12})");
}

TEST(Latex, ATerminalGetsTheFormulaOnOneLine) {
    EXPECT_EQ(display(parseFormula("a/(b + c)")).render(), "a/(b + c)");
}

TEST(Latex, UsersWordsStayWords) {
    const auto latex = [](const std::string& words) {
        return latexText(readMarkup(Text::literal(words).render({.typeset = true})));
    };
    EXPECT_EQ(latex(R"(\input{x} 50% $a_b$ & #1 ~^)"),
              R"(\textbackslash{}input\{x\} 50\% \$a\_b\$ \& \#1 \textasciitilde{}\textasciicircum{})");
    EXPECT_EQ(latex("população, β ≤ 1, 中"), R"(população, \({\beta}\) \({\leq}\) 1, (U+4E2D))");
    EXPECT_THAT(latex("\\⟦1\\∕2\\⟧"), testing::AllOf(testing::HasSubstr("textbackslash"),
                                                     testing::Not(testing::HasSubstr("frac"))));
}

TEST(Markup, WhatIsLeftOpenOrNestedTooDeepIsStillRead) {
    EXPECT_EQ(latexMathematics(readMarkup("\\⟦$a_{b")), R"(\frac{a_{b}}{})");
    std::string deep = "$";
    for (int k = 0; k < 100'000; ++k)
        deep += "^{\\⎷";
    EXPECT_FALSE(readMarkup(deep).empty());
}

} // namespace
} // namespace epiphase

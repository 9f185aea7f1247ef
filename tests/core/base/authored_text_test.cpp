#include "core/base/authored_text.h"
#include <gmock/gmock.h>

namespace epiphase {
namespace {

std::string typeset(const char* words) {
    return authoredText(words).render({.typeset = true});
}

TEST(AuthoredText, MathematicsIsTypeset) {
    EXPECT_EQ(typeset(R"($\beta S \le R_0^2$)"), "$β S ≤ R_{0}^{2}$");
    EXPECT_EQ(typeset("$beta - 1$"), "$β − 1$");
    EXPECT_EQ(authoredText(R"(If $\frac{\beta}{a + b} < 1$, it ends.)").render(),
              "If (β)/(a + b) < 1, it ends.");
}

TEST(AuthoredText, PricesAndLoneDollarSignsStayText) {
    for (const char* words : {"A dose costs R$ 20 or US$ 4.", "From $5 to $10", "one $ only", "100 %1 a_b"}) {
        EXPECT_EQ(authoredText(words).render(), words);
        EXPECT_EQ(typeset(words), Text::literal(words).render({.typeset = true}));
    }
    EXPECT_EQ(authoredText(R"(\$x\$)").render(), "$x$");
}

TEST(AuthoredText, UnfinishedMathematicsKeepsTheTextAfterIt) {
    for (const std::string& latex : std::vector<std::string>{R"(\frac{a)", "x^", "}}{", R"(\text{a)",
                                                             R"(\unknown)", std::string(5000, '{')})
        EXPECT_THAT(typeset(("$" + latex + "$ end").c_str()), testing::EndsWith(" end"));
}

} // namespace
} // namespace epiphase

#include "core/text/names.h"
#include "core/text/numbers.h"
#include "core/text/unicode.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using namespace std::string_literals;

TEST(Text, UsersWordsAreNeverMarkupOrPlaceholders) {
    const Text text = Text::pattern("$R_0$: %1, %2").arg("costs $5 \\ %2").arg(0.5);
    EXPECT_EQ(text.render(), "R0: costs $5 \\ %2, 0.5");
    EXPECT_EQ(text.render({.decimalMark = ',', .typeset = true}), "$R_0$: costs \\$5 \\\\ %2, 0,5");
}

TEST(Text, LocalisedWordsFallBackToEnglish) {
    const Text text = Text::localised({{{"en", "days"}, {"pt", "dias"}}});
    EXPECT_EQ(text.render({.language = "pt"}), "dias");
    EXPECT_EQ(text.render({.language = "fr"}), "days");
}

TEST(Numbers, AreTypesetAsInPrint) {
    EXPECT_EQ(typesetNumber(-4.57e-5, 3, ','), "−4,57×10⁻⁵");
    EXPECT_EQ(typesetNumber(1e-12, 3, '.'), "10⁻¹²");
    EXPECT_EQ(typesetNumber(36500, 3, '.'), "36\u202f500");
    EXPECT_EQ(formatNumber(9616.7, 3), "9617");
    EXPECT_EQ(formatNumber(-0.0, 3), "0");
}

TEST(Numbers, TheQuickFormIsPrintfs) {
    Dice dice(11);
    for (int trial = 0; trial < 20'000; ++trial) {
        const double value =
            trial < 100 ? (trial - 50) * 0.25
                        : dice.overDecades(trial % 3 == 0 ? 1e-305 : 1e-7, 1e12) * (trial % 2 == 0 ? 1 : -1);
        std::array<char, 40> expected{};
        std::snprintf(expected.data(), expected.size(), "%.10g", value);
        std::string text;
        appendNumber(text, value, 10);
        ASSERT_EQ(text, expected.data());
    }
}

TEST(Names, GreekLettersAndSubscriptsAreTypeset) {
    EXPECT_EQ(typesetName("beta_H"), "β_{H}");
    EXPECT_EQ(typesetName("I_H'"), "I′_{H}");
    EXPECT_EQ(typesetName("x12"), "x_{12}");
    EXPECT_EQ(canonicalName("µ_V"), "mu_V");
    EXPECT_EQ(canonicalName("R₀"), "R_0");
}

TEST(Decoding, EveryEncodingGivesTheSameText) {
    const std::string expected = "é’\nx";
    EXPECT_EQ(decodeFile("\xef\xbb\xbf"
                         "é’\r\nx"),
              expected);
    EXPECT_EQ(decodeFile("\xe9\x92\rx"), expected);
    EXPECT_EQ(decodeFile("\xff\xfe\xe9\0\x19\x20\r\0\n\0x\0"s), expected);
    EXPECT_EQ(decodeFile("\0\xe9\x20\x19\0\n\0x"s), expected);
    EXPECT_EQ(decodeFile("\xff\xfe\x35\xd8\xfd\xde"s), "𝛽");
}

TEST(Decoding, BinaryDataIsRefused) {
    EXPECT_THAT(refusal([] { decodeFile("PK\3\4\24\0 zipped document"s); }),
                testing::HasSubstr("not a text file"));
}

} // namespace
} // namespace epiphase

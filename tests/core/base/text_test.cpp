#include "core/base/text.h"

#include "tests/support/scenes.h"

namespace epiphase {
namespace {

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

} // namespace
} // namespace epiphase

#include "core/model/source_with_values.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

TEST(SourceWithValues, ChangesTheValuesAndNothingElse) {
    const ModelPointer model =
        buildModel("x' = β x + a + c + d + k\nβ = 1/7; a = 0,5 in [0; 2]  # a = 3\nc = −2×10⁻³, d = 1");
    EXPECT_EQ(sourceWithValues(*model, model->defaultValues()), model->source.text);
    const Values values{0.25, 1.5, -1e-9, 1, 0.1 + 0.2};
    const std::string text = sourceWithValues(*model, values);
    EXPECT_THAT(text, testing::HasSubstr("\nβ = 0.25; a = 1,5 in [0; 2]  # a = 3\n"));
    EXPECT_EQ(buildModel(text)->defaultValues(), values);
}

TEST(SourceWithValues, KnowsXppautsLists) {
    const ModelPointer model = buildModel("# a=9\npar ba=1,A=2 c=3\np'=a*ba*c\ndone", Dialect::Xppaut);
    EXPECT_EQ(sourceWithValues(*model, {1, 0.5, 4}), "# a=9\npar ba=1,A=0.5 c=4\np'=a*ba*c\ndone");
}

} // namespace
} // namespace epiphase

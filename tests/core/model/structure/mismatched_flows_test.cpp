#include "core/scene/files/catalogue.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

TEST(MismatchedFlows, AFlowWithOneWrongVariableIsPointedOut) {
    const std::string rest = "\nI' = s E - (g + mu) I\ns = 0.2; g = 0.1; mu = 0.01; b = 1\ninfected: E, I";
    EXPECT_THAT(noticesOf("S' = mu - b S I - mu S\nE' = b S I - (s + mu) E\nR' = g E - mu R" + rest),
                testing::AllOf(HasSubstr("g I leaves I, but g E enters R"), HasSubstr("mistyped")));
    EXPECT_THAT(noticesOf("S' = mu - b S E - mu S\nE' = b S I - (s + mu) E\nR' = g I - mu R" + rest),
                HasSubstr("b S E leaves S, but b S I enters E"));
}

TEST(MismatchedFlows, NoneIsSeenInTheBuiltInModels) {
    for (const About& about : catalogue())
        EXPECT_THAT(noticesOf(builtInScene(about.id).model->source.text), testing::Not(HasSubstr("mistyped")))
            << about.id;
}

} // namespace
} // namespace epiphase

#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"
#include "tests/support/text_recorder.h"
#include "ui/plot/math_label.h"
#include "ui/plot/theme.h"
#include "ui/support/language.h"
#include <gmock/gmock.h>

namespace epiphase {
namespace {

MathLabel labelOf(const std::string& formula, double width = MathLabel::unlimited) {
    return {markup(display(parseFormula(formula))), Theme{}.font(), width};
}

TEST(MathLabel, SetsTheNumeratorOverTheDenominator) {
    const MathLabel label = labelOf("a/(b + c)");
    TextRecorder recorder({200, 200});
    {
        QPainter painter(&recorder);
        label.draw(painter, {}, Qt::black);
    }
    ASSERT_EQ(recorder.phrases().size(), 2U);
    const QRectF top = recorder.phrases()[0].bounds;
    const QRectF bottom = recorder.phrases()[1].bounds;
    EXPECT_LT(top.bottom(), bottom.top());
    EXPECT_NEAR(top.center().x(), bottom.center().x(), 2);
    EXPECT_TRUE(QRectF({}, label.size()).contains(top | bottom));
}

TEST(MathLabel, WritesAFractionThatIsTooWideAlongTheLines) {
    const std::string formula = "sqrt((a + b + c + d + e + f + g)/(h + k))";
    EXPECT_FALSE(labelOf(formula).isFlattened());
    EXPECT_TRUE(labelOf(formula, 80).isFlattened());
    EXPECT_LE(labelOf(formula, 80).width(), 80);
}

TEST(MathLabel, ALongProductIsBrokenBetweenItsFactors) {
    for (int width = 90; width < 330; width += 7)
        EXPECT_THAT(labelOf("(1 - p) (a Iv/Nh + b Ih/Nh) Sh", width).width(),
                    testing::AllOf(testing::Gt(0), testing::Le(width)));
}

} // namespace
} // namespace epiphase

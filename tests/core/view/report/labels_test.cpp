#include "core/view/report/labels.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using enum ColorRole;

TEST(Labels, ColoursGoByRoleWhateverTheOrderAndTheNames) {
    const ModelPointer model =
        buildModel("z' = g y\ny' = s e - g y\ne' = b x y - s e\nx' = -b x y\ninfected: e, y");
    EXPECT_THAT(colorsOf(*model, {0, 1, 2, 3}), ElementsAre(Series4, Series2, Series3, Series1));
    EXPECT_THAT(colorsOf(*builtIn("dengue").model, {0, 1, 2, 3, 4}),
                ElementsAre(Series1, Series2, Series3, Series4, Series5));
}

TEST(Labels, TwoCurvesOfOneRoleStillDiffer) {
    const ModelPointer model =
        buildModel("S' = -S I\nI' = S I - a I - b I\nR1' = a I\nR2' = b I\ninfected: I");
    EXPECT_THAT(colorsOf(*model, {2, 3}), ElementsAre(Series4, Series3));
}

} // namespace
} // namespace epiphase

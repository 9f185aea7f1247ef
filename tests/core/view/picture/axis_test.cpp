#include "core/view/picture/axis.h"

#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"

namespace epiphase {
namespace {

TEST(Axis, ALogAxisLeavesAGapForWhatItCannotShow) {
    Scene scene = builtIn("oscillator");
    scene.panels = {{.kind = PanelKind::TimeSeries, .y = {.scale = Scale::Log}, .curves = {"x"}}};
    EXPECT_GE(curveNamed(*frameOf(scene)->pictures[0].plot, "x").paths.size(), 4U);
}

TEST(Axis, OneThatIsNotLinearSaysSoAndHasTicksThatShowIt) {
    Axis axis{{Scale::SymmetricLog, 1e-3, {-7.7, 7.7}}, Text::symbol("x")};
    EXPECT_EQ(axis.shownLabel(true).render(), "x  (log)");
    axis.ownLabel = "";
    EXPECT_EQ(axis.shownLabel().render(), "(log scale)");
    for (const double pixels : {60.0, 150.0, 900.0})
        for (const double value : {-0.1, 0.01, 0.1})
            EXPECT_THAT(axis.minorTicks(axis.view, 3 / pixels),
                        testing::Contains(isCloseTo(axis.coordinateOf(value))));
}

TEST(Axis, AShortLogAxisWritesAllItsNumbersOneWay) {
    const auto labelsOver = [](Range exponents) {
        std::string labels;
        for (const Axis::Tick& tick : Axis{{Scale::Log}}.ticks(exponents, 9))
            labels.append(tick.label.render()).append(" ");
        return labels;
    };
    EXPECT_EQ(labelsOver({-3, -1.6}), "0.001 0.002 0.005 0.01 0.02 ");
    EXPECT_EQ(labelsOver({-5, -3.6}), "10⁻⁵ 2×10⁻⁵ 5×10⁻⁵ 10⁻⁴ 2×10⁻⁴ ");
}

TEST(Axis, ACenturyIsShownInYearsAndItsDataStayInDays) {
    const Plot plot = frameOf(builtIn("dengue", {}, "realistic"))->pictures[3].plot.value();
    EXPECT_EQ(plot.x.shownLabel().render(), "t  (years)");
    EXPECT_EQ(plot.x.ticks(plot.x.view, 5).back().label.render(), "100");
    EXPECT_EQ(curveNamed(plot, "S_H").paths.back().back().x, 36500);
}

} // namespace
} // namespace epiphase

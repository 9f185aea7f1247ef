#include "core/analysis/continuation/bifurcation.h"

#include "tests/support/diagrams.h"

#include <numbers>

namespace epiphase {
namespace {

using Type = Bifurcation::Type;
using Criticality = Bifurcation::Criticality;
using Direction = Bifurcation::Direction;

Bifurcation onlyEvent(const std::string& text, Range range = {-1, 1.3}) {
    const std::vector<Bifurcation> events = along(typed(text), "r", range).events;
    EXPECT_EQ(events.size(), 1U) << text;
    return events.at(0);
}

TEST(NormalForms, Fold) {
    for (const Range range : {Range{-1, 1}, Range{-0.3, 7}}) {
        const Bifurcation event = onlyEvent("x' = r - x^2\ny' = -y", range);
        EXPECT_EQ(event.type, Type::Fold);
        EXPECT_NEAR(event.value, 0, 1e-12);
    }
}

TEST(NormalForms, TranscriticalInBothDirections) {
    EXPECT_EQ(onlyEvent("x' = r x - x^2\nx >= 0").direction, Direction::Forward);
    EXPECT_EQ(onlyEvent("x' = -r x - x^2\nx >= 0").direction, Direction::Forward);
    EXPECT_EQ(onlyEvent("x' = r x + x^2\nx >= 0").direction, Direction::Backward);
    const Bifurcation slanted = onlyEvent("x' = (x - 1 - r) (1 + 3r - x)", {-1, 1});
    EXPECT_EQ(slanted.type, Type::Transcritical);
    EXPECT_NEAR(slanted.value, 0, 1e-7);
}

TEST(NormalForms, ABranchAlongWhichTheInfectionIsConstantHasNoDirection) {
    // At r = 0 the critical eigenvector is (−1, 1), and neither half of the new branch is in the region.
    std::vector<Bifurcation> events =
        along(typed("x' = (1 + r) x + y - x^2\ny' = r y - y^2\nx, y >= 0\ninfected: x, y"), "r", {-0.5, 0.6})
            .events;
    std::erase_if(events, [](const Bifurcation& event) { return !event.state.isZero(); });
    ASSERT_EQ(events.size(), 1U);
    EXPECT_EQ(events[0].direction, std::nullopt);
}

TEST(NormalForms, Pitchfork) {
    for (const auto& [text, criticality] :
         {std::pair("x' = r x - x^3", Criticality::Supercritical),
          std::pair("x' = r x + x^3", Criticality::Subcritical),
          std::pair("x' = r (x - 2) - (x - 2)^3", Criticality::Supercritical),
          std::pair("x' = r x + x^3 - 2 x y\ny' = x^2 - y\nx, y in [-5, 5]", Criticality::Supercritical)}) {
        const Bifurcation event = onlyEvent(text, {-1, 0.4});
        EXPECT_EQ(event.type, Type::Pitchfork) << text;
        EXPECT_EQ(event.criticality, criticality) << text;
        EXPECT_NEAR(event.value, 0, 1e-7);
    }
}

TEST(NormalForms, Hopf) {
    const Bifurcation event = onlyEvent(radial("r - q"));
    EXPECT_EQ(event.type, Type::Hopf);
    EXPECT_EQ(event.criticality, Criticality::Supercritical);
    EXPECT_THAT(event.period.value(), isCloseTo(std::numbers::pi));
    EXPECT_EQ(onlyEvent(radial("r + q")).criticality, Criticality::Subcritical);
    EXPECT_EQ(onlyEvent(radial("r")).criticality, std::nullopt);
    // The Brusselator's is supercritical by its quadratic terms too, and Lorenz's is subcritical, at 470/19.
    EXPECT_EQ(onlyEvent("x' = 1 - (r + 1) x + x^2 y\ny' = r x - x^2 y", {1, 3}).criticality,
              Criticality::Supercritical);
    const Bifurcation lorenz =
        onlyEvent("x' = 10 (y - x)\ny' = x (r - z) - y\nz' = x y - (8/3) z\nx >= 0", {5, 30});
    EXPECT_EQ(lorenz.criticality, Criticality::Subcritical);
    EXPECT_THAT(lorenz.value, isCloseTo(470.0 / 19));
}

} // namespace
} // namespace epiphase

#include "core/scene/default_view/default_view.h"
#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

bool isFinite(const Plot& plot) {
    const auto finite = [](const Path& path) { return std::ranges::all_of(path, &Point::isFinite); };
    return plot.x.view.isUsable() && plot.y.view.isUsable() &&
           std::ranges::all_of(
               plot.curves, [&](const Curve& curve) { return std::ranges::all_of(curve.paths, finite); }) &&
           std::ranges::all_of(
               plot.areas, [&](const Area& area) { return std::ranges::all_of(area.polygons, finite); }) &&
           std::ranges::all_of(plot.markers, [](const Marker& marker) { return marker.at.isFinite(); });
}

void expectPictureOrReason(const Frame& frame) {
    for (const Picture& picture : frame.pictures)
        EXPECT_TRUE(picture.plot ? isFinite(*picture.plot) : !picture.blocks.empty())
            << picture.title.render();
}

TEST(Frame, EveryPanelOfEveryModelIsAPictureOrAReason) {
    for (const About& about : catalogue()) {
        SCOPED_TRACE(about.id);
        Scene scene = builtInScene(about.id);
        scene.panels.clear();
        for (const PanelKind& kind : panelKinds())
            scene.panels.push_back(suitablePanel(&kind, *scene.model));
        expectPictureOrReason(*buildFrame({scene}));
    }
}

/// A sample by default; EPIPHASE_ALL_CORNERS asks for every one.
TEST(Frame, TheCornersOfTheSlidersGiveAPictureOrAReason) {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing sets the environment.
    const bool all = std::getenv("EPIPHASE_ALL_CORNERS") != nullptr;
    Dice dice(10);
    for (const About& about : catalogue()) {
        Scene scene = builtInScene(about.id);
        const int corners = 1 << scene.parameterRanges.size();
        for (int count = 0; count < (all ? corners : std::min(corners, 6)); ++count) {
            const int corner = all || corners <= 6 ? count : dice.below(corners);
            SCOPED_TRACE(about.id + " corner " + std::to_string(corner));
            for (std::size_t k = 0; k < scene.parameterRanges.size(); ++k)
                scene.setParameter(static_cast<int>(k), scene.parameterRanges[k].at(corner >> k & 1));
            expectPictureOrReason(*buildFrame({scene}));
        }
    }
}

TEST(Panels, ThePresentEquilibriaAreInViewAtEitherEndOfEverySlider) {
    const Scene dengue = builtIn("dengue");
    for (int k = 0; k < std::ssize(dengue.parameterRanges); ++k) {
        for (const double end : {dengue.parameterRanges[k].range.low, dengue.parameterRanges[k].range.high}) {
            Scene scene = dengue;
            scene.setParameter(scene.activeParameter = k, end);
            const FramePointer frame = frameOf(scene);
            for (const int panel : {0, 1, 4})
                EXPECT_EQ(std::ranges::count_if(
                              frame->pictures[panel].plot.value().markers,
                              [](const Marker& marker) { return marker.name.render().starts_with("E_"); }),
                          measured(*frame, "equilibria"))
                    << k << " " << end << " " << panel;
        }
    }
}

} // namespace
} // namespace epiphase

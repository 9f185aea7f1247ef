#include "core/model/population.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/panel_kinds.h"
#include "core/view/cache/analysis_cache.h"
#include "core/view/frames/frame_builder.h"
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

Picture::Status expectedStatus(const Scene& scene, PanelKind kind) {
    if (!whyUnavailable(kind, *scene.model).empty())
        return Picture::Status::Unavailable;
    const bool isStochastic = kind == PanelKind::Stochastic || kind == PanelKind::FinalSizes;
    const bool lacksPopulation =
        needsPopulation(scene.problem()) && !effectiveStochasticSettings(scene.stochasticInput()).population;
    const bool isNegative = std::ranges::min(scene.problem().initialState()) < 0;
    return isStochastic && (lacksPopulation || isNegative) ? Picture::Status::Refused
                                                           : Picture::Status::Drawn;
}

void expectPictureOrReason(const Frame& frame) {
    EXPECT_EQ(frame.results.failure.render(), "");
    ASSERT_FALSE(frame.pictures.empty());
    ASSERT_EQ(frame.pictures.size(), frame.scene.panels.size());
    for (std::size_t k = 0; k < frame.pictures.size(); ++k) {
        const Picture& picture = frame.pictures[k];
        const PanelKind kind = frame.scene.panels[k].kind;
        SCOPED_TRACE(panelIds.of(kind) + ": " +
                     (picture.blocks.empty() ? "" : picture.blocks[0].text.render()));
        EXPECT_EQ(picture.status, expectedStatus(frame.scene, kind));
        EXPECT_TRUE(picture.plot ? isFinite(*picture.plot) : !picture.blocks.empty());
    }
}

TEST(Frame, EveryPanelOfEveryModelIsAPictureOrAReason) {
    for (const About& about : catalogue()) {
        SCOPED_TRACE(about.id);
        Scene scene = builtInScene(about.id);
        scene.panels.clear();
        scene.stochastic.runs = 20;
        for (const PanelTraits& traits : panelKinds())
            scene.panels.push_back(suitablePanel(traits.kind, *scene.model));
        expectPictureOrReason(*buildFrame({scene}));
    }
}

TEST(Frame, APanelWhoseAnalysisThrowsHasTheStatusFailed) {
    struct Throwing : AnalysisSource {
        AnalysisResult<AnyResult> fetch(TaskPointer /*task*/) override {
            throw std::runtime_error("a fault");
        }
    } source;
    // Without parameters there is no diagram, so only the panel asks for an analysis.
    Scene scene = typed("x' = y\ny' = -x + y (1 - x^2)\nt in [0, 10]");
    scene.panels = {defaultPanel(PanelKind::Multipliers), defaultPanel(PanelKind::TimeSeries)};
    const FramePointer frame = FrameBuilder().frameFor({scene}, source);
    EXPECT_EQ(frame->pictures[0].status, Picture::Status::Failed);
    EXPECT_EQ(frame->pictures[1].status, Picture::Status::Drawn);
    EXPECT_THAT(frame->results.failure.render(), testing::HasSubstr("a fault"));
}

/// A sample by default; EPIPHASE_ALL_CORNERS asks for every one.
TEST(Frame, TheCornersOfTheSlidersGiveAPictureOrAReason) {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing sets the environment.
    const bool all = std::getenv("EPIPHASE_ALL_CORNERS") != nullptr;
    Dice dice(10);
    for (const About& about : catalogue()) {
        Scene scene = builtInScene(about.id);
        std::vector<int> sliders;
        for (int k = 0; k < std::ssize(scene.parameterRanges); ++k)
            if (!scene.model->symbols.parameters[k].inArray)
                sliders.push_back(k);
        const int corners = 1 << sliders.size();
        for (int count = 0; count < (all ? corners : std::min(corners, 6)); ++count) {
            const int corner = all || corners <= 6 ? count : dice.below(corners);
            SCOPED_TRACE(about.id + " corner " + std::to_string(corner));
            for (std::size_t k = 0; k < sliders.size(); ++k)
                scene.setParameter(sliders[k], scene.parameterRanges[sliders[k]].at(corner >> k & 1));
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
            EXPECT_GE(measured(*frame, "equilibria"), 1) << k << " " << end;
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

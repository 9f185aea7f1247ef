#include "core/scene/panel_kinds.h"
#include "core/view/report/csv.h"
#include "tests/support/fits.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"

#include <sstream>

namespace epiphase {
namespace {

using testing::HasSubstr;

Picture pictureOf(Scene scene, const char* kind) {
    scene.panels = {defaultPanel(panelIds.find(kind).value())};
    return frameOf(scene)->pictures[0];
}

TEST(FitPanel, ShowsTheMisfitAndThenTheFindingsUntilASliderMoves) {
    Scene scene = freeing(schoolModel(), schoolData(), {"beta", "gamma"});
    EXPECT_TRUE(pictureOf(scene, "fit").plot.value().findings.empty());
    scene = fitted(scene);
    // The misfit is over all the data, however short the span.
    scene.setEndTime(5);
    const Picture picture = pictureOf(scene, "fit");
    EXPECT_THAT(picture.note.render(),
                testing::AllOf(HasSubstr("sum of squares 4122"), HasSubstr("AIC 125.3")));
    EXPECT_EQ(picture.plot.value().markers.size(), 14U);
    EXPECT_EQ(picture.plot.value().findings.size(), 3U);
    Scene narrow = scene;
    narrow.panels = {defaultPanel(panelIds.find("fit").value())};
    const Picture squeezed = checked(buildFrame({narrow, {{300, 400}}}))->pictures[0];
    EXPECT_TRUE(squeezed.plot.value().findings.empty());
    EXPECT_THAT(squeezed.blocks.at(0).text.render(), HasSubstr("R0"));
    EXPECT_EQ(picture.plot.value().areas.size(), 1U);
    std::ostringstream csv;
    writePlottedData(csv, {&picture, 1}, {}, {});
    EXPECT_THAT(csv.str(), testing::AllOf(HasSubstr(",6,in bed,298\r\n"), HasSubstr("upper edge")));

    double squares = 0;
    const Picture residuals = pictureOf(scene, "residuals");
    for (const Marker& marker : residuals.plot.value().markers)
        squares += marker.at.y * marker.at.y;
    EXPECT_THAT(squares, isCloseTo(4121.941483, 1e-6));
    EXPECT_LT(residuals.plot.value().markers.back().at.y, 0);

    scene.setParameter(scene.model->parameterNamed("beta"), 2);
    EXPECT_TRUE(pictureOf(scene, "fit").plot.value().areas.empty());
}

TEST(FitPanel, PrevalenceLiesOnTheTimeSeriesInTheModelsUnits) {
    CaseData data = schoolData("N_H I_H/2");
    data.showsDates = true;
    const Picture picture = pictureOf(withData(builtIn("dengue"), data), "time");
    const Marker& first = markerNamed(picture.plot.value(), "in bed");
    EXPECT_THAT(first.at.y / first.gain, isCloseTo(3.0 / 5000));
    EXPECT_EQ(picture.plot.value().x.shownLabel().render(), "date (1978–1979)");
    EXPECT_THROW(
        markerNamed(pictureOf(withData(builtIn("dengue"), schoolData("S_H I_H")), "time").plot.value(),
                    "in bed"),
        std::out_of_range);
}

TEST(FitPanel, SaysWhatIsMissing) {
    Scene scene = typed("x' = -x");
    EXPECT_THAT(pictureOf(scene, "fit").blocks.at(0).text.render(), HasSubstr("no data"));
    scene.setData(std::make_shared<const CaseData>(schoolData()));
    scene.panels = {defaultPanel(panelIds.find("fit").value())};
    EXPECT_THAT(panelRefusal(scene), HasSubstr("“I” is not known"));
    EXPECT_TRUE(pictureOf(scene, "time").plot);
}

} // namespace
} // namespace epiphase

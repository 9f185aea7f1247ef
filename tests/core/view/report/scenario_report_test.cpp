#include "core/base/numbers.h"
#include "core/scene/files/document.h"
#include "core/scene/panel_kinds.h"
#include "core/view/report/csv.h"
#include "tests/support/frames.h"

#include <sstream>

namespace epiphase {
namespace {

Scene sirWithMasks() {
    Scene scene = typed("S' = -beta S I\nI' = beta S I - gamma I\nbeta = 0.5; gamma = 0.2; gamma <= 2 "
                        "beta\nS(0) = 0.999; I(0) = 0.001\ninfected: I\nt in [0, 900]");
    scene.addPin({.name = "masks, =1", .changes = readChanges("β = 0,4; I(0) = 1/500", scene)});
    scene.panels = {defaultPanel(PanelKind::Scenarios)};
    return scene;
}

double exactCell(const Frame& frame, int row, int column) {
    return parseNumber(
               frame.pictures.at(0).blocks.at(0).rows.at(row).at(column).text.render({.minDigits = 15}))
        .value();
}

TEST(Scenarios, FollowTheSlidersAndObeyTheClosedForms) {
    Scene scene = sirWithMasks();
    scene.setParameter(1, 0.25);
    const FramePointer frame = frameOf(scene);
    const double threshold = 0.25 / 0.4;
    EXPECT_THAT(exactCell(*frame, 2, 2),
                isCloseTo(1.001 - threshold * (1 + std::log(0.999 / threshold)), 1e-7));
    const double remaining = 0.999 - exactCell(*frame, 2, 4);
    EXPECT_THAT(threshold * std::log(0.999 / remaining), isCloseTo(1.001 - remaining, 1e-5));
    EXPECT_THAT(exactCell(*frame, 2, 5), isCloseTo(exactCell(*frame, 1, 4) - exactCell(*frame, 2, 4)));
    scene.setParameter(1, 0.9);
    EXPECT_THAT(frameOf(scene)->pictures[0].blocks.at(1).text.render(),
                testing::StartsWith("masks, =1: These values violate"));
}

TEST(Scenarios, AreSavedAndSurviveAnEdit) {
    Scene scene = sirWithMasks();
    scene.togglePin();
    scene.pins.back().name = "before";
    EXPECT_EQ(readDocument(writeDocument(scene)).pins, scene.pins);
    EXPECT_EQ(writeChanges(scene.pins[0], scene, ','), "I(0) = 0,002; beta = 0,4");
    EXPECT_THAT(
        carryOver(scene, buildModel("I' = (beta - c) I\nc = 1; beta = 3")).pinned(0).runSettings.parameters,
        testing::ElementsAre(1, 0.4));
}

TEST(Scenarios, RefuseWhatTheyCannotSet) {
    const auto refusalOfChanges = [](const char* text) {
        return refusal([&] { readChanges(text, sirWithMasks()); });
    };
    EXPECT_THAT(refusalOfChanges("bet = 1"), testing::HasSubstr("beta"));
    EXPECT_THAT(refusalOfChanges("beta = 1, gamma = 2"), testing::HasSubstr("not understood"));
    EXPECT_THAT(refusalOfChanges("gamma = 2"), testing::HasSubstr("not allowed"));
}

TEST(Scenarios, CsvHasEveryDigit) {
    std::ostringstream out;
    writePlottedData(out, frameOf(sirWithMasks())->pictures, {}, {});
    EXPECT_THAT(out.str(), testing::ContainsRegex("\"masks, =1\",2.002,0.1549266......."));
}

TEST(Scenarios, AreNotCalledPinnedInTheBanner) {
    EXPECT_EQ(frameOf(sirWithMasks())->banner.pinned.render(), "2 runs compared");
}

} // namespace
} // namespace epiphase

#include "core/scene/files/document.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/scene/files/open.h"
#include "core/scene/files/png_chunk.h"
#include "core/scene/panel_kinds.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using namespace std::string_literals;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

void expectSurvivesSaving(const Scene& scene) {
    Scene reopened = readScene(writeDocument(scene), "saved.epiphase");
    EXPECT_EQ(reopened.model->source.text, scene.model->source.text);
    EXPECT_EQ(writeDocument(reopened), writeDocument(scene));
    reopened.model = scene.model;
    EXPECT_TRUE(reopened == scene);
}

TEST(Document, EveryPresetSurvivesSaving) {
    // Many tests loop over the catalogue, and would pass if it were empty.
    ASSERT_GE(catalogue().size(), 22U);
    for (const About& about : catalogue()) {
        EXPECT_FALSE(about.description.in("pt").empty() || about.source.empty() || presetsOf(about).empty())
            << about.id;
        for (const Preset& preset : presetsOf(about)) {
            SCOPED_TRACE(about.id + " " + preset.id);
            Scene strict = builtInScene(about.id);
            apply(preset.change, strict);
            expectSurvivesSaving(builtIn(about.id, {}, preset.id));
        }
    }
}

TEST(Document, EveryChoiceSurvivesSaving) {
    Scene scene = builtIn("dengue");
    scene.togglePin();
    scene.setParameter(0, 1.0 + 1.0 / 3);
    scene.togglePin();
    scene.setParameter(3, 1e-7);
    scene.runSettings.orbits = {{{0.1, std::nullopt, 1e-300}, 3.5, true}};
    scene.selectedEquilibrium = 0;
    scene.presented = {"A"};
    scene.panels[0].x = {"R_H", Scale::Log, Range{1e-9, 0.1 + 0.2}};
    scene.panels[0].layers.clear();
    scene.panels.push_back({.kind = PanelKind::ThreeDimensions,
                            .row = 5,
                            .z = "S_H",
                            .curves = {"I_V"},
                            .function = "W",
                            .turn = 12.5});
    expectSurvivesSaving(scene);
    scene.runSettings.orbits.clear();
    expectSurvivesSaving(scene);
}

TEST(Document, AwkwardTextSurvivesSaving) {
    for (const char* source :
         {"\n\nx' = -x # ''' \"\"\" \\ \t ção \x7f\x01", "x' = -x\n#\\\n", "y'' = -y  # \""})
        expectSurvivesSaving(
            Scene(buildModel(source, Dialect::Epiphase, {.title = {{{"en", "<b>\"$x$\"\n"}}}})));
    expectSurvivesSaving(typed("par a=1\nx'=-a*\\\nx\ndone\n", Dialect::Xppaut));
}

std::string anyText(Dice& dice) {
    static const std::u32string awkward =
        U"\0\1\t\n\r\v\f\x1a\x7f\x85\xa0\u2028\u2029\ufeff\uffff\u3000\"'\\#=.,[]{}%$ aç\U0001d6fd"s;
    std::u32string text;
    for (int piece = dice.below(8); piece > 0; --piece) {
        const char32_t c = dice.below(5) == 0 ? static_cast<char32_t>(dice.below(0xd800))
                                              : awkward[dice.below(awkward.size())];
        text.append(dice.below(12) == 0 ? 2500 : 1 + dice.below(4), c);
    }
    return toUtf8(text);
}

Scene anyScene(Dice& dice) {
    const auto words = [&] { return Localised{{{"en", anyText(dice)}, {anyText(dice), anyText(dice)}}}; };
    const auto number = [&] { return (dice.below(2) == 0 ? 1 : -1) * dice.overDecades(1e-300, 1e300); };
    const auto either = [&] { return dice.below(2) == 0; };
    std::string comment = anyText(dice);
    std::erase(comment, '\n');
    const std::vector<Preset> presets{{anyText(dice) + "id", words(), words(), {.selectedEquilibrium = 1}}};
    const std::string source =
        (either() ? "x' = -x\ny' = x # " : "x' = -a x\ny' = x\na = 1 in [0.1, 9] log # ") + comment;
    Scene scene(buildModel(source, Dialect::Epiphase,
                           {.id = anyText(dice),
                            .title = words(),
                            .description = words(),
                            .order = dice.below(3),
                            .timeUnit = words(),
                            .meanings = {{"x", {words(), words()}}},
                            .presets = std::make_shared<const std::vector<Preset>>(presets)}));
    if (either())
        scene.togglePin();
    if (!scene.parameterRanges.empty()) {
        scene.parameterRanges[0] = {{0.25, 4}, either()};
        scene.setParameter(0, either() ? number() : 2);
    }
    scene.preset = anyText(dice);
    scene.presented = {anyText(dice)};
    if (either())
        scene.draft = anyText(dice);
    scene.runSettings.orbits.assign(dice.below(4), {{number(), std::nullopt}, number(), either()});
    scene.setEndTime(std::abs(number()));
    scene.panels = {{.kind = panelKinds()[dice.below(panelKinds().size())].kind,
                     .x = {anyText(dice), Scale::Log, Range{0, std::abs(number())}, anyText(dice)},
                     .z = anyText(dice),
                     .curves = {anyText(dice)},
                     .function = anyText(dice),
                     .turn = number(),
                     .width = 0.5,
                     .height = 2,
                     .title = anyText(dice),
                     .showsSubtitle = either(),
                     .showsGrid = either(),
                     .notes = {{anyText(dice), {number(), number()}, Note::Place{number(), 0}}},
                     .boxes = {{anyText(dice), {number(), 1}}}}};
    scene.lettered = either();
    scene.figure = {850, 600, 254, either(), Look::Grey};
    return scene;
}

TEST(Document, AnySceneWithAnyTextReadsBackEqual) {
    Dice dice(31);
    for (int trial = 0; trial < 300; ++trial) {
        SCOPED_TRACE(trial);
        const Scene scene = anyScene(dice);
        expectSurvivesSaving(scene);
        const About about = readAbout(writeDocument(scene));
        EXPECT_TRUE(about.title == scene.model->source.about.title &&
                    about.id == scene.model->source.about.id);
    }
}

TEST(Document, TheLongestEquationsReadBackFromAFileAndAPicture) {
    const Scene scene = typed("x' = -x #" + std::string(capacity::fileBytes - 9, '\1'));
    const std::string document = writeDocument(scene);
    EXPECT_LE(document.size(), capacity::documentBytes);
    EXPECT_TRUE(readScene(withScene("\x89PNG\r\n\x1a\n\0\0\0\0IEND\xae\x42\x60\x82"s, document), "a.png")
                    .model->source.text == scene.model->source.text);
}

TEST(Document, WhatFormatOneLeftUnescapedStillOpens) {
    const std::string dots(2500, '.');
    const Scene scene = readScene("format = 1\nequations = \"x' = -x # " + dots +
                                      "\"\n[about]\ntitle = { en = \"a\u2028b\" }\n",
                                  "old.epiphase");
    EXPECT_EQ(scene.model->source.about.title.in("en"), "a\u2028b");
}

TEST(Document, TheSampleOfFormatOneOpensWhole) {
    const Scene scene = openScene(EPIPHASE_TEST_DATA "/format-1.epiphase");
    EXPECT_EQ(scene.model->source.about.title.in("pt"), "SIR com nascimentos");
    EXPECT_THAT(scene.runSettings.parameters, ElementsAre(0.75, 0.1, 0.02));
    EXPECT_EQ(scene.parameterRanges[0].range, (Range{0, 3}));
    EXPECT_THAT(scene.runSettings.orbits, ElementsAre(InitialCondition{{std::nullopt, std::nullopt}},
                                                      InitialCondition{{0.5, 0.25}, 2.0, true}));
    EXPECT_EQ(scene.runSettings.selectedOrbit, 1);
    EXPECT_EQ(scene.selectedEquilibrium, 0);
    EXPECT_EQ(scene.endTime, 250);
    EXPECT_EQ(scene.activeParameter, 1);
    EXPECT_EQ(scene.preset, "slow");
    EXPECT_THAT(scene.presented, ElementsAre("beta"));
    ASSERT_EQ(scene.panels.size(), 4U);
    EXPECT_EQ(scene.panels[0].y, (AxisChoice{"I", Scale::Log, Range{1e-4, 1}}));
    EXPECT_THAT(scene.panels[0].layers, ElementsAre(Layer::DirectionField, Layer::Basins));
    EXPECT_THAT(scene.panels[1].curves, ElementsAre("I", "R"));
    EXPECT_EQ(scene.panels[2].turn, 40);
    EXPECT_EQ(scene.panels[3].function, "V");
    ASSERT_EQ(scene.pins.size(), 1U);
    EXPECT_EQ(scene.pinned(0).runSettings.parameters[0], 0.5);
    EXPECT_EQ(scene.model->source.about.landmarks.size(), 1U);
}

TEST(Document, TheSampleOfFormatTwoOpensWhole) {
    const Scene scene = openScene(EPIPHASE_TEST_DATA "/format-2.epiphase");
    EXPECT_EQ(scene.draft, "S' = -beta S I\nI' = beta S I - (gamma I\n");
    EXPECT_THAT(scene.parameterRanges,
                ElementsAre(ParameterRange{{0.01, 10}, true}, ParameterRange{{0, 2}, false}));
    EXPECT_TRUE(scene.lettered);
    Panel panel = defaultPanel(PanelKind::TimeSeries);
    panel.layers.erase(Layer::LogStrip);
    panel.layers.insert(Layer::SecondScale);
    panel.y.label = "";
    std::tie(panel.title, panel.showsSubtitle, panel.showsGrid, panel.width, panel.height) =
        std::tuple("Cases", false, true, 1.5, 2);
    panel.notes = {{"peak", {30, 0.2}, Note::Place{25, 0.1}}};
    EXPECT_THAT(scene.panels, ElementsAre(panel));
    EXPECT_THAT(scene.pinned(1).runSettings.parameters, ElementsAre(0.5, 0.1));
    EXPECT_EQ(scene.figure, (FigureSetup{1700, 1200, 508, true, Look::Grey}));
    ASSERT_TRUE(scene.data);
    EXPECT_THAT(scene.data->times, ElementsAre(0, 7, 14));
    EXPECT_THAT(scene.data->columns.at(0).values, ElementsAre(3, testing::IsNan(), 20));
    EXPECT_EQ(scene.fitSetup, (FitSetup{{"beta", "I(0)"}, Likelihood::Poisson}));
    EXPECT_EQ(scene.stochastic, (StochasticSettings{7, 50, 1000, 2}));
}

TEST(Document, TheSampleOfFormatThreeOpensWhole) {
    const Scene scene = openScene(EPIPHASE_TEST_DATA "/format-3.epiphase");
    EXPECT_TRUE(scene.hidesAnswers);
    const Panel& plane = scene.panels.at(0);
    EXPECT_THAT(plane.layers, ElementsAre(Layer::EulerSteps, Layer::RungeKuttaSteps));
    EXPECT_THAT(plane.hidden, ElementsAre(PlotPart::Orbits, PlotPart::Legend, PlotPart::Cursor));
    EXPECT_EQ(std::tuple(plane.equalScales, plane.arrowDensity, plane.stepSize),
              std::tuple(true, 1.5, std::optional(0.25)));
    EXPECT_THAT(plane.ownCurves, ElementsAre("y = x^2"));
    EXPECT_TRUE(scene.panels.at(1).shows(Layer::LogStrip));
    EXPECT_EQ(scene.panels.at(3).kind, PanelKind::Linearisation);
    EXPECT_EQ(scene.sensitivity, (SensitivitySettings{"peak(x)", SensitivityMethod::Sobol,
                                                      VariedRanges{{"k", Range{1, 4}}}, 500, 4, "k"}));
    EXPECT_THAT(scene.pins, ElementsAre(Pin{.name = "stiffer", .changes = {{"k", 5}, {"x(0)", 2}}}));
    EXPECT_EQ(readDocument(writeDocument(scene)).panels, scene.panels);
}

TEST(Document, DamageIsNamed) {
    const auto errorIn = [](const std::string& text) { return refusal([&] { readDocument(text); }); };
    const std::string start = "format = 1\nequations = '''\nx' = -k x\nk = 1\n'''\n";
    EXPECT_THAT(errorIn("format = 4\nsomething = 'new'"), HasSubstr("newer Epiphase"));
    EXPECT_THAT(errorIn(""), HasSubstr("“format” is missing"));
    EXPECT_THAT(errorIn(start.substr(0, 30)), HasSubstr("damaged"));
    EXPECT_THAT(errorIn("format = 1\nequations = '''\nx' = 1\ny' = (\n'''"), HasSubstr("line 4"));
    EXPECT_THAT(errorIn(start + "[view]\nend_tim = 3"), AllOf(HasSubstr("line 7"), HasSubstr("end_time")));
    EXPECT_THAT(errorIn(start + "[view]\nvalues = { k = nan }"), HasSubstr("finite number"));
    EXPECT_THAT(errorIn(start + "[view]\nvalues = { q = 1 }"), HasSubstr("q is not a parameter"));
    EXPECT_THAT(errorIn(start + "[[view.panels]]\nkind = 'phas'"), HasSubstr("Did you mean phase?"));
    std::string deepKey = start;
    for (int k = 0; k < 100'000; ++k)
        deepKey += "a.";
    EXPECT_THAT(errorIn(deepKey + "a = 1"), HasSubstr("too long"));
}

TEST(Files, OnlyRegularFilesAreRead) {
    EXPECT_THAT(refusal([] { openScene(EPIPHASE_TEST_DATA); }), HasSubstr("not a file"));
    EXPECT_THAT(refusal([] { openScene("no such.txt"); }), HasSubstr("no such.txt: There is no such file"));
}

TEST(PngChunk, CarriesTheSceneAndNoticesDamage) {
    const std::string bare = "\x89PNG\r\n\x1a\n\0\0\0\0IEND\xae\x42\x60\x82"s;
    const std::string png = withScene(bare, "format = 1 # ç");
    EXPECT_EQ(sceneInPng(png), "format = 1 # ç");
    EXPECT_THAT(refusal([&] { sceneInPng(bare); }), HasSubstr("contains no scene"));
    EXPECT_THAT(refusal([&] { sceneInPng(png.substr(0, 30)); }), HasSubstr("damaged"));
    EXPECT_THAT(refusal([&] { sceneInPng(std::string(png).replace(32, 1, "X")); }), HasSubstr("damaged"));
}

} // namespace
} // namespace epiphase

#include "core/scene/files/document.h"
#include "core/scene/model_description.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

TEST(ModelDescription, ACommentGivesAMeaningAndAUnit) {
    const auto meanings = meaningsInComments(
        *typed("# A heading\ndS/dt = -beta S I # susceptibles\nI' = beta S I - g I - m I\n"
               "beta = 0.5 in [0, 1]  # taxa de transmissão (1/dia)\ng = 1; m = 2 # two rates")
             .model);
    ASSERT_EQ(meanings.size(), 2U);
    EXPECT_EQ(meanings.at("S").words.in("pt"), "susceptibles");
    EXPECT_EQ(meanings.at("beta").words.in("pt"), "taxa de transmissão");
    EXPECT_EQ(meanings.at("beta").unit.in("en"), "1/dia");
}

TEST(ModelDescription, IsSavedWithTheScene) {
    Scene scene = builtIn("sis");
    About about = scene.model->source.about;
    about.title = {{{"en", "Ours"}}};
    setDescription(scene, about);
    const Scene opened = readDocument(writeDocument(scene));
    EXPECT_EQ(opened.model->source.about.title.in("pt"), "Ours");
    EXPECT_EQ(opened.model->source.about.id, "");
}

} // namespace
} // namespace epiphase

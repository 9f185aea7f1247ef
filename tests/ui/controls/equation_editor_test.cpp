#include "ui/controls/equation_editor.h"

#include "tests/ui/window_fixture.h"

#include <QPlainTextEdit>

namespace epiphase {
namespace {

using testing::HasSubstr;
using EquationEditorTest = WindowTest;

TEST_F(EquationEditorTest, TheEditorFollowsTypingAndKeepsTheLastGoodModel) {
    trigger("edit");
    type("b", "0.6");
    auto& text = find<QPlainTextEdit>();
    const ModelPointer original = session.scene().model;
    text.appendPlainText("X = (S_H + k");
    ASSERT_TRUE(waitUntil([&] { return !text.extraSelections().empty(); }));
    EXPECT_EQ(text.extraSelections()[0].cursor.selectedText(), "(");
    EXPECT_THAT(find<TextView>("remarks").accessibleName().toStdString(), HasSubstr("never closed"));
    EXPECT_EQ(session.scene().model, original);

    text.moveCursor(QTextCursor::End);
    text.insertPlainText(")");
    ASSERT_TRUE(waitUntil([&] { return session.scene().model != original; }));
    EXPECT_FALSE(find<ParameterSlider>("k").accessibleName().isEmpty());
    EXPECT_EQ(session.scene().runSettings.parameters[0], 0.6);
    EXPECT_EQ(session.scene().runSettings.orbits.size(), 7U);
}

TEST_F(EquationEditorTest, TypingReplacesTheBlankModel) {
    trigger("new");
    find<QPlainTextEdit>().insertPlainText("S' = -S I\nI' = S I - I/2");
    ASSERT_TRUE(waitUntil([&] { return session.scene().model->symbols.quantities.front() != "x"; }));
    EXPECT_THAT(session.scene().model->variables(), testing::ElementsAre("S", "I"));
    EXPECT_THAT(find<TextView>("remarks").accessibleName().toStdString(), HasSubstr("infected: I"));
}

TEST_F(EquationEditorTest, TheTextAndTheSlidersNeverDisagree) {
    type("b", "0.6");
    trigger("edit");
    auto& text = find<QPlainTextEdit>();
    EXPECT_TRUE(text.toPlainText().contains("b = 0.6 in"));
    type("b", "0.25");
    EXPECT_TRUE(text.toPlainText().contains("b = 0.25 in"));
    EXPECT_FALSE(window.workspace().sidebar->editor().draft());

    // The model's own value, typed back in.
    text.setPlainText(text.toPlainText().replace("b = 0.25 in", "b = 0.7 in"));
    ASSERT_TRUE(waitUntil([&] { return session.scene().runSettings.parameters[0] == 0.7; }));
    trigger("undo");
    EXPECT_TRUE(text.toPlainText().contains("b = 0.25 in"));
}

} // namespace
} // namespace epiphase

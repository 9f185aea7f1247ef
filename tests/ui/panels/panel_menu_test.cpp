#include "core/scene/panel_kinds.h"
#include "tests/ui/window_fixture.h"
#include "ui/panels/panel_menu.h"
#include <QClipboard>
#include <QMenu>

namespace epiphase {
namespace {

using PanelMenuTest = WindowTest;

TEST_F(PanelMenuTest, CopiesAFormulaAsLatex) {
    Scene scene = builtIn("seir");
    scene.panels = {defaultPanel(PanelKind::Formulas)};
    session.open(scene);
    ASSERT_TRUE(settle());
    const auto copied = [&](const QString& start) {
        for (QAction* action : makePanelMenu(session, panel(0), {}, {})->findChildren<QAction*>())
            if (action->text().startsWith(start))
                action->trigger();
        return QApplication::clipboard()->text().toStdString();
    };
    EXPECT_EQ(copied("R0 ="), R"(R_{0} = \frac{\beta \sigma}{(\sigma + \mu) (\gamma + \mu)} = 17)");
    EXPECT_THAT(copied("F ="),
                testing::StartsWith(
                    "F = \\begin{bmatrix}\n  0 & \\beta \\\\\n  0 & 0 \\\\\n\\end{bmatrix} = \\begin"));
}

} // namespace
} // namespace epiphase

#include "core/scene/files/document.h"
#include "core/scene/panel_kinds.h"
#include "tests/ui/window_fixture.h"
#include "ui/controls/array_grid.h"

#include <QClipboard>
#include <QComboBox>
#include <QMenu>
#include <QPlainTextEdit>
#include <QToolButton>

namespace epiphase {
namespace {

/// Seeded actions on the real window, mostly without waiting for the last to be drawn.
class RandomWalk : public WindowTest {
protected:
    template <typename Items>
    auto anyOf(const Items& items) {
        return *std::next(std::begin(items), dice_.below(std::size(items)));
    }

    template <typename Widget>
    Widget* anyVisible() {
        QList<Widget*> widgets = childrenOf<Widget>(window.workspace());
        widgets.removeIf([](const QWidget* widget) { return !widget->isVisible(); });
        return widgets.empty() ? nullptr : anyOf(widgets);
    }

    QPointF anyPointOn(const QWidget& widget) {
        return {dice_.between(-0.05, 1.05) * widget.width(), dice_.between(0, 1) * widget.height()};
    }

    void useSlider() {
        auto* slider = anyVisible<ParameterSlider>();
        if (slider && dice_.below(2) == 0)
            press(*slider,
                  anyOf(std::array{Qt::Key_Home, Qt::Key_End, Qt::Key_T, Qt::Key_Delete, Qt::Key_Left}));
        else if (slider)
            drag(*slider, anyPointOn(*slider), anyPointOn(*slider), dice_.below(4));
    }

    void usePanel() {
        auto* view = anyVisible<PanelView>();
        const int choice = dice_.below(4);
        if (view && choice == 0) {
            press(*view, anyOf(std::array{Qt::Key_Plus, Qt::Key_Minus, Qt::Key_Left, Qt::Key_Up, Qt::Key_X,
                                          Qt::Key_Y, Qt::Key_F, Qt::Key_E, Qt::Key_Delete, Qt::Key_Return}));
        } else if (view && choice == 1) {
            const QPointF at = anyPointOn(*view);
            QWheelEvent wheel(at, view->mapToGlobal(at), {}, {0, 120 * (dice_.below(81) - 40)}, Qt::NoButton,
                              Qt::NoModifier, Qt::NoScrollPhase, false);
            QApplication::sendEvent(view, &wheel);
        } else if (view) {
            mouse(*view, QEvent::MouseMove, anyPointOn(*view), Qt::NoButton);
            drag(*view, anyPointOn(*view), anyPointOn(*view), choice == 2 ? 0 : 2);
        }
    }

    void usePanelMenu() {
        auto* view = anyVisible<PanelView>();
        if (view)
            view->showMenu({}, std::nullopt);
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            QAction* action = anyOf(menu->findChildren<QAction*>());
            menu->close();
            action->trigger();
        }
    }

    void useField() {
        if (auto* field = anyVisible<QLineEdit>()) {
            field->selectAll();
            field->insert(anyOf(std::array{"0", "-1", "1e300", "1e-300", "0,5", "abc", "1/0", "7", "1e6"}));
            press(*field, Qt::Key_Return);
        }
    }

    void usePicker() {
        auto& picker = find<QComboBox>(dice_.below(2) == 0 ? "models" : "presets");
        const int row = picker.count() > 0 ? dice_.below(picker.count()) : -1;
        if (picker.model()->flags(picker.model()->index(row, 0)).testFlag(Qt::ItemIsEnabled))
            emit picker.activated(row);
    }

    void edit() {
        window.workspace().sidebar->setEditing(true);
        auto& editor = find<QPlainTextEdit>();
        QString text = editor.toPlainText();
        const int at = dice_.below(std::min<qsizetype>(text.size(), 150) + 1);
        editor.setPlainText(
            dice_.below(3) == 0
                ? text.remove(at, dice_.below(40))
                : text.insert(at, anyOf(std::array{"(", "^2 ", " + k ", " t ", "\nz' = z^2\n", "/0", "\n",
                                                   " sqrt(-1) ", " (1 + cos(2 pi t)/2) ", "\nX -> Y : X/3\n",
                                                   "\nZ' = u - Z\ncontrol: u in [0, 1]\nminimize: Z^2 - u\n",
                                                   "\nD' = -D(t - 1)\n", "\n\\frac{dW}{dt} = -W\n",
                                                   "\nW' = -W\nat t = 3: W = W + 1\n"})));
        QElapsedTimer typing;
        typing.start();
        if (dice_.below(3) == 0)
            waitUntil([&] { return typing.hasExpired(260); });
    }

    void useAction() {
        trigger(anyOf(std::array{"undo",   "undo",         "undo",  "redo",    "redo",     "pin",
                                 "pin",    "unpin",        "sweep", "play",    "reset",    "next orbit",
                                 "clear",  "escape",       "edit",  "next",    "previous", "answer",
                                 "lesson", "close lesson", "new",   "present", "dark",     "pt",
                                 "en",     "export",       "copy",  "compare", "gallery",  "letters",
                                 "larger", "smaller",      "fit",   "fit"}));
    }

    /// Clicks any visible button, such as a fix-it, a fit or a tile of the gallery.
    void useButton() {
        QDialog* dialog = window.findChild<QDialog*>();
        QList<QAbstractButton*> buttons =
            (dialog ? static_cast<QWidget&>(*dialog) : window.workspace()).findChildren<QAbstractButton*>();
        buttons.removeIf([](QAbstractButton* button) {
            const auto* tool = qobject_cast<QToolButton*>(button);
            return !button->isVisible() || (tool && tool->menu());
        });
        if (!buttons.empty())
            anyOf(buttons)->click();
    }

    void useDialog() {
        trigger(anyOf(std::array{"gallery", "gallery", "compare"}));
        useButton();
    }

    void useAnalysis() {
        trigger(("analyse " + anyOf(std::array<std::string, 5>{"threshold", "scenarios", "sensitivity",
                                                               "control", "stochastic"}))
                    .c_str());
        if (auto* changes = window.findChild<QLineEdit*>("changes 1")) {
            changes->setText(QString::fromStdString(anyOf(fittableNames(*session.scene().model))) +
                             anyOf(std::array{"=0", "=0,3", "=1e6", "=-1", ""}));
            useButton();
        }
        if (auto* box = window.findChild<QComboBox*>(anyOf(std::array{"measure", "method"}))) {
            box->setCurrentIndex(dice_.below(box->count()));
            emit box->activated(box->currentIndex());
        }
    }

    void useArray() {
        auto* grid = anyVisible<ArrayGrid>();
        if (!grid)
            return;
        QGuiApplication::clipboard()->setText(anyOf(std::array{"1 2 3 4 5", "1,2\n3,4", "x"}));
        drag(*grid, anyPointOn(*grid), anyPointOn(*grid), 0);
        press(*grid, anyOf(std::array{Qt::Key_Right, Qt::Key_Down, Qt::Key_Return, Qt::Key_5}));
    }

    void addAnyPanel() {
        PanelKind kind = panelKinds()[dice_.below(panelKinds().size())].kind;
        session.change("add a panel",
                       [&](Scene& scene) { scene.panels.back() = suitablePanel(kind, *scene.model); });
    }

    void useData() {
        QGuiApplication::clipboard()->setText(
            anyOf(std::array{"day\tin bed\n1\t3\n2\t26\n3\t225\n5\t128\n8\t4\n",
                             "data;casos\n01/02/2024;3\n08/02/2024;\n15/02/2024;9,5\n", "no table"}));
        trigger("paste data");
        auto* dialog = window.findChild<QDialog*>();
        if (!dialog)
            return;
        auto* use = dialog->findChild<QAbstractButton*>("use");
        QElapsedTimer reading;
        reading.start();
        waitUntil([&] { return !use || use->isEnabled() || reading.hasExpired(300); });
        for (const char* name : {anyOf(std::array{"level", "count"}), "use"})
            if (auto* button = dialog->findChild<QAbstractButton*>(name))
                button->click();
    }

    void paste() {
        window.workspace().sidebar->setEditing(true);
        const QString name = anyOf(std::array{"flows", "pasted-latex", "pasted-python", "pasted-r"});
        find<QPlainTextEdit>().setPlainText(contentsOf(EPIPHASE_TEST_DATA "/" + name + ".txt"));
        QElapsedTimer typing;
        typing.start();
        waitUntil([&] { return typing.hasExpired(260); });
    }

    void useFiles() {
        const QString path = folder.filePath("walk.epiphase");
        ASSERT_TRUE(window.documents().saveTo(path)) << message();
        if (dice_.below(2) == 0) {
            EXPECT_TRUE(window.documents().open(path)) << message();
        }
    }

    void closeAnotherWindowInMidComputation() {
        WindowDriver other(session.scene(), {700, 500});
        QApplication::processEvents();
    }

    void act() {
        static constexpr std::array<std::pair<int, void (RandomWalk::*)()>, 16> weighted{
            {{3, &RandomWalk::useAnalysis},
             {1, &RandomWalk::useArray},
             {19, &RandomWalk::useSlider},
             {17, &RandomWalk::usePanel},
             {10, &RandomWalk::usePanelMenu},
             {6, &RandomWalk::useButton},
             {2, &RandomWalk::useDialog},
             {3, &RandomWalk::addAnyPanel},
             {2, &RandomWalk::useData},
             {1, &RandomWalk::paste},
             {5, &RandomWalk::useField},
             {8, &RandomWalk::usePicker},
             {4, &RandomWalk::edit},
             {16, &RandomWalk::useAction},
             {2, &RandomWalk::useFiles},
             {1, &RandomWalk::closeAnotherWindowInMidComputation}}};
        int roll = dice_.below(100);
        for (const auto& [weight, action] : weighted)
            if (roll -= weight; roll < 0)
                return (this->*action)();
    }

    std::string describeState() {
        std::string text =
            session.frameIsCurrent() ? "The frame came. Panel sizes:" : "No frame came. Panel sizes:";
        for (const PanelView* view : window.workspace().grid->views())
            text += " " + std::to_string(view->width()) + "×" + std::to_string(view->height());
        return text + "\n" + writeDocument(session.scene());
    }

    void expectTheLastFrameToMatch() {
        window.player().setSweeping(false);
        ASSERT_TRUE(waitUntil([&] { return isPainted(); })) << describeState();
        ASSERT_TRUE(session.frame()->scene == session.scene());
        SCOPED_TRACE(describeState());
        expectNoFailure(*session.frame());
        ASSERT_FALSE(session.inGesture());
    }

private:
    Dice dice_{static_cast<unsigned>(qEnvironmentVariableIntValue("EPIPHASE_WALK_SEED"))};
};

TEST_F(RandomWalk, NoCrashNoHangAndNoStaleLastFrame) {
    const int actions = std::max(400, qEnvironmentVariableIntValue("EPIPHASE_WALK_ACTIONS"));
    for (int count = 1; count <= actions; ++count) {
        answering(QMessageBox::DestructiveRole, [&] {
            act();
            waitUntil([] { return true; });
        });
        for (QDialog* dialog : window.findChildren<QDialog*>())
            dialog->reject();
        if (count % 20 == 0) {
            ASSERT_NO_FATAL_FAILURE(expectTheLastFrameToMatch()) << "after action " << count;
        }
        if (count % 500 == 0)
            qInfo("%d actions; %lld widgets are alive", count, QApplication::allWidgets().size());
    }
}

} // namespace
} // namespace epiphase

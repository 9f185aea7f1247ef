#include "ui/window/menus.h"

#include "core/view/report/labels.h"
#include "ui/panels/panel_gallery.h"
#include "ui/window/compare_dialog.h"
#include "ui/window/description_dialog.h"
#include "ui/window/help.h"
#include "ui/window/menu_actions.h"
#include "ui/window/presenter_tools.h"

#include <QBoxLayout>
#include <QMenuBar>
#include <QToolButton>

namespace epiphase {
namespace {

class MenuBuilder : MenuActions {
public:
    explicit MenuBuilder(MainWindow& window) : MenuActions(window, *new QMenuBar) {}

    void build() {
        for (QAction* old : window_.actions())
            window_.removeAction(old);
        addFileMenu();
        addEditMenu();
        addViewMenu();
        addAnalyseMenu(window_, *bar_);
        addLessonsMenu(window_, *bar_);
        addHelpMenu();
        addHiddenKeys();
        if (window_.workspace().strip)
            addPresenterTools(window_, *bar_, {sweep_, play_, pin_, present_});
        auto* corner = new QWidget;
        auto* layout = new QHBoxLayout(corner);
        layout->setContentsMargins(0, 0, 4, 0);
        for (QAction* action : {addPanel_, sweep_, play_, pin_, present_, export_}) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setAutoRaise(true);
            button->setFocusPolicy(Qt::NoFocus);
            layout->addWidget(button);
        }
        // Qt transfers the old bar's corner widget to the new bar.
        window_.setMenuBar(bar_);
        delete bar_->cornerWidget();
        bar_->setCornerWidget(corner);
    }

private:
    void addFileMenu() {
        QMenu* menu = bar_->addMenu(Tr::tr("&File"));
        add(menu, "new", Tr::tr("&New model"), QKeySequence::New, [&window = window_] {
            const ModelPointer before = window.session().scene().model;
            window.documents().startBlank();
            if (window.session().scene().model == before)
                return;
            window.workspace().sidebar->setEditing(true);
            window.workspace().sidebar->editor().selectAll();
            window.workspace().sidebar->editor().setFocus();
        });
        add(menu, "open", Tr::tr("&Open…"), QKeySequence::Open,
            [&window = window_] { window.documents().chooseAndOpen(); });
        fillWhenShown(menu->addMenu(Tr::tr("Open &recent")), [&window = window_](QMenu& recent) {
            for (const QString& path : Documents::recentFiles())
                recent.addAction(QString(path).replace('&', "&&"),
                                 [&window, path] { window.documents().open(path); });
            if (recent.isEmpty())
                recent.addAction(Tr::tr("No recent files"))->setEnabled(false);
        });
        add(menu, "open data", Tr::tr("Open &data…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O,
            [&window = window_] { window.documents().chooseAndOpenData(); });
        add(menu, "save", Tr::tr("&Save"), QKeySequence::Save,
            [&window = window_] { window.documents().save(); });
        add(menu, "save as", Tr::tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
            [&window = window_] { window.documents().saveAs(); });
        menu->addSeparator();
        export_ = add(menu, "export", Tr::tr("&Export figure…"), Qt::CTRL | Qt::Key_E,
                      [&window = window_] { window.exportFigure(window.workspace().grid->enlarged()); });
        add(menu, "copy", Tr::tr("&Copy figure"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
            [&window = window_] { window.copyFigure(); });
        menu->addSeparator();
        add(menu, "quit", Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, [&window = window_] { window.close(); });
    }

    void addEditMenu() {
        QMenu* menu = bar_->addMenu(Tr::tr("&Edit"));
        QAction* undo =
            add(menu, "undo", Tr::tr("&Undo"), QKeySequence::Undo, [&session = session_] { session.undo(); });
        QAction* redo = add(menu, "redo", Tr::tr("&Redo"), {}, [&session = session_] { session.redo(); });
        redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
        undo->setIconText(undo->iconText());
        redo->setIconText(redo->iconText());
        keepUpToDate(session_.history(), &QUndoStack::indexChanged,
                     [&history = session_.history(), undo, redo] {
                         undo->setText(history.canUndo() ? Tr::tr("&Undo: %1").arg(history.undoText())
                                                         : Tr::tr("&Undo"));
                         redo->setText(history.canRedo() ? Tr::tr("&Redo: %1").arg(history.redoText())
                                                         : Tr::tr("&Redo"));
                         redo->setEnabled(history.canRedo());
                     });
        menu->addSeparator();
        add(menu, "edit", Tr::tr("Edit &equations"), Qt::Key_F2, [&window = window_] {
            window.workspace().sidebar->setEditing(!window.workspace().sidebar->isEditing());
        });
        add(menu, "describe", Tr::tr("&Title, meanings and units…"), {}, [&window = window_] {
            window.session().endGesture();
            (new DescriptionDialog(window.session(), &window))->open();
        });
        add(menu, "reset", Tr::tr("Reset all s&liders"), Qt::CTRL | Qt::Key_R, [&session = session_] {
            session.change(Tr::tr("reset the sliders"),
                           [](Scene& scene) { scene.setParameters(presetValues(scene)); });
        });
        add(menu, "next orbit", Tr::tr("Select the &next orbit"), Qt::CTRL | Qt::Key_J,
            [&session = session_] {
                session.change(Tr::tr("select an orbit"), [](Scene& scene) {
                    scene.runSettings.selectedOrbit =
                        (scene.runSettings.selectedOrbit + 1) %
                        std::max(1, static_cast<int>(scene.runSettings.orbits.size()));
                });
            });
        add(menu, "clear", Tr::tr("Remove the &other orbits"), {}, [&session = session_] {
            session.change(Tr::tr("remove an orbit"), [](Scene& scene) {
                scene.runSettings = {scene.runSettings.parameters, {scene.selectedInitialCondition()}};
            });
        });
        menu->addSeparator();
        addComparisons(menu);
        menu->addSeparator();
        add(menu, "paste data", Tr::tr("Paste &data"), QKeySequence::Paste,
            [&window = window_] { window.documents().pasteData(); });
        QAction* fit = add(menu, "fit", Tr::tr("&Fit the data"), Qt::Key_F8,
                           [&window = window_] { window.fitter().toggle(); });
        keepUpToDate(session_, &Session::sceneChanged,
                     [&session = session_, fit] { fit->setEnabled(session.scene().data != nullptr); });
    }

    void addComparisons(QMenu* menu) {
        pin_ = add(menu, "pin", Tr::tr("&Pin for comparison"), Qt::CTRL | Qt::Key_P, [&session = session_] {
            session.change(Tr::tr("pin or unpin"), [](Scene& scene) { scene.togglePin(); });
        });
        // A ninth pin is refused, and must not leave the button pressed.
        keepUpToDate(session_, &Session::refused,
                     [&session = session_, pin = pin_] { checked(pin, session.scene().isPinned()); });
        QAction* compare = add(menu, "compare", Tr::tr("&Compare values…"), {}, [&window = window_] {
            window.session().endGesture();
            if (!window.session().scene().parameterRanges.empty())
                (new CompareDialog(window.session(), &window))->open();
        });
        QAction* unpin =
            add(menu, "unpin", Tr::tr("Unpin &all"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, [&session = session_] {
                session.change(Tr::tr("pin or unpin"), [](Scene& scene) { scene.pins.clear(); });
            });
        keepUpToDate(session_, &Session::sceneChanged, [&session = session_, pin = pin_, unpin, compare] {
            checked(pin, session.scene().isPinned());
            unpin->setEnabled(!session.scene().pins.empty());
            compare->setEnabled(!session.scene().parameterRanges.empty());
        });
    }

    QAction* addAppearance(QMenu* menu, const char* name, const QString& text, const QKeySequence& key,
                           void (*edit)(MainWindow::Appearance&)) {
        return add(menu, name, text, key, [&window = window_, edit] {
            MainWindow::Appearance appearance = window.appearance();
            edit(appearance);
            window.setAppearance(appearance);
        });
    }

    void addViewMenu() {
        using Appearance = MainWindow::Appearance;
        QMenu* menu = bar_->addMenu(Tr::tr("&View"));
        present_ = addAppearance(menu, "present", Tr::tr("&Present"), Qt::Key_F11,
                                 [](Appearance& now) { now.presenting = !now.presenting; });
        fillWhenShown(menu->addMenu(Tr::tr("Sliders &when presenting")), [&session =
                                                                              session_](QMenu& sliders) {
            for (int k = 0; k < std::ssize(session.scene().runSettings.parameters); ++k)
                checked(sliders.addAction(menuText(axisLabel(*session.scene().model,
                                                             session.scene().model->symbols.constants[k])),
                                          [&session, k] {
                                              session.change(Tr::tr("choose the sliders"),
                                                             [k](Scene& scene) { scene.togglePresented(k); });
                                          }),
                        session.scene().presents(k));
        });
        Player& player = window_.player();
        sweep_ = add(menu, "sweep", Tr::tr("&Sweep"), Qt::Key_F5,
                     [&player] { player.setSweeping(!player.isSweeping()); });
        play_ = add(menu, "play", Tr::tr("Animate in &time"), Qt::Key_F6,
                    [&player] { player.setPlayingTime(!player.isPlayingTime()); });
        // These have buttons beside the banner while the animation runs, and so are not in the menu.
        const std::array whilePlaying{add(nullptr, "pause", Tr::tr("Pause or resume"), Qt::Key_Space,
                                          [&player] { player.setPaused(!player.isPaused()); }),
                                      add(nullptr, "step back", Tr::tr("Step back in time"), Qt::Key_Comma,
                                          [&player] { player.step(-1); }),
                                      add(nullptr, "step forward", Tr::tr("Step forward in time"),
                                          Qt::Key_Period, [&player] { player.step(1); })};
        keepUpToDate(player, &Player::changed, [&player, sweep = sweep_, play = play_, whilePlaying] {
            for (QAction* action : whilePlaying)
                action->setEnabled(player.isPlayingTime());
            checked(sweep, player.isSweeping());
            checked(play, player.isPlayingTime());
        });
        menu->addSeparator();
        addPanel_ = add(menu, "gallery", Tr::tr("&Add panel…"), {}, [&window = window_] {
            (new PanelGallery(window.session(), window.theme(), &window))->open();
        });
        addPanel_->setToolTip(addPanel_->toolTip());
        addPanel_->setIconText(Tr::tr("+ Panel"));
        QAction* hide =
            add(menu, "hide answers", Tr::tr("&Hide the answers"), Qt::Key_F9, [&session = session_] {
                session.change(Tr::tr("hide or show the answers"),
                               [](Scene& scene) { scene.hidesAnswers = !scene.hidesAnswers; });
            });
        keepUpToDate(session_, &Session::sceneChanged,
                     [&session = session_, hide] { checked(hide, session.scene().hidesAnswers); });
        QAction* letters =
            add(menu, "letters", Tr::tr("La&bel the panels (a), (b)"), {}, [&session = session_] {
                session.change(Tr::tr("label the panels"),
                               [](Scene& scene) { scene.lettered = !scene.lettered; });
            });
        keepUpToDate(session_, &Session::sceneChanged,
                     [&session = session_, letters] { checked(letters, session.scene().lettered); });
        menu->addSeparator();
        checked(addAppearance(
                    menu, "dark", Tr::tr("&Dark theme"), Qt::CTRL | Qt::Key_D,
                    [](Appearance& now) { now.look = now.look == Look::Dark ? Look::Light : Look::Dark; }),
                window_.appearance().look == Look::Dark);
        addAppearance(menu, "larger", Tr::tr("&Larger text"), {}, [](Appearance& now) {
            now.textScale += 0.1;
        })->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
        addAppearance(menu, "smaller", Tr::tr("S&maller text"), Qt::CTRL | Qt::Key_Minus,
                      [](Appearance& now) { now.textScale -= 0.1; });
        // Each language is named in itself, for someone who cannot read the current one.
        QMenu* languages = menu->addMenu("Language / Idioma");
        checked(add(languages, "en", "English", {},
                    [&window = window_] { window.switchLanguage(Language::English); }),
                currentLanguage() == Language::English);
        checked(add(languages, "pt", "Português (Brasil)", {},
                    [&window = window_] { window.switchLanguage(Language::Portuguese); }),
                currentLanguage() == Language::Portuguese);
    }

    void addHelpMenu() {
        QMenu* menu = bar_->addMenu(Tr::tr("&Help"));
        add(menu, "guide", Tr::tr("User's guide"), {}, [&window = window_] { showGuide(window); });
        add(menu, "language help", Tr::tr("The equation language"), Qt::Key_F1,
            [&window = window_] { showEquationHelp(window); });
        add(menu, "shortcuts", Tr::tr("Keyboard shortcuts"), Qt::CTRL | Qt::Key_K,
            [&window = window_] { showShortcuts(window); });
        add(menu, "about", Tr::tr("About Epiphase"), {}, [&window = window_] { showAbout(window); });
    }

    void addHiddenKeys() {
        for (int k = 0; k < 9; ++k) {
            const auto digit = static_cast<Qt::Key>(Qt::Key_1 + k);
            add(nullptr, "slider", {}, Qt::ALT | digit,
                [&window = window_, k] { window.workspace().focusSlider(k); });
            add(nullptr, "panel", {}, Qt::CTRL | digit,
                [&window = window_, k] { window.workspace().grid->focusPanel(k); });
        }
        add(nullptr, "escape", {}, Qt::Key_Escape, [&window = window_] {
            if (!window.workspace().messages->isHidden())
                window.workspace().messages->hide();
            else if (window.workspace().grid->enlarged())
                window.workspace().grid->enlarge(std::nullopt);
            else if (const MainWindow::Appearance now = window.appearance(); now.presenting)
                window.setAppearance({now.look, now.textScale, false});
        });
    }

    QAction* addPanel_ = nullptr;
    QAction* sweep_ = nullptr;
    QAction* play_ = nullptr;
    QAction* pin_ = nullptr;

    QAction* present_ = nullptr;
    QAction* export_ = nullptr;
};

} // namespace

void buildMenus(MainWindow& window) {
    MenuBuilder(window).build();
}

} // namespace epiphase

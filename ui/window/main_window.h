#pragma once

#include "ui/export/figure.h"
#include "ui/state/player.h"
#include "ui/support/language.h"
#include "ui/window/documents.h"
#include "ui/window/workspace.h"

#include <QMainWindow>

namespace epiphase {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// How the window is shown. None of it is part of a scene.
    struct Appearance {
        Look look = Look::Light;
        double textScale = 1;
        bool presenting = false;
    };

    explicit MainWindow(Scene scene);
    ~MainWindow() override;

    Session& session() { return session_; }
    Documents& documents() { return documents_; }
    LessonProgress& lesson() { return lesson_; }
    Player& player() { return player_; }
    Fitter& fitter() { return fitter_; }
    Workspace& workspace() { return *workspace_; }

    [[nodiscard]] const Appearance& appearance() const { return appearance_; }
    [[nodiscard]] Theme theme() const;
    void setAppearance(const Appearance& appearance);
    void switchLanguage(Language language);
    void exportFigure(std::optional<int> panel);
    void copyFigure();
    /// Offers the work that a crashed run left, if there is any.
    void offerRecovery();

    /// The user's choice from the menu, or else the system's.
    static Language preferredLanguage();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void rebuild();
    void showTitle();
    /// Says once, ever, what a click in a phase plane does.
    void hintAtOrbits();
    /// Another message, or a new workspace, takes the place of the offer before it is answered.
    void repeatRecoveryOffer();

    Session session_;
    LessonProgress lesson_;
    Player player_;
    Fitter fitter_;
    Documents documents_;
    Appearance appearance_;
    Qt::WindowStates stateBeforePresenting_;

    Workspace* workspace_ = nullptr;
    double builtScale_ = 0;
    bool offersRecovery_ = false;
    bool hasHinted_ = false;
    BackgroundTask task_;
};

} // namespace epiphase

#include "ui/window/main_window.h"

#include "core/view/report/labels.h"
#include "ui/data/data_dialog.h"
#include "ui/export/export_dialog.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace epiphase {
namespace {

constexpr Range textScales{0.8, 2};

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Scene scene)
    : session_(std::move(scene)), lesson_(session_), player_(session_), fitter_(session_),
      documents_(session_, lesson_, *this) {
    const QSettings settings;
    appearance_ = {settings.value("dark").toBool() ? Look::Dark : Look::Light,
                   textScales.clamp(settings.value("textScale", 1.0).toDouble())};
    QApplication::setStyle("Fusion");
    setWindowIcon(QIcon(":/epiphase.png"));
    setAcceptDrops(true);
    resize(screen()->availableSize());
    connect(&documents_, &Documents::aboutToReadScene, this,
            [this] { workspace_->sidebar->editor().keepDraft(); });
    connect(&documents_, &Documents::news, this,
            [this](const QString& message) { workspace_->messages->say(message, MessageBar::Kind::News); });
    connect(&session_, &Session::documentChanged, this, &MainWindow::showTitle);
    connect(&lesson_, &LessonProgress::changed, this, &MainWindow::showTitle);
    hasHinted_ = settings.value("hintedAtOrbits").toBool();
    rebuild();
}

/// The widgets refer to the session, so they are destroyed first.
MainWindow::~MainWindow() {
    session_.disconnect();
    session_.history().disconnect();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

Language MainWindow::preferredLanguage() {
    return languageCodes.find(QSettings().value("language").toString().toStdString())
        .value_or(languageOf(QLocale::system()));
}

Theme MainWindow::theme() const {
    // The type size scales with the screen. In presentation mode the window's size is used, since it may fill
    // a different screen.
    const double forScreen = appearance_.presenting
                                 ? std::max(std::min(height() / 620.0, width() / 820.0), 1.2)
                                 : std::clamp(screen()->size().height() / 880.0, 1.0, 1.3);
    return {appearance_.look, forScreen * appearance_.textScale};
}

void MainWindow::setAppearance(const Appearance& appearance) {
    const bool wasPresenting = std::exchange(appearance_, appearance).presenting;
    appearance_.textScale = textScales.clamp(appearance_.textScale);
    QSettings settings;
    settings.setValue("dark", appearance_.look == Look::Dark);
    settings.setValue("textScale", appearance_.textScale);
    if (appearance_.presenting && !wasPresenting)
        stateBeforePresenting_ = windowState();
    rebuild();
    if (appearance_.presenting != wasPresenting)
        setWindowState(appearance_.presenting ? Qt::WindowFullScreen : stateBeforePresenting_);
}

void MainWindow::switchLanguage(Language language) {
    QSettings().setValue("language", QString::fromStdString(languageCodes.of(language)));
    setLanguage(language);
    rebuild();
}

void MainWindow::rebuild() {
    const Theme style = theme();
    builtScale_ = style.scale;
    if (!player_.isSweeping())
        session_.endGesture();
    QApplication::setPalette(style.palette());
    QApplication::setFont(Theme{style.look, appearance_.presenting ? 0.9 * style.scale : style.scale}.font());
    Workspace* old = std::exchange(
        workspace_, new Workspace(session_, lesson_, player_, fitter_, style, appearance_.presenting));
    if (old) {
        workspace_->sidebar->setEditing(old->sidebar->isEditing());
        workspace_->grid->enlarge(old->grid->enlarged());
        if (const auto draft = old->sidebar->editor().draft())
            workspace_->sidebar->editor().setDraft(*draft);
        delete takeCentralWidget();
    }
    setCentralWidget(workspace_);
    connect(workspace_->sidebar, &Sidebar::modelChosen, &documents_, &Documents::openBuiltIn);
    connect(workspace_->sidebar, &Sidebar::changeOfDataWanted, this,
            [this] { DataDialog::change(session_, *this); });
    connect(workspace_->lessonPane, &LessonPane::stepRequested, &documents_, &Documents::goToStep);
    connect(workspace_->lessonPane, &LessonPane::handInRequested, &documents_.lessonFiles(),
            &LessonFiles::saveAnswers);
    connect(workspace_->grid, &PanelGrid::orbitsOffered, this, &MainWindow::hintAtOrbits);
    connect(workspace_->lessonPane, &LessonPane::closeRequested, &documents_, &Documents::closeLesson);
    connect(workspace_->grid, &PanelGrid::exportRequested, this, &MainWindow::exportFigure);
    connect(workspace_->grid, &PanelGrid::cloudShown, this, [this] { player_.setPlayingTime(true); });
    connect(workspace_->messages, &MessageBar::cleared, this, &MainWindow::repeatRecoveryOffer);
    repeatRecoveryOffer();
    buildMenus(*this);
    menuBar()->setVisible(!appearance_.presenting);
    if (!workspace_->sidebar->isEditing())
        workspace_->focusSlider(session_.scene().activeParameter);
    showTitle();
}

void MainWindow::showTitle() {
    const QString path = lesson_.isEditing() ? lesson_.file().path : session_.path();
    const Text title =
        lesson_.isEditing() ? titleOf(lesson_.lesson()) : titleOf(session_.scene().model->source.about);
    const QString name = path.isEmpty() ? plain(title) : QFileInfo(path).fileName();
    setWindowTitle(QString(name).replace("[*]", "[*][*]") + "[*] – Epiphase");
    if (const bool modified =
            lesson_.isModified() ||
            (!lesson_.isEditing() && (session_.isModified() || session_.hasUnsavedSceneAside()));
        isWindowModified() != modified)
        setWindowModified(modified);
}

void MainWindow::hintAtOrbits() {
    if (hasHinted_ || appearance_.presenting || !workspace_->messages->isHidden())
        return;
    hasHinted_ = true;
    QSettings().setValue("hintedAtOrbits", true);
    workspace_->messages->say(Tr::tr("Click in this plot to start an orbit there."), MessageBar::Kind::News);
}

void MainWindow::exportFigure(std::optional<int> panel) {
    session_.endGesture();
    auto* dialog = new ExportDialog(session_.scene(),
                                    panel < std::ssize(session_.scene().panels) ? panel : std::nullopt, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::exported, this, [this, dialog](const QString& message) {
        session_.change(Tr::tr("set the figure's size and style"),
                        [&](Scene& scene) { scene.figure = dialog->setup(); });
        workspace_->messages->say(message, MessageBar::Kind::News);
    });
    dialog->open();
}

void MainWindow::copyFigure() {
    FigureOptions options{.panel = session_.frameFitsScene() ? workspace_->grid->enlarged() : std::nullopt,
                          .caption = ExportDialog::remembered().caption};
    options.dpi = suitableDpi(options.size, options.panel || session_.scene().panels.size() == 1);
    task_.run([request = figureRequest(session_.scene(), options)](
                  const std::stop_token& stop) { return FigureFrameBuilder(stop)(request); },
              [this, options](const FramePointer& frame) {
                  QApplication::clipboard()->setImage(renderFigure(*frame, options));
                  workspace_->messages->say(Tr::tr("The figure is on the clipboard."),
                                            MessageBar::Kind::News);
              },
              [this](const Text& failure) { emit session_.refused(plain(failure)); });
}

void MainWindow::offerRecovery() {
    const QString copy = Recovery::findAbandoned();
    offersRecovery_ = !copy.isEmpty();
    if (!offersRecovery_)
        return;
    const auto restore = [this, copy] {
        offersRecovery_ = false;
        documents_.recover(copy);
    };
    // The next copy, if there is one, is offered when this message has gone.
    const auto discard = [this, copy] { offersRecovery_ = Recovery::remove(copy); };
    workspace_->messages->say(Tr::tr("Epiphase did not close properly. Your unsaved work can be restored."),
                              MessageBar::Kind::News,
                              {{Tr::tr("&Restore it"), restore},
                               {Tr::tr("&Discard"), discard},
                               {Tr::tr("Later"), [this] { offersRecovery_ = false; }}});
}

void MainWindow::repeatRecoveryOffer() {
    if (offersRecovery_)
        offerRecovery();
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    QTimer::singleShot(0, this, [this] {
        if (appearance_.presenting && theme().scale != builtScale_)
            rebuild();
    });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    session_.endGesture();
    event->setAccepted(documents_.mayDiscardWork());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Opening may show a dialog, which must not block the drag's source application.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { documents_.open(path); });
}

} // namespace epiphase

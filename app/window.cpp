#include "app/application.h"
#include "app/commands.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/catalogue.h"
#include "ui/window/main_window.h"

#include <QFileInfo>

namespace epiphase {

ExitStatus openWindow(const Arguments& arguments) {
    const QString file = QString::fromStdString(arguments.model);
    const bool isFile = !isBuiltIn(arguments.model) && QFileInfo(file).isFile();
    // When a file is opened from the desktop there is no terminal for errors, so the window opens the file
    // and reports them.
    const bool windowOpensIt =
        isFile && arguments.preset.empty() && arguments.sets.empty() && arguments.inits.empty();
    const Scene scene = withDefaultView(sceneFrom(windowOpensIt ? Arguments{} : arguments));

    const Application application(Application::Screen::Needed);
    setLanguage(arguments.language.value_or(MainWindow::preferredLanguage()));
    MainWindow window(scene);
    window.showMaximized();
    window.offerRecovery();
    if (windowOpensIt && window.documents().open(file))
        window.session().history().clear();
    QApplication::exec();
    return Done;
}

} // namespace epiphase

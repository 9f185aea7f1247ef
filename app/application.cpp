#include "app/application.h"

#include "app/commands.h"
#include "ui/support/application_setup.h"

#include <QDir>
#include <algorithm>

namespace epiphase {
namespace {

bool hasNoDisplay() {
    return std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               qEnvironmentVariableIsEmpty);
}

/// Qt reports the cause in a warning, then aborts with a dozen lines of generic advice. Prints the cause
/// alone.
void onStartUpMessage(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    static QStringList causes;
    if (type != QtDebugMsg && (type != QtFatalMsg || causes.isEmpty()) &&
        !message.contains("XDG_RUNTIME_DIR not set"))
        causes << message.simplified();
    if (type != QtFatalMsg)
        return;
    if (hasNoDisplay())
        printDiagnostic(Text::tr(
            "there is no display to open the window on; the subcommands work without one (see --help)"));
    else
        printDiagnostic(Text::tr("Qt could not start: %1").arg(causes.join("; ").toStdString()));
    std::_Exit(BadInput);
}

} // namespace

Application::Application(Screen screen) {
    if (screen == Screen::None) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // A figure must not depend on the desktop that it was made on.
        for (const char* variable :
             {"QT_QPA_PLATFORMTHEME", "QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI"})
            qunsetenv(variable);
    }
    const QtMessageHandler previousHandler = qInstallMessageHandler(onStartUpMessage);
    application_.emplace(argc_, argv_.data());
    qInstallMessageHandler(previousHandler);
    setUpApplication("epiphase");
    QApplication::setApplicationVersion(EPIPHASE_VERSION);
    QGuiApplication::setDesktopFileName("epiphase");
}

} // namespace epiphase

#include "app/application.h"

#include "app/commands.h"

#include <QDir>

namespace epiphase {
namespace {

/// Qt explains a missing display in a dozen lines, and aborts.
void onStartUpMessage(QtMsgType type, const QMessageLogContext& /*context*/, const QString& /*message*/) {
    if (type != QtFatalMsg)
        return;
    complain(
        Text::tr("there is no display to open the window on; the subcommands work without one (see --help)"));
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
    const QtMessageHandler usual = qInstallMessageHandler(onStartUpMessage);
    application_.emplace(argc_, argv_.data());
    qInstallMessageHandler(usual);
    QApplication::setOrganizationName("epiphase");
    QApplication::setApplicationName("epiphase");
    QApplication::setApplicationVersion(EPIPHASE_VERSION);
    QGuiApplication::setDesktopFileName("epiphase");
}

} // namespace epiphase

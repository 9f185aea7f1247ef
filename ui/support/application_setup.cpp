#include "ui/support/application_setup.h"

#include "core/platform/platform.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>
#include <QSettings>

namespace epiphase {

void setUpApplication(const QString& name) {
    QCoreApplication::setOrganizationName(name);
    QCoreApplication::setApplicationName(name);
    if (platform::hasRegistry())
        QSettings::setDefaultFormat(QSettings::IniFormat);
    for (const QFileInfo& font : QDir(":/").entryInfoList({"*.ttf"}))
        QFontDatabase::addApplicationFont(font.filePath());
}

} // namespace epiphase

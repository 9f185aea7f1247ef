#pragma once

#include "ui/support/application_setup.h"

#include <QCoreApplication>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace epiphase {

/// Keeps a test program's settings and recovery copies apart from the user's, and from those of tests that
/// run at the same time. Make it before the application object, and call setUp() after.
class OwnFolders {
public:
    OwnFolders() {
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
            qputenv(variable, home_.path().toUtf8());
    }

    ~OwnFolders() {
        if (!data_.isEmpty())
            QDir(data_).removeRecursively();
    }

    /// Windows ignores those variables, so there the folders are kept apart by their name.
    void setUp() {
        setUpApplication("epiphase-" + QDir(home_.path()).dirName());
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home_.path());
        data_ = QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation))
                    .filePath(QCoreApplication::organizationName());
    }

private:
    QTemporaryDir home_;
    QString data_;
};

} // namespace epiphase

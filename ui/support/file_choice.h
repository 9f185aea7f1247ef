#pragma once

#include <QString>

#include <QStringList>
#include <filesystem>
#include <functional>

class QWidget;

// File dialogs that start in the folder last used. They return an empty name if cancelled.
namespace epiphase {

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter);
QString chooseTableToOpen(QWidget* parent, const QString& title);
QString chooseFolder(QWidget* parent, const QString& title);

struct FileToSave {
    QString stem;
    QStringList endings; ///< File extensions. The first is added to a name that has none of them.
    QString kind;
    /// The files that will be written for the chosen name.
    std::function<QStringList(const QString&)> written = [](const QString& path) {
        return QStringList{path};
    };
};

/// Asks before any of the files to be written is replaced.
QString chooseFileToSave(QWidget* parent, const QString& title, const FileToSave& wanted);

inline std::filesystem::path toPath(const QString& name) {
    return name.toStdU16String();
}

} // namespace epiphase

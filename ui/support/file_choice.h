#pragma once

#include <QString>

#include <filesystem>

class QWidget;

// File dialogs that start in the folder last used. They give an empty name if cancelled.
namespace epiphase {

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter);
/// Adds the ending before it asks about replacing a file.
QString chooseFileToSave(QWidget* parent, const QString& title, const QString& stem, const QString& ending,
                         const QString& kind);

inline std::filesystem::path toPath(const QString& name) {
    return name.toStdU16String();
}

} // namespace epiphase

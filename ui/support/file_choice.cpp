#include "ui/support/file_choice.h"

#include <QFileDialog>
#include <QSettings>

namespace epiphase {
namespace {

QString chosenIn(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

QString lastFolder() {
    return QSettings().value("folder", QDir::homePath()).toString();
}

} // namespace

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenIn(dialog);
}

QString chooseFileToSave(QWidget* parent, const QString& title, const QString& stem, const QString& ending,
                         const QString& kind) {
    QFileDialog dialog(parent, title, lastFolder(), kind + " (*." + ending + ")");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    dialog.selectFile(QFileInfo(stem).fileName() + '.' + ending);
    return chosenIn(dialog);
}

} // namespace epiphase

#include "ui/support/file_choice.h"

#include "ui/support/language.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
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

bool mayReplace(QWidget* parent, const QString& title, QStringList paths) {
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (paths.isEmpty())
        return true;
    const Text words = paths.size() == 1
                           ? Text::tr("“%1” already exists. Replace it?")
                           : Text::tr("“%1” and others like it already exist, %2 in all. Replace them?");
    const std::string first = QFileInfo(paths.front()).fileName().toStdString();
    QMessageBox question(QMessageBox::Warning, title,
                         plain(Text(words).arg(first).arg(static_cast<int>(paths.size()))),
                         QMessageBox::NoButton, parent);
    question.setTextFormat(Qt::PlainText);
    const QPushButton* replace = question.addButton(Tr::tr("&Replace"), QMessageBox::DestructiveRole);
    question.setDefaultButton(question.addButton(Tr::tr("Cancel"), QMessageBox::RejectRole));
    question.exec();
    return question.clickedButton() == replace;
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

QString chooseTableToOpen(QWidget* parent, const QString& title) {
    return chooseFileToOpen(parent, title,
                            Tr::tr("Tables") + " (*.csv *.tsv *.txt *.xlsx *.ods);;" + Tr::tr("All files") +
                                " (*)");
}

QString chooseFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    return chosenIn(dialog);
}

QString chooseFileToSave(QWidget* parent, const QString& title, const FileToSave& wanted) {
    static const QRegularExpression notInNames(R"([\\/:*?"<>|\x00-\x1f])");
    const QString extension = '.' + wanted.endings.front();
    for (QString path = QString(wanted.stem).replace(notInNames, "-") + extension;;) {
        QFileDialog dialog(parent, title, lastFolder(), wanted.kind + " (*" + extension + ")");
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        // Qt would confirm overwriting the name as typed, and takes the ".3" of "sir b=0.3" for an extension.
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        dialog.selectFile(path);
        path = chosenIn(dialog);
        if (path.isEmpty())
            return {};
        if (!wanted.endings.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
            path += extension;
        if (mayReplace(parent, title, wanted.written(path)))
            return path;
    }
}

} // namespace epiphase

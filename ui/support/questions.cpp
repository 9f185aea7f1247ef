#include "ui/support/questions.h"

#include "ui/support/language.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace epiphase {

bool saveOrDiscard(QWidget& parent, const QString& message, const std::function<bool()>& save) {
    QMessageBox question(QMessageBox::Question, "Epiphase", message, QMessageBox::NoButton, &parent);
    QPushButton* keep = question.addButton(Tr::tr("&Save"), QMessageBox::AcceptRole);
    const QPushButton* drop = question.addButton(Tr::tr("&Discard"), QMessageBox::DestructiveRole);
    question.addButton(Tr::tr("Cancel"), QMessageBox::RejectRole);
    question.setDefaultButton(keep);
    question.exec();
    return question.clickedButton() == drop || (question.clickedButton() == keep && save());
}

bool saveOver(QWidget& parent, const FileVersion& file, const std::function<bool(const QString&)>& saveTo,
              const std::function<bool()>& saveAs) {
    // A copy, because saving replaces the caller's version of the file.
    const QString path = file.path;
    if (path.isEmpty())
        return saveAs();
    if (!file.hasChangedOnDisk())
        return saveTo(path);
    QMessageBox question(QMessageBox::Warning, "Epiphase",
                         Tr::tr("Another window or program has changed %1. Saving would replace its changes.")
                             .arg(QFileInfo(path).fileName()),
                         QMessageBox::NoButton, &parent);
    question.setTextFormat(Qt::PlainText);
    QPushButton* elsewhere = question.addButton(Tr::tr("Save &as…"), QMessageBox::AcceptRole);
    const QPushButton* replace = question.addButton(Tr::tr("&Replace"), QMessageBox::DestructiveRole);
    question.addButton(Tr::tr("Cancel"), QMessageBox::RejectRole);
    question.setDefaultButton(elsewhere);
    question.exec();
    if (question.clickedButton() == replace)
        return saveTo(path);
    return question.clickedButton() == elsewhere && saveAs();
}

} // namespace epiphase

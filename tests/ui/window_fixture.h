#pragma once

#include "core/scene/default_view/default_view.h"
#include "tests/support/frames.h"
#include "tests/support/scenes.h"
#include "tests/support/window_driver.h"
#include "ui/controls/banner_view.h"

#include <QAbstractButton>
#include <QFile>
#include <QFileDialog>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>
#include <QTemporaryDir>

namespace epiphase {

class WindowTest : public testing::Test, public WindowDriver {
protected:
    WindowTest() : WindowDriver(builtIn("dengue")) {}
    void SetUp() override { ASSERT_TRUE(settle()); }

    /// As the driver's, and checks that no analysis failed.
    bool settle() {
        if (!WindowDriver::settle())
            return false;
        expectNoFailure(*session.frame());
        return true;
    }

    std::string banner() {
        return (find<BannerView>().accessibleName() + " " + find<BannerView>().accessibleDescription())
            .toStdString();
    }
    std::string message() { return window.workspace().messages->message().toStdString(); }
    const Plot& plot(int index) { return *panel(index).plot(); }

    void type(const QString& field, const QString& text) {
        auto& edit = find<QLineEdit>(field);
        edit.selectAll();
        edit.insert(text);
        press(edit, Qt::Key_Return);
    }

    /// Answers the question that the action is expected to ask. Returns whether it was asked.
    static bool answering(QMessageBox::ButtonRole role, const std::function<void()>& action) {
        bool asked = false;
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, [&] {
            auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            for (QAbstractButton* button : question ? question->buttons() : QList<QAbstractButton*>()) {
                if (question->buttonRole(button) == role) {
                    asked = true;
                    button->click();
                }
            }
        });
        watch.start(5);
        action();
        return asked;
    }

    /// Types the name into the first file dialog and cancels any later one. Returns whether a question came.
    bool savingAs(const QString& name, QMessageBox::ButtonRole role, const std::function<void()>& action) {
        bool typed = false;
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, [&] {
            auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
            if (!dialog)
                return;
            dialog->findChild<QListView*>("listView")->clearSelection();
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath(name));
            QMetaObject::invokeMethod(dialog, std::exchange(typed, true) ? "reject" : "accept");
        });
        watch.start(5);
        return answering(role, action);
    }

    static QByteArray contentsOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QTemporaryDir folder;
};

} // namespace epiphase

#include "ui/state/recovery.h"

#include "core/scene/files/document.h"
#include "ui/support/language.h"
#include "ui/support/safe_write.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace epiphase {

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

Recovery::Recovery(Session& session)
    : session_(session), path_(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".epiphase"),
      lock_(path_ + ".lock") {
    lock_.setStaleLockTime(0);
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::keepCopy);
    connect(&session_, &Session::documentChanged, this, [this] {
        if (!timer_.isActive())
            timer_.start();
    });
}

Recovery::~Recovery() {
    task_.finish();
    QFile::remove(path_);
}

void Recovery::keepCopy() {
    const std::optional<Session::UnsavedWork> unsaved = session_.unsavedWork();
    task_.run(
        [this, unsaved](const std::stop_token&) {
            if (!unsaved)
                return QFile::remove(path_);
            if (!lock_.isLocked() && QDir().mkpath(folder()))
                lock_.tryLock();
            writeSafely(path_, writeDocument(unsaved->scene));
            return true;
        },
        [](bool /*done*/) {},
        [this](const Text& failure) {
            if (!std::exchange(warned_, true))
                emit session_.refused(
                    plain(Text::tr("Work cannot be recovered after a crash. %1").arg(failure)));
        });
}

void Recovery::takeOver(const QString& copy) {
    task_.finish();
    if (!lock_.isLocked())
        lock_.tryLock();
    QFile::remove(path_);
    QFile::rename(copy, path_);
}

QString Recovery::findAbandoned() {
    for (const QFileInfo& copy : QDir(folder()).entryInfoList({"*.epiphase"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            return copy.filePath();
    }
    return {};
}

} // namespace epiphase

#include "ui/state/recovery.h"

#include "core/scene/files/document.h"
#include "ui/support/language.h"
#include "ui/support/safe_write.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace epiphase {

namespace {

/// It lies beside the copy, and holds the hash of the original file on one line and then its path.
QString originFileOf(const QString& copy) {
    return copy + ".origin";
}

} // namespace

FileVersion Recovery::originOf(const QString& copy) {
    QFile origin(originFileOf(copy));
    if (!origin.open(QIODevice::ReadOnly))
        return {};
    const QByteArray hash = QByteArray::fromHex(origin.readLine());
    return {QString::fromUtf8(origin.readAll()), hash};
}

bool Recovery::remove(const QString& copy) {
    QFile::remove(originFileOf(copy));
    return QFile::remove(copy);
}

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

Recovery::Recovery(Session& session)
    : Recovery(session, ".epiphase", [&session]() -> std::optional<Work> {
          const std::optional<Session::UnsavedWork> unsaved = session.unsavedWork();
          if (!unsaved)
              return std::nullopt;
          return Work{[scene = unsaved->scene] { return writeDocument(scene); }, unsaved->file};
      }) {
    connect(&session, &Session::documentChanged, this, &Recovery::scheduleCopy);
}

Recovery::Recovery(Session& session, LessonProgress& lesson)
    : Recovery(session, ".lesson", [&lesson]() -> std::optional<Work> {
          if (!lesson.isModified())
              return std::nullopt;
          return Work{[copy = lesson.lesson()] { return writeLesson(copy); }, lesson.file()};
      }) {
    connect(&lesson, &LessonProgress::changed, this, &Recovery::scheduleCopy);
}

Recovery::Recovery(Session& session, const QString& ending, std::function<std::optional<Work>()> unsaved)
    : session_(session), unsaved_(std::move(unsaved)),
      path_(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ending), lock_(path_ + ".lock") {
    lock_.setStaleLockTime(0);
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::keepCopy);
}

void Recovery::scheduleCopy() {
    if (!timer_.isActive())
        timer_.start();
}

Recovery::~Recovery() {
    task_.finish();
    remove(path_);
}

void Recovery::keepCopy() {
    const std::optional<Work> unsaved = unsaved_();
    task_.run(
        [this, unsaved](const std::stop_token&) {
            if (!unsaved)
                return remove(path_);
            if (!lock_.isLocked() && QDir().mkpath(folder()))
                lock_.tryLock();
            // A crash between these writes must not leave a scene with another's file.
            QFile::remove(originFileOf(path_));
            writeSafely(path_, unsaved->write());
            if (const FileVersion& file = unsaved->file; !file.path.isEmpty())
                writeSafely(originFileOf(path_),
                            (file.hash.toHex() + '\n' + file.path.toUtf8()).toStdString());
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
    remove(path_);
    QFile::rename(copy, path_);
    QFile::rename(originFileOf(copy), originFileOf(path_));
}

QString Recovery::findAbandoned() {
    for (const QFileInfo& copy :
         QDir(folder()).entryInfoList({"*.epiphase", "*.lesson"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            return copy.filePath();
    }
    return {};
}

} // namespace epiphase

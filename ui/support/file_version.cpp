#include "ui/support/file_version.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace epiphase {

FileVersion FileVersion::onDisk(const QString& path) {
    const QFileInfo info(path);
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    const bool isRead = info.isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return {info.absoluteFilePath(), isRead ? hash.result() : QByteArray()};
}

bool FileVersion::hasChangedOnDisk() const {
    return QFileInfo::exists(path) && onDisk(path).hash != hash;
}

} // namespace epiphase

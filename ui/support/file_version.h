#pragma once

#include <QByteArray>
#include <QString>

namespace epiphase {

/// A file as it was when it was read or written, for noticing that something else has changed it since.
struct FileVersion {
    QString path{};    ///< Absolute. It is empty for a scene that has no file.
    QByteArray hash{}; ///< Of the contents. It is empty if they could not be read.

    static FileVersion onDisk(const QString& path);
    /// A file that is gone has not changed, since writing it would lose nothing.
    [[nodiscard]] bool hasChangedOnDisk() const;
};

} // namespace epiphase

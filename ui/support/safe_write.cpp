#include "ui/support/safe_write.h"

#include "core/base/input_error.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>

#ifdef _WIN32
#include <io.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace epiphase {
namespace {

/// Starts writeback while the rest is being generated, which shortens the final sync.
void startWritingOut([[maybe_unused]] const QFileDevice& file) {
#ifdef __linux__
    sync_file_range(file.handle(), 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

/// Syncs the file, and returns the system's error on failure. QSaveFile::commit() syncs too, but replaces the
/// old file even if that fails.
std::optional<QString> waitForDisk(const QFileDevice& file) {
#if defined(_WIN32)
    const auto sync = _commit;
#elif defined(__linux__)
    const auto sync = fdatasync;
#else
    const auto sync = fsync;
#endif
    while (sync(file.handle()) != 0) {
        // Some file systems do not support syncing.
        if (errno == EINVAL || errno == ENOTSUP)
            break;
        if (errno != EINTR)
            return qt_error_string(errno);
    }
    return std::nullopt;
}

class DeviceBuffer : public std::streambuf {
public:
    explicit DeviceBuffer(QFileDevice& device) : device_(device) {}

protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override {
        // A short write sets no error; the attempt to write the remainder does.
        std::streamsize done = 0;
        for (qint64 written = 0; done < count && (written = device_.write(bytes + done, count - done)) > 0;)
            done += written;
        if (done > 1 << 16)
            startWritingOut(device_);
        return done;
    }
    int_type overflow(int_type c) override {
        return device_.putChar(traits_type::to_char_type(c)) ? c : traits_type::eof();
    }

private:
    QFileDevice& device_;
};

bool fill(QFileDevice& file, const std::function<void(std::ostream&)>& write) {
    // Qt 6.4 loses the reason when its buffer cannot be flushed, and commit() does not even notice.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        return false;
    DeviceBuffer buffer(file);
    std::ostream out(&buffer);
    write(out);
    return out.good();
}

std::optional<QString> writeInPlace(const QString& path, const std::function<void(std::ostream&)>& write) {
    QFile device(path);
    return fill(device, write) ? std::nullopt : std::optional(device.errorString());
}

std::optional<QString> replace(const QString& path, const std::function<void(std::ostream&)>& write) {
    QSaveFile file(path);
    if (!fill(file, write))
        return file.errorString();
    if (auto reason = waitForDisk(file))
        return reason;
    return file.commit() ? std::nullopt : std::optional(file.errorString());
}

} // namespace

void writeSafely(const QString& path, const std::function<void(std::ostream&)>& write) {
    const QFileInfo target(path);
    // A pipe or a device must be written to, and not replaced.
    const bool special = target.exists() && !target.isFile() && !target.isDir();
    if (const auto reason = special ? writeInPlace(path, write) : replace(path, write))
        throw InputError(Text::tr("%1 could not be written: %2. Any existing file is unchanged.")
                             .arg(path.toStdString())
                             .arg(reason->toStdString()));
}

void writeSafely(const QString& path, std::string_view bytes) {
    writeSafely(path, [&](std::ostream& out) { out << bytes; });
}

} // namespace epiphase

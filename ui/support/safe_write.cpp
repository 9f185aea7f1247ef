#include "ui/support/safe_write.h"

#include "core/text/input_error.h"

#include <QFileInfo>
#include <QSaveFile>

#ifdef __linux__
#include <fcntl.h>
#endif

namespace epiphase {
namespace {

/// Lets the disk work while the rest is being composed, which shortens the wait for it at the end.
void startWritingOut([[maybe_unused]] const QFileDevice& file) {
#ifdef __linux__
    sync_file_range(file.handle(), 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

class DeviceBuffer : public std::streambuf {
public:
    explicit DeviceBuffer(QFileDevice& device) : device_(device) {}

protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override {
        // A short write gives no reason. Asking for the rest does.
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
    return out.good() && file.flush();
}

} // namespace

void writeSafely(const QString& path, const std::function<void(std::ostream&)>& write) {
    const QFileInfo target(path);
    QSaveFile file(path);
    QFile device(path);
    // A pipe or a device must be written to, and not replaced.
    const bool special = target.exists() && !target.isFile() && !target.isDir();
    if (!(special ? fill(device, write) : fill(file, write) && file.commit()))
        throw InputError(Text::tr("%1 could not be written: %2. What was there before is unchanged.")
                             .arg(path.toStdString())
                             .arg((special ? device.errorString() : file.errorString()).toStdString()));
}

void writeSafely(const QString& path, std::string_view bytes) {
    writeSafely(path, [&](std::ostream& out) { out << bytes; });
}

} // namespace epiphase

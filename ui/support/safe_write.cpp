#include "ui/support/safe_write.h"

#include "core/base/input_error.h"
#include "core/platform/platform.h"
#include "ui/support/file_choice.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace epiphase {
namespace {

class DeviceBuffer : public std::streambuf {
public:
    explicit DeviceBuffer(QFileDevice& device) : device_(device) {}

protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override {
        // A short write sets no error; the attempt to write the remainder does.
        std::streamsize done = 0;
        for (qint64 written = 0; done < count && (written = device_.write(bytes + done, count - done)) > 0;)
            done += written;
        // Writeback goes on while the rest is being generated, which shortens the final sync.
        if (done > 1 << 16)
            platform::startWriteback(device_.handle());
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
    // QSaveFile::commit() syncs too, but replaces the old file even if that fails.
    if (const std::optional<int> error = platform::syncFile(file.handle()))
        return qt_error_string(*error);
    return file.commit() ? std::nullopt : std::optional(file.errorString());
}

} // namespace

void writeSafely(const QString& path, const std::function<void(std::ostream&)>& write) {
    const QFileInfo target(path);
    // A pipe or a device must be written to, and not replaced.
    const bool special = target.exists() && !target.isFile() && !target.isDir();
    const std::optional<QString> reason = special ? writeInPlace(path, write) : replace(path, write);
    if (!reason)
        return;
    const std::string name = QDir::toNativeSeparators(path).toStdString();
    if (platform::isHeldByAnotherProgram(toPath(path)))
        throw InputError(Text::tr("%1 is open in another program. Close it there and try again, or choose "
                                  "another name. The file is unchanged.")
                             .arg(name));
    // Windows ends its reasons with a full stop.
    const QString phrase = reason->endsWith('.') ? reason->chopped(1) : *reason;
    throw InputError(Text::tr("%1 could not be written: %2. Any existing file is unchanged.")
                         .arg(name)
                         .arg(phrase.toStdString()));
}

void writeSafely(const QString& path, std::string_view bytes) {
    writeSafely(path, [&](std::ostream& out) { out << bytes; });
}

} // namespace epiphase

#include "ui/support/safe_write.h"

#include "tests/support/scenes.h"

#include <QDir>
#include <QTemporaryDir>

#ifdef __linux__
#include <atomic>
#include <unistd.h>

namespace {
std::atomic<int> nextSyncError = 0;
} // namespace

// Stands in for the C library's throughout the test program. Like the kernel, it reports an error only once.
extern "C" int fdatasync(int descriptor) {
    errno = nextSyncError.exchange(0);
    return errno == 0 ? fsync(descriptor) : -1;
}

namespace epiphase {
namespace {

TEST(SafeWrite, AFailedSyncKeepsTheOldFile) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("work");
    writeSafely(path, "precious");
    nextSyncError = EIO;
    EXPECT_THAT(refusal([&] { writeSafely(path, "new"); }), testing::HasSubstr("Input/output error"));
    EXPECT_EQ(QFileInfo(path).size(), 8);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 1);

    nextSyncError = EINVAL;
    writeSafely(path, "new");
    EXPECT_EQ(QFileInfo(path).size(), 3);
}

} // namespace
} // namespace epiphase
#endif

#ifdef _WIN32
namespace epiphase {
namespace {

TEST(SafeWrite, AFileThatAnotherProgramHoldsIsNamedAndKept) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("março.csv");
    writeSafely(path, "precious");
    // Like a spreadsheet, QFile lets others read a file but not replace it.
    QFile holder(path);
    ASSERT_TRUE(holder.open(QIODevice::ReadOnly));
    EXPECT_THAT(refusal([&] { writeSafely(path, "new"); }),
                testing::HasSubstr("março.csv is open in another program"));
    EXPECT_EQ(holder.readAll(), "precious");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 1);

    holder.close();
    writeSafely(path, "new");
    EXPECT_EQ(QFileInfo(path).size(), 3);
}

} // namespace
} // namespace epiphase
#endif

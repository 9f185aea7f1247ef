#include "core/platform/platform.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace epiphase::platform {

void prepareOutput() {
    std::signal(SIGXFSZ, SIG_IGN);
}

std::vector<std::string> commandLine(int argc, char** argv) {
    return {argv + std::min(argc, 1), argv + argc};
}

void lowerThreadPriority() {
#ifdef __linux__
    // Elsewhere this would affect the whole process.
    setpriority(PRIO_PROCESS, 0, 10);
#endif
}

void startWriteback([[maybe_unused]] int descriptor) {
#ifdef __linux__
    sync_file_range(descriptor, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

std::optional<int> syncFile(int descriptor) {
#ifdef __linux__
    const auto sync = fdatasync;
#else
    const auto sync = fsync;
#endif
    while (sync(descriptor) != 0) {
        // Some file systems do not support syncing.
        if (errno == EINVAL || errno == ENOTSUP)
            break;
        if (errno != EINTR)
            return errno;
    }
    return std::nullopt;
}

bool isHeldByAnotherProgram(const std::filesystem::path& /*path*/) {
    return false;
}

bool hasRegistry() {
    return false;
}

} // namespace epiphase::platform

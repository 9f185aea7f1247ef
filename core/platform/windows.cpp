#include "core/platform/platform.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <cstdio>

namespace epiphase::platform {
namespace {

std::string toUtf8(std::wstring_view wide) {
    const auto convert = [&](char* bytes, int room) {
        return WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), bytes, room,
                                   nullptr, nullptr);
    };
    std::string bytes(convert(nullptr, 0), '\0');
    convert(bytes.data(), static_cast<int>(bytes.size()));
    return bytes;
}

} // namespace

void prepareOutput() {
    // A program that was started by a double click has no streams.
    for (std::FILE* stream : {stdout, stderr})
        if (_fileno(stream) >= 0)
            _setmode(_fileno(stream), _O_BINARY);
}

/// The arguments of main() are in the ANSI code page, which cannot hold every file name.
std::vector<std::string> commandLine(int /*argc*/, char** /*argv*/) {
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words;
    for (int k = 1; k < count; ++k)
        words.push_back(toUtf8(wide[k]));
    LocalFree(wide);
    return words;
}

void lowerThreadPriority() {
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
}

void startWriteback(int /*descriptor*/) {}

std::optional<int> syncFile(int descriptor) {
    if (_commit(descriptor) == 0)
        return std::nullopt;
    // Some file systems do not support syncing.
    const unsigned long error = _doserrno;
    if (error == ERROR_INVALID_FUNCTION || error == ERROR_NOT_SUPPORTED)
        return std::nullopt;
    return static_cast<int>(error);
}

bool isHeldByAnotherProgram(const std::filesystem::path& path) {
    constexpr DWORD shareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    HANDLE file =
        CreateFileW(path.c_str(), GENERIC_READ | DELETE, shareAll, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
    return false;
}

bool hasRegistry() {
    return true;
}

} // namespace epiphase::platform

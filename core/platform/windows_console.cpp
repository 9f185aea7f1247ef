// epiphase.com, which a console finds before epiphase.exe. On Windows a program either has a console or not.
// epiphase.exe has none, so that a double click opens only the window. This program runs it, shows its
// output, and waits for its exit status.
#include <windows.h>

#include <array>
#include <cstdio>
#include <string>
#include <utility>

namespace {

constexpr int cannotStart = 1;

bool isConsole(HANDLE stream) {
    DWORD mode = 0;
    return GetConsoleMode(stream, &mode) != 0;
}

/// The length of the text without a last UTF-8 sequence that may still be incomplete.
std::size_t completeLength(const std::string& text) {
    const auto hasTopBits = [&](std::size_t at, unsigned bits) {
        return (static_cast<unsigned char>(text[at]) & 0xc0U) == bits;
    };
    std::size_t end = text.size();
    while (end > 0 && hasTopBits(end - 1, 0x80))
        --end;
    return end > 0 && hasTopBits(end - 1, 0xc0) ? end - 1 : text.size();
}

void show(HANDLE console, std::string_view utf8) {
    std::wstring wide(utf8.size(), L'\0');
    const int length = MultiByteToWideChar(CP_UTF8, 0, utf8.data(), static_cast<int>(utf8.size()),
                                           wide.data(), static_cast<int>(wide.size()));
    DWORD written = 0;
    WriteConsoleW(console, wide.data(), static_cast<DWORD>(length), &written, nullptr);
}

/// Shows what comes through the pipe until it is closed. Wide characters do not depend on the code page.
void relay(HANDLE pipe, HANDLE console) {
    std::array<char, 4096> buffer{};
    std::string pending;
    DWORD count = 0;
    while (ReadFile(pipe, buffer.data(), static_cast<DWORD>(buffer.size()), &count, nullptr) != 0) {
        pending.append(buffer.data(), count);
        const std::size_t complete = completeLength(pending);
        show(console, std::string_view(pending).substr(0, complete));
        pending.erase(0, complete);
    }
    show(console, pending);
}

std::wstring windowProgram() {
    constexpr DWORD longestPath = 32768;
    std::wstring path(longestPath, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), longestPath));
    return path.substr(0, path.rfind(L'.')) + L".exe";
}

/// Ctrl+C ends this process, and the job then ends the other.
void endWithThisProcess(HANDLE process) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    HANDLE job = CreateJobObjectW(nullptr, nullptr);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, process);
}

} // namespace

int main() {
    HANDLE reader = nullptr;
    HANDLE writer = nullptr;
    CreatePipe(&reader, &writer, nullptr, 0);
    // A stream that goes to a file or a pipe is handed on. Those that go to the console share the pipe, which
    // keeps their order.
    HANDLE console = nullptr;
    const auto handOn = [&](DWORD which) {
        HANDLE stream = GetStdHandle(which);
        if (isConsole(stream))
            console = std::exchange(stream, writer);
        SetHandleInformation(stream, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
        return stream;
    };
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK;
    startup.hStdOutput = handOn(STD_OUTPUT_HANDLE);
    startup.hStdError = handOn(STD_ERROR_HANDLE);

    std::wstring commandLine = GetCommandLineW();
    PROCESS_INFORMATION child{};
    if (CreateProcessW(windowProgram().c_str(), commandLine.data(), nullptr, nullptr, TRUE, 0, nullptr,
                       nullptr, &startup, &child) == 0) {
        std::fprintf(
            stderr,
            "epiphase: epiphase.exe could not be started (error %lu). It must be in the same folder.\n",
            GetLastError());
        return cannotStart;
    }
    endWithThisProcess(child.hProcess);
    CloseHandle(writer);
    relay(reader, console);
    WaitForSingleObject(child.hProcess, INFINITE);
    DWORD status = cannotStart;
    GetExitCodeProcess(child.hProcess, &status);
    return static_cast<int>(status);
}

#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

// All that differs between operating systems. The build compiles posix.cpp or windows.cpp.
// windows_console.cpp is a program of its own.
namespace epiphase::platform {

/// Makes the standard streams pass bytes unchanged, and a write past a size limit an error like any other.
void prepareOutput();
/// The words of the command line in UTF-8, without the program's name.
std::vector<std::string> commandLine(int argc, char** argv);

/// Lowers the priority of the calling thread, where the system has a priority for each.
void lowerThreadPriority();

/// Starts to write an open file's data to the disk, without waiting.
void startWriteback(int descriptor);
/// Waits until an open file's data are on the disk. On failure it returns the system's own error code.
std::optional<int> syncFile(int descriptor);
/// Whether another program has the file open in a way that keeps us from reading or replacing it.
bool isHeldByAnotherProgram(const std::filesystem::path& path);

/// Whether Qt's native settings would go to a registry, and not to a file in the user's folder.
bool hasRegistry();

} // namespace epiphase::platform

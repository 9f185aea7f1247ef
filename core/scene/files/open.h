#pragma once

#include "core/scene/scene.h"

#include <filesystem>

namespace epiphase {

/// The bytes of a regular file, refused if there are more than `limit`.
std::string readBytes(const std::filesystem::path& path, std::size_t limit);

/// Reads equations, SBML, a .epiphase document, an XPPAUT file or an exported PNG. `name` tells the last
/// three apart from the rest by its ending, and gives an untitled model its title.
Scene readScene(std::string_view bytes, const std::filesystem::path& name);
Scene openScene(const std::filesystem::path& path);

/// The path for a message. Bytes that are not UTF-8 are read as Windows-1252.
std::string utf8(const std::filesystem::path& path);

/// The path with this UTF-8 name. On Windows, a path made from a plain string takes it for Latin-1.
std::filesystem::path pathNamed(std::string_view name);

} // namespace epiphase

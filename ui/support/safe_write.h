#pragma once

#include <QString>

#include <functional>
#include <ostream>

namespace epiphase {

/// Replaces the file only once all of it is on the disk. Throws InputError with the system's reason.
void writeSafely(const QString& path, const std::function<void(std::ostream&)>& write);
void writeSafely(const QString& path, std::string_view bytes);

} // namespace epiphase

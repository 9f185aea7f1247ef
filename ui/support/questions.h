#pragma once

#include "ui/support/file_version.h"

#include <QString>

#include <functional>

class QWidget;

// Questions that are asked before work could be lost.
namespace epiphase {

/// Offers Save, Discard and Cancel. Returns whether to go on, which after Save is the result of `save`.
bool saveOrDiscard(QWidget& parent, const QString& message, const std::function<bool()>& save);

/// Saves to the file, but asks first if something else has changed it since it was read. Without a file, it
/// calls `saveAs`. Returns whether the work was saved.
bool saveOver(QWidget& parent, const FileVersion& file, const std::function<bool(const QString&)>& saveTo,
              const std::function<bool()>& saveAs);

} // namespace epiphase

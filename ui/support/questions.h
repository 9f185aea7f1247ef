#pragma once

#include <QString>

#include <functional>

class QWidget;

// Questions that are asked before work could be lost.
namespace epiphase {

/// Offers Save, Discard and Cancel. Returns whether to go on, which after Save is the result of `save`.
bool saveOrDiscard(QWidget& parent, const QString& message, const std::function<bool()>& save);

enum class OnConflict { SaveElsewhere, Replace, Cancel };
/// For a file that something else has changed since it was read.
OnConflict askAboutChangedFile(QWidget& parent, const QString& path);

} // namespace epiphase

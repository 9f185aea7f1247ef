#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"
#include "ui/support/background_task.h"
#include <QDialog>

class QListWidget;

namespace epiphase {

/// Lists every kind of panel by group, with a description and a thumbnail for the current scene.
class PanelGallery : public QDialog {
    Q_OBJECT

public:
    PanelGallery(Session& session, const Theme& theme, QWidget* parent);

private:
    void addEntries();
    /// Hides the panels that do not have all the words, and the groups left empty.
    void filter(const QString& words);
    void renderThumbnailsFrom(int row);

    Scene scene_;
    Theme theme_;
    QListWidget* list_;
    std::vector<std::optional<PanelKind>> kinds_; ///< By row; empty for a heading.
    BackgroundTask task_;
};

} // namespace epiphase

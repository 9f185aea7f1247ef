#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"
#include "ui/support/background_task.h"
#include <QDialog>

class QListWidget;

namespace epiphase {

/// Lists every kind of panel, with a description and a thumbnail for the current scene.
class PanelGallery : public QDialog {
    Q_OBJECT

public:
    PanelGallery(Session& session, const Theme& theme, QWidget* parent);

private:
    void renderThumbnailsFrom(int row);

    Scene scene_;
    Theme theme_;
    QListWidget* list_;
    BackgroundTask task_;
};

} // namespace epiphase

#pragma once

#include "ui/panels/panel_view.h"
#include "ui/plot/panel_layout.h"

namespace epiphase {

/// Holds a view for each of the frame's panels.
class PanelGrid : public QWidget {
    Q_OBJECT

public:
    /// In presentation mode, panels that would be too small are moved to later pages.
    PanelGrid(Session& session, const Theme& theme, bool presenting);

    [[nodiscard]] const std::vector<PanelView*>& views() const { return views_; }
    [[nodiscard]] std::optional<int> enlarged() const { return enlarged_; }
    [[nodiscard]] const Page& page() const { return pages_[page_]; }
    [[nodiscard]] int pageNumber() const { return page_; }
    [[nodiscard]] int pageCount() const { return static_cast<int>(pages_.size()); }
    void turnPage();
    /// A lesson's text speaks of all its step's panels, so they should be seen at once.
    void keepPanelsTogether(bool together);
    void enlarge(std::optional<int> panel);
    /// If another panel is enlarged, this one is enlarged instead.
    void focusPanel(int panel);

signals:
    void exportRequested(int panel);
    void cloudShown();
    void pagesChanged();
    /// The pointer has entered a plot in which a click starts an orbit.
    void orbitsOffered();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showFrame();
    void addView();
    void paginate();
    void arrange();

    Session& session_;
    Theme theme_;
    bool presenting_;
    bool together_ = false;
    FramePointer shown_;
    std::vector<PanelView*> views_;
    std::optional<int> enlarged_;
    std::vector<Page> pages_{Page{}};
    QSize paginatedSize_;
    int page_ = 0;
    QObject* arranger_;
};

} // namespace epiphase

#include "ui/panels/panel_grid.h"

#include "ui/panels/panel_arranger.h"

namespace epiphase {

PanelGrid::PanelGrid(Session& session, const Theme& theme, bool presenting)
    : session_(session), theme_(theme), presenting_(presenting),
      arranger_(new PanelArranger(session, *this, theme)) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(360, 300);
    connect(&session, &Session::frameArrived, this, &PanelGrid::showFrame);
    connect(&session, &Session::sceneChanged, this, [this] {
        for (PanelView* view : views_)
            if (session_.frameFitsScene() &&
                session_.scene().panels[view->index()] != shown_->scene.panels[view->index()])
                view->refresh();
    });
    showFrame();
}

void PanelGrid::enlarge(std::optional<int> panel) {
    enlarged_ = panel < std::ssize(views_) ? panel : std::nullopt;
    arrange();
}

void PanelGrid::focusPanel(int panel) {
    if (panel >= std::ssize(views_))
        return;
    if (enlarged_ || views_[panel]->isHidden())
        enlarge(panel);
    window()->setAttribute(Qt::WA_KeyboardFocusChange);
    views_[panel]->setFocus(Qt::ShortcutFocusReason);
}

void PanelGrid::addView() {
    const auto index = static_cast<int>(views_.size());
    PanelView* view = views_.emplace_back(new PanelView(session_, theme_, index, this));
    view->installEventFilter(arranger_);
    connect(view, &PanelView::enlargeRequested, this,
            [this, index] { enlarge(enlarged_ ? std::nullopt : std::optional(index)); });
    connect(view, &PanelView::exportRequested, this, [this, index] { emit exportRequested(index); });
    connect(view, &PanelView::cloudShown, this, &PanelGrid::cloudShown);
    connect(view, &PanelView::orbitsOffered, this, &PanelGrid::orbitsOffered);
}

void PanelGrid::showFrame() {
    const FramePointer before = std::exchange(shown_, session_.frame());
    if (!shown_)
        return;
    if (before && (before->pictures.size() != shown_->pictures.size() ||
                   before->scene.model->source.about.id != shown_->scene.model->source.about.id))
        enlarged_.reset();
    if (before && page_ > 0 &&
        !std::ranges::equal(before->scene.panels, shown_->scene.panels, {}, &Panel::kind, &Panel::kind)) {
        page_ = 0;
        emit pagesChanged();
    }
    for (; views_.size() > shown_->pictures.size(); views_.pop_back()) {
        views_.back()->hide();
        views_.back()->deleteLater();
    }
    while (views_.size() < shown_->pictures.size())
        addView();
    for (PanelView* view : views_)
        view->showFrame(shown_);
    // During a drag the layout is frozen, even if a table gains rows.
    if (!(session_.inGesture() || shown_->holdsAxes) || !before ||
        rowsOf(before->scene.panels) != rowsOf(shown_->scene.panels))
        paginate();
    arrange();
}

void PanelGrid::paginate() {
    if (!shown_)
        return;
    const int before = pageCount();
    const Page shown = page();
    if (presenting_)
        pages_ = readablePages(*shown_, theme_, size(), together_);
    else
        pages_ = {wholePage(shown_->scene.panels, shown_.get(), theme_, size())};
    page_ = std::min(page_, pageCount() - 1);
    // A table keeps its height when it loses an equilibrium, or the plots would move at the threshold.
    if (size() == paginatedSize_ && std::ranges::all_of(views_, &PanelView::holdsLayout) &&
        std::ranges::equal(shown, page(), {}, &PanelRow::panels, &PanelRow::panels))
        for (std::size_t row = 0; row < shown.size(); ++row)
            pages_[page_][row].minHeight = std::max(pages_[page_][row].minHeight, shown[row].minHeight);
    paginatedSize_ = size();
    if (pageCount() != before)
        emit pagesChanged();
}

void PanelGrid::keepPanelsTogether(bool together) {
    if (std::exchange(together_, together) == together)
        return;
    paginate();
    arrange();
}

void PanelGrid::turnPage() {
    page_ = (page_ + 1) % pageCount();
    enlarge(std::nullopt);
    emit pagesChanged();
}

void PanelGrid::arrange() {
    if (!shown_)
        return;
    std::vector<QRect> rects = layOutPanels(shown_->scene.panels, page(), rect(), theme_);
    std::set<int> hidden;
    for (PanelView* view : views_) {
        if (enlarged_ ? enlarged_ != view->index() : rects[view->index()].isNull())
            hidden.insert(view->index());
        rects[view->index()] = enlarged_ == view->index() ? rect() : rects[view->index()];
        if (!rects[view->index()].isNull())
            view->setGeometry(rects[view->index()]);
        view->setVisible(!hidden.contains(view->index()));
    }
    session_.setPanelSizes(sizesOf(rects, theme_), hidden, devicePixelRatioF() * theme_.scale);
}

void PanelGrid::resizeEvent(QResizeEvent* /*event*/) {
    paginate();
    arrange();
}

} // namespace epiphase

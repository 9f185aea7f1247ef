#include "ui/panels/panel_arranger.h"

#include "ui/panels/panel_grid.h"
#include "ui/support/language.h"
#include <QMouseEvent>
#include <QRubberBand>

namespace epiphase {
namespace {

/// Dragging a gutter cannot make a panel smaller than this.
constexpr double minPanelExtent = 110;

} // namespace

PanelArranger::PanelArranger(Session& session, PanelGrid& grid, const Theme& theme)
    : QObject(&grid), session_(session), grid_(grid), theme_(theme),
      rubberBand_(new QRubberBand(QRubberBand::Rectangle, &grid)) {
    grid.setMouseTracking(true);
    grid.installEventFilter(this);
}

bool PanelArranger::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    auto* view = qobject_cast<PanelView*>(watched);
    if (type == QEvent::Enter && view)
        grid_.unsetCursor();
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseMove && type != QEvent::MouseButtonRelease)
        return false;
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    return view ? handleTitleEvent(*view, mouse) : handleGutterEvent(mouse);
}

std::optional<PanelArranger::Gutter> PanelArranger::gutterAt(QPoint position) const {
    if (!session_.frameFitsScene() || grid_.enlarged())
        return std::nullopt;
    const Page& page = grid_.page();
    const std::vector<Panel>& panels = session_.scene().panels;
    const auto rectOf = [&](int panel) { return QRectF(grid_.views()[panel]->geometry()); };
    for (std::size_t row = 0; row < page.size(); ++row) {
        const std::vector<int>& members = page[row].panels;
        const QRectF first = rectOf(members.front());
        if (row + 1 < page.size() && !page[row].isStrip && !page[row + 1].isStrip) {
            const int under = page[row + 1].panels.front();
            if (Range{first.bottom(), rectOf(under).top()}.contains(position.y()))
                return Gutter{members.front(),
                              under,
                              true,
                              {first.top(), rectOf(under).bottom()},
                              {first.height(), rectOf(under).height()},
                              panels};
        }
        for (std::size_t k = 1;
             k < members.size() && Range{first.top(), first.bottom()}.contains(position.y()); ++k) {
            const QRectF left = rectOf(members[k - 1]);
            const QRectF right = rectOf(members[k]);
            if (Range{left.right(), right.left()}.contains(position.x()))
                return Gutter{members[k - 1],
                              members[k],
                              false,
                              {left.left(), right.right()},
                              {left.width(), right.width()},
                              panels};
        }
    }
    return std::nullopt;
}

void PanelArranger::moveGutter(QPoint position) {
    if (!gutter_)
        return;
    const Gutter& gutter = *gutter_;
    const double combined = gutter.sizes.low + gutter.sizes.high;
    const double minSize = std::min(minPanelExtent * theme_.scale, combined / 2);
    const double wanted = (gutter.betweenRows ? position.y() : position.x()) - gutter.extent.low -
                          (gutter.extent.width() - combined) / 2;
    const double before = std::clamp(wanted, minSize, combined - minSize);
    session_.change(Tr::tr("resize the panels"), [&](Scene& scene) {
        for (std::size_t k = 0; k < scene.panels.size() && scene.panels.size() == gutter.panels.size(); ++k) {
            for (const auto& [panel, factor] :
                 {std::pair(gutter.before, before / gutter.sizes.low),
                  std::pair(gutter.after, (combined - before) / gutter.sizes.high)}) {
                if (gutter.betweenRows && gutter.panels[k].row == gutter.panels[panel].row)
                    scene.panels[k].height = panelStretches.clamp(factor * gutter.panels[panel].height);
                else if (!gutter.betweenRows && static_cast<int>(k) == panel)
                    scene.panels[k].width = panelStretches.clamp(factor * gutter.panels[panel].width);
            }
        }
    });
}

bool PanelArranger::handleGutterEvent(const QMouseEvent& event) {
    if (event.type() == QEvent::MouseButtonRelease) {
        if (std::exchange(gutter_, std::nullopt))
            session_.endGesture();
    } else if (gutter_) {
        moveGutter(event.pos());
    } else if (const auto gutter = gutterAt(event.pos()); !gutter) {
        grid_.unsetCursor();
    } else if (event.button() == Qt::LeftButton) {
        session_.beginGesture();
        gutter_ = gutter;
    } else {
        grid_.setCursor(gutter->betweenRows ? Qt::SplitVCursor : Qt::SplitHCursor);
    }
    return true;
}

std::optional<PanelArranger::DropTarget> PanelArranger::dropTargetAt(QPoint position) const {
    constexpr double edgeFraction = 0.22;
    for (const PanelView* view : grid_.views()) {
        const QRect rect = view->geometry();
        if (view->isHidden() || view->index() == draggedPanel_ || !rect.contains(position))
            continue;
        const int band = qRound(edgeFraction * rect.height());
        const QSize half(rect.width() / 2, rect.height());
        if (position.y() < rect.top() + band)
            return DropTarget{view->index(), Beside::Above, {0, rect.top(), grid_.width(), band}};
        if (position.y() > rect.bottom() - band)
            return DropTarget{view->index(), Beside::Below, {0, rect.bottom() - band, grid_.width(), band}};
        if (position.x() < rect.center().x())
            return DropTarget{view->index(), Beside::Left, {rect.topLeft(), half}};
        return DropTarget{view->index(), Beside::Right, {rect.topLeft() + QPoint(half.width(), 0), half}};
    }
    return std::nullopt;
}

bool PanelArranger::handleTitleEvent(PanelView& view, const QMouseEvent& event) {
    if (!draggedPanel_) {
        const bool onTitle = view.titleRect().contains(event.pos()) && !grid_.enlarged();
        if (onTitle && event.type() == QEvent::MouseButtonPress && event.button() == Qt::LeftButton)
            draggedPanel_ = view.index();
        const bool hovers = event.type() == QEvent::MouseMove && event.buttons() == Qt::NoButton;
        if (hovers)
            view.setCursor(onTitle ? Qt::OpenHandCursor : Qt::ArrowCursor);
        return hovers && onTitle;
    }
    const std::optional<DropTarget> drop = dropTargetAt(view.mapToParent(event.pos()));
    const bool dropped = event.type() == QEvent::MouseButtonRelease;
    rubberBand_->setGeometry(drop ? drop->hint : QRect());
    rubberBand_->raise();
    rubberBand_->setVisible(drop && !dropped);
    if (dropped && drop && session_.frameFitsScene())
        session_.change(Tr::tr("move a panel"), [&](Scene& scene) {
            movePanel(scene.panels, view.index(), drop->target, drop->side);
        });
    if (dropped)
        draggedPanel_.reset();
    return !dropped;
}

} // namespace epiphase

#include "ui/panels/panel_input.h"

#include "ui/panels/panel_edits.h"
#include "ui/plot/chart_layout.h"
#include "ui/support/language.h"

#include <QMouseEvent>

namespace epiphase {
namespace {

using Gesture = Plot::Gesture;

constexpr double grabDistance = 9;
constexpr double dragDistance = 4;
constexpr double zoomPerNotch = 0.8;
constexpr double degreesPerPixel = 0.5;

Range shifted(Range range, double fraction) {
    return {range.at(fraction), range.high + fraction * range.width()};
}

} // namespace

bool PanelInput::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress: press(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::MouseMove: move(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::MouseButtonRelease: release(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::MouseButtonDblClick: doubleClick(); return true;
    case QEvent::Wheel: wheel(*static_cast<QWheelEvent*>(event)); return true;
    case QEvent::KeyPress: return key(*static_cast<QKeyEvent*>(event));
    case QEvent::Leave: endHover(); return false;
    case QEvent::ContextMenu: {
        const QPoint position = static_cast<QContextMenuEvent*>(event)->pos();
        const Marker* initialMarker = markerAt(position, &Marker::orbit);
        view_.showMenu(position, initialMarker ? initialMarker->orbit : std::nullopt);
        return true;
    }
    default: return false;
    }
}

const Marker* PanelInput::markerAt(QPointF position, std::optional<int> Marker::*role) const {
    const Marker* nearest = nullptr;
    double minDistance = grabDistance * view_.theme().scale;
    for (const Marker& marker : livePlot() ? std::span(livePlot()->markers) : std::span<const Marker>()) {
        if (const double distance = QLineF(position, view_.toScreen(marker.at)).length();
            marker.*role && distance <= minDistance) {
            minDistance = distance;
            nearest = &marker;
        }
    }
    return nearest;
}

const FlowChart::Box* PanelInput::boxAt(QPointF position) const {
    const Plot* plot = livePlot();
    for (std::size_t k = 0; plot && plot->chart && k < plot->chart->boxes.size(); ++k)
        if (rectOf(*plot->chart, k, view_.toScreen()).contains(position))
            return &plot->chart->boxes[k];
    return nullptr;
}

void PanelInput::press(const QMouseEvent& event) {
    beforeClick_.reset();
    const Plot* plot = livePlot();
    if (!plot || event.button() == Qt::RightButton ||
        !view_.plotArea()
             .adjusted(-grabDistance, -grabDistance, grabDistance, grabDistance)
             .contains(event.position()))
        return;
    session_.beginGesture();
    beforeClick_ = session_.scene();
    pressedAt_ = event.position();
    viewAtPress_ = view_.view();
    const Panel& panel = session_.scene().panels[view_.index()];
    anglesAtPress_ = {panel.turn, panel.tilt};
    const Marker* initialMarker = markerAt(pressedAt_, &Marker::orbit);
    if (event.button() == Qt::MiddleButton || event.modifiers().testFlag(Qt::ShiftModifier)) {
        drag_ = Drag::Pan;
    } else if (const auto grip = noteAt(view_, pressedAt_)) {
        drag_ = Drag::Note;
        note_ = *grip;
        gripOffset_ = note_.byTip ? QPointF() : view_.toScreen(plot->notes[note_.note].at) - pressedAt_;
    } else if (const FlowChart::Box* box = boxAt(pressedAt_)) {
        drag_ = Drag::Box;
        box_ = session_.scene().model->symbols.quantities[box->quantity];
        gripOffset_ = view_.toScreen(box->centre) - pressedAt_;
    } else if (initialMarker && plot->gesture == Gesture::StartsOrbits) {
        drag_ = Drag::Orbit;
        orbit_ = initialMarker->orbit.value_or(0);
        session_.change(Tr::tr("select an orbit"),
                        [&](Scene& scene) { scene.runSettings.selectedOrbit = orbit_; });
    } else if (plot->gesture == Gesture::MovesParameter || plot->gesture == Gesture::MovesTwoParameters ||
               plot->gesture == Gesture::MovesTraceAndDeterminant || plot->gesture == Gesture::HoldsOutRows) {
        drag_ = Drag::Parameters;
        moveParameters(pressedAt_);
    } else {
        drag_ = Drag::Undecided;
    }
}

void PanelInput::move(const QMouseEvent& event) {
    const Plot* plot = livePlot();
    if (!plot)
        return;
    if (drag_ == Drag::None)
        return hover(event.position());
    const QPointF displacement = event.position() - pressedAt_;
    if (beforeClick_ && displacement.manhattanLength() < dragDistance)
        return;
    beforeClick_.reset();
    if (drag_ == Drag::Undecided)
        drag_ = plot->gesture == Gesture::Turns ? Drag::Turn : Drag::Pan;
    if (drag_ == Drag::Pan)
        setView({shifted(viewAtPress_.x, -displacement.x() / view_.plotArea().width()),
                 shifted(viewAtPress_.y, displacement.y() / view_.plotArea().height())});
    else if (drag_ == Drag::Turn)
        rotatePanel(session_, view_.index(),
                    {anglesAtPress_.x - degreesPerPixel * displacement.x(),
                     anglesAtPress_.y + degreesPerPixel * displacement.y()});
    else if (drag_ == Drag::Box)
        moveBox(session_, view_.index(), box_, view_.fromScreen(event.position() + gripOffset_));
    else if (drag_ == Drag::Note)
        moveNote(session_, view_, note_, event.position() + gripOffset_);
    else if (drag_ == Drag::Parameters)
        moveParameters(event.position());
    else if (orbit_ < std::ssize(session_.scene().runSettings.orbits) &&
             plot->gesture == Gesture::StartsOrbits)
        session_.change(Tr::tr("move an initial condition"), [&](Scene& scene) {
            scene.runSettings.orbits[orbit_] =
                initialConditionAt(scene, *plot, view_.fromScreen(event.position()), orbit_);
        });
}

void PanelInput::release(const QMouseEvent& event) {
    const Drag ended = std::exchange(drag_, Drag::None);
    if (ended == Drag::Undecided)
        click(event.position());
    if (ended != Drag::None)
        session_.endGesture();
}

void PanelInput::click(QPointF position) {
    const Plot* plot = livePlot();
    if (const Marker* equilibrium = markerAt(position, &Marker::equilibrium))
        session_.change(Tr::tr("select an equilibrium"),
                        [&](Scene& scene) { scene.selectedEquilibrium = equilibrium->equilibrium; });
    else if (plot && plot->gesture == Gesture::ChoosesParameter)
        session_.change(Tr::tr("choose a scatter plot"),
                        [&](Scene& scene) { chooseBarAt(scene, *plot, view_.fromScreen(position)); });
    else if (plot && plot->gesture == Gesture::StartsOrbits)
        addOrbit(session_,
                 initialConditionAt(session_.scene(), *plot, view_.fromScreen(position), std::nullopt));
}

/// The first click of the pair has already acted, so it is undone.
void PanelInput::doubleClick() {
    if (const auto before = std::exchange(beforeClick_, std::nullopt); before && *before != session_.scene())
        session_.history().undo();
    emit view_.enlargeRequested();
}

void PanelInput::moveParameters(QPointF position) {
    const Plot& plot = *view_.plot();
    const Point point = view_.fromScreen(position);
    const auto valueOf = [&](int parameter, double value) {
        const ParameterRange& slider = session_.scene().parameterRanges[parameter];
        return roundedValueAt(slider, slider.fractionOf(slider.range.clamp(value)));
    };
    if (plot.gesture == Gesture::MovesParameter)
        session_.setParameter(plot.subjects[0], valueOf(plot.subjects[0], plot.xValueAt(point.x)));
    else if (plot.gesture == Gesture::HoldsOutRows && session_.scene().data)
        session_.change(Tr::tr("hold out rows"),
                        [&](Scene& scene) { scene.holdOutAfter(plot.x.valueAt(point.x)); });
    else if (plot.gesture == Gesture::MovesTraceAndDeterminant)
        session_.change(Tr::tr("move the trace and determinant"), [&](Scene& scene) {
            scene.setParameters(parametersAtTraceAndDeterminant(scene, plot, point));
        });
    else if (plot.gesture == Gesture::MovesTwoParameters)
        session_.change(Tr::tr("move on the map"), [&](Scene& scene) {
            Values values = scene.runSettings.parameters;
            values[plot.subjects[0]] = valueOf(plot.subjects[0], plot.x.valueAt(point.x));
            values[plot.subjects[1]] = valueOf(plot.subjects[1], plot.y.valueAt(point.y));
            scene.setParameters(values);
        });
}

void PanelInput::hover(QPointF position) {
    const Plot& plot = *view_.plot();
    const bool inside = view_.wholePlotArea().contains(position);
    if (inside && plot.gesture == Gesture::StartsOrbits)
        emit view_.orbitsOffered();
    Qt::CursorShape shape = Qt::ArrowCursor;
    if (inside && (noteAt(view_, position) || boxAt(position)))
        shape = Qt::SizeAllCursor;
    else if (inside && plot.gesture == Gesture::StartsOrbits)
        shape = markerAt(position, &Marker::orbit) ? Qt::SizeAllCursor : Qt::CrossCursor;
    else if (inside && plot.gesture == Gesture::ChoosesParameter)
        shape = Qt::PointingHandCursor;
    else if (inside && plot.gesture != Gesture::None && plot.gesture != Gesture::ReadsTime)
        shape = plot.gesture == Gesture::MovesParameter || plot.gesture == Gesture::HoldsOutRows
                    ? Qt::SizeHorCursor
                    : Qt::SizeAllCursor;
    view_.setCursor(shape);
    if (!inside || plot.gesture != Gesture::ReadsTime)
        endHover();
    else if (const auto& instant = session_.instant(); !instant || !instant->everyOrbit)
        session_.setInstant(Session::Instant{plot.x.valueAt(view_.fromScreen(position).x)});
}

void PanelInput::endHover() {
    if (const auto& instant = session_.instant(); instant && !instant->everyOrbit)
        session_.setInstant(std::nullopt);
}

void PanelInput::wheel(const QWheelEvent& event) {
    if (!livePlot())
        return;
    // Over an axis, only that axis zooms.
    const double factor = std::pow(zoomPerNotch, event.angleDelta().y() / 120.0);
    const QRectF area = view_.plotArea();
    zoom(view_.fromScreen(event.position()),
         event.position().x() < area.left() && !livePlot()->square ? 1 : factor,
         event.position().y() > area.bottom() && !livePlot()->square ? 1 : factor);
}

void PanelInput::zoom(Point centre, double xFactor, double yFactor) {
    const auto scaled = [](Range range, double about, double factor) {
        return Range{about + factor * (range.low - about), about + factor * (range.high - about)};
    };
    setView({scaled(view_.view().x, centre.x, xFactor), scaled(view_.view().y, centre.y, yFactor)});
}

void PanelInput::setView(PanelPainter::View view) {
    const Plot& plot = *view_.plot();
    if (isDrawable(plot.x, view.x) && isDrawable(plot.y, view.y))
        editPanel(
            session_, view_.index(), Tr::tr("zoom or pan"),
            [&](Panel& panel) {
                panel.x.range = {plot.x.valueAt(view.x.low), plot.x.valueAt(view.x.high)};
                panel.y.range = {plot.y.valueAt(view.y.low), plot.y.valueAt(view.y.high)};
            },
            Session::Step::Merged);
}

bool PanelInput::key(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
        emit view_.enlargeRequested();
        return true;
    }
    const Plot* plot = livePlot();
    if (!plot)
        return false;
    const PanelPainter::View view = view_.view();
    const Panel& panel = session_.scene().panels[view_.index()];
    const auto nudge = [&](double right, double up) {
        if (plot->gesture == Gesture::Turns)
            rotatePanel(session_, view_.index(), {panel.turn - 5 * right, panel.tilt - 5 * up});
        else
            setView({shifted(view.x, 0.1 * right), shifted(view.y, 0.1 * up)});
    };
    switch (event.key()) {
    case Qt::Key_Left: nudge(-1, 0); break;
    case Qt::Key_Right: nudge(1, 0); break;
    case Qt::Key_Up: nudge(0, 1); break;
    case Qt::Key_Down: nudge(0, -1); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom({view.x.at(0.5), view.y.at(0.5)}, zoomPerNotch, zoomPerNotch); break;
    case Qt::Key_Minus: zoom({view.x.at(0.5), view.y.at(0.5)}, 1 / zoomPerNotch, 1 / zoomPerNotch); break;
    case Qt::Key_F: fitPanel(session_, view_.index()); break;
    case Qt::Key_M: view_.showMenu(view_.rect().center(), std::nullopt); break;
    case Qt::Key_X:
    case Qt::Key_Y:
        if (!plot->bare)
            toggleLogAxis(session_, view_.index(), *plot, event.key() == Qt::Key_X);
        break;
    case Qt::Key_E:
        session_.change(Tr::tr("select an equilibrium"), [&](Scene& scene) {
            scene.selectedEquilibrium = nextEquilibrium(*session_.frame());
        });
        break;
    case Qt::Key_Delete:
    case Qt::Key_Backspace: removeOrbit(session_, session_.scene().runSettings.selectedOrbit); break;
    default: return false;
    }
    return true;
}

} // namespace epiphase

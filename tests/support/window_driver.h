#pragma once

#include "ui/controls/parameter_slider.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>

namespace epiphase {

/// Works the real window as a user would. For the tests and the benchmark.
class WindowDriver {
public:
    explicit WindowDriver(Scene scene, QSize size = {1366, 768})
        : window(std::move(scene)), session(window.session()) {
        window.resize(size);
        window.show();
        window.activateWindow();
    }

    /// The deadline only turns a hang into a failure.
    static bool waitUntil(const std::function<bool()>& done) {
        QTimer pulse;
        pulse.start(20);
        QElapsedTimer clock;
        clock.start();
        for (QApplication::processEvents(); !done();
             QApplication::processEvents(QEventLoop::WaitForMoreEvents))
            if (clock.hasExpired(240'000))
                return false;
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return true;
    }

    [[nodiscard]] bool isPainted() {
        const auto showsFrame = [&](const PanelView* view) {
            return view->isHidden() || view->paintedSerial() == session.frame()->serial;
        };
        return session.frameIsCurrent() && std::ranges::all_of(window.workspace().grid->views(), showsFrame);
    }

    bool settle() {
        return waitUntil([&] { return isPainted() && session.frame()->settled; });
    }

    /// Unlike findChildren(), it also takes a class without Q_OBJECT.
    template <typename Widget>
    static QList<Widget*> childrenOf(const QObject& parent, const QString& name = {}) {
        QList<Widget*> found;
        for (QObject* child : parent.findChildren<QObject*>())
            if (auto* widget = dynamic_cast<Widget*>(child);
                widget && (name.isNull() || child->objectName() == name))
                found << widget;
        return found;
    }

    template <typename Widget>
    Widget& find(const QString& name = {}) {
        Widget* found = nullptr;
        if constexpr (std::is_same_v<decltype(&Widget::qt_metacall),
                                     int (Widget::*)(QMetaObject::Call, int, void**)>)
            found = window.findChild<Widget*>(name);
        else
            found = childrenOf<Widget>(window, name).value(0);
        if (!found)
            throw std::out_of_range("no widget " + name.toStdString());
        return *found;
    }

    PanelView& panel(int index) { return *window.workspace().grid->views().at(index); }

    void trigger(const QString& action) {
        const QList<QAction*> actions = window.actions();
        const auto named = std::ranges::find(actions, action, &QAction::objectName);
        if (named == actions.end())
            throw std::out_of_range("no action " + action.toStdString());
        (*named)->trigger();
        QApplication::processEvents();
    }

    static void mouse(QWidget& widget, QEvent::Type type, QPointF at,
                      Qt::MouseButtons held = Qt::LeftButton) {
        QMouseEvent event(type, at, widget.mapToGlobal(at),
                          type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : held, Qt::NoModifier);
        QApplication::sendEvent(&widget, &event);
    }

    static void drag(
        QWidget& widget, QPointF from, QPointF to, int steps,
        const std::function<void()>& afterEachStep = [] {}) {
        mouse(widget, QEvent::MouseButtonPress, from);
        for (int step = 1; step <= steps; ++step) {
            mouse(widget, QEvent::MouseMove, from + (to - from) * step / steps);
            afterEachStep();
        }
        mouse(widget, QEvent::MouseButtonRelease, to);
    }

    static void click(QWidget& widget, QPointF at) { drag(widget, at, at, 0); }

    static void press(QWidget& widget, Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::NoModifier) {
        QKeyEvent event(QEvent::KeyPress, key, modifiers);
        QApplication::sendEvent(&widget, &event);
    }

    static QPointF pointOn(const ParameterSlider& slider, double value) {
        return {slider.positionOf(value), 0.3 * slider.height()};
    }

    MainWindow window;
    Session& session;
};

} // namespace epiphase

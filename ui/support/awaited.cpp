#include "ui/support/awaited.h"

#include <QCursor>
#include <QEventLoop>
#include <QGuiApplication>
#include <QScopeGuard>

#include <future>

namespace epiphase {

void doWhilePainting(const std::function<void()>& work) {
    // Short work is awaited without an event loop, so that no other handler runs meanwhile.
    constexpr std::chrono::milliseconds blockingWait{8};
    QEventLoop loop;
    std::future<void> done = std::async(std::launch::async, [&] {
        const auto wake =
            qScopeGuard([&] { QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection); });
        work();
    });
    if (done.wait_for(blockingWait) != std::future_status::ready) {
        QGuiApplication::setOverrideCursor(Qt::BusyCursor);
        loop.exec(QEventLoop::ExcludeUserInputEvents);
        QGuiApplication::restoreOverrideCursor();
    }
    done.get();
}

void letWindowPaint() {
    QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
}

} // namespace epiphase

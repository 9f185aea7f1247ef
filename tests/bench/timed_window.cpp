#include "tests/bench/timed_window.h"

#include "tests/bench/bench.h"

#include <QAbstractEventDispatcher>

namespace epiphase {
namespace {

ParameterSlider& activeSlider(WindowDriver& driver) {
    const Scene& scene = driver.session.scene();
    return driver.find<ParameterSlider>(
        QString::fromStdString(scene.model->symbols.constants[scene.activeParameter]));
}

} // namespace

void waitFor(const std::function<bool()>& done) {
    // On Windows the dispatcher blocks even after it has sent posted events, and that wait would be timed.
    QAbstractEventDispatcher* dispatcher = QAbstractEventDispatcher::instance();
    const QObject untilReturn;
    QObject::connect(dispatcher, &QAbstractEventDispatcher::aboutToBlock, &untilReturn, [&] {
        if (done())
            dispatcher->interrupt();
    });
    if (!WindowDriver::waitUntil(done))
        throw std::runtime_error("A wait timed out.");
}

void waitUntilPainted(WindowDriver& driver) {
    waitFor([&] { return driver.isPainted(); });
}

void waitUntilSettled(WindowDriver& driver) {
    waitFor([&] { return driver.isPainted() && driver.session.frame()->settled; });
}

Values backAndForth(Range range, int steps, int passes) {
    Values values;
    for (int k = 1; k <= steps * passes; ++k)
        values.push_back(range.at(std::abs(1 - static_cast<double>(k % (2 * steps)) / steps)));
    return values;
}

Values dragThrough(WindowDriver& driver, const Values& values) {
    const Scene& scene = driver.session.scene();
    ParameterSlider& slider = activeSlider(driver);
    WindowDriver::mouse(slider, QEvent::MouseButtonPress,
                        WindowDriver::pointOn(slider, scene.runSettings.parameters[scene.activeParameter]));
    Values times;
    for (const double value : values)
        times.push_back(millisecondsFor([&] {
            WindowDriver::mouse(slider, QEvent::MouseMove, WindowDriver::pointOn(slider, value));
            waitUntilPainted(driver);
        }));
    WindowDriver::mouse(slider, QEvent::MouseButtonRelease, WindowDriver::pointOn(slider, values.back()));
    return times;
}

Values timeDrag(const Scene& scene, const Values& values) {
    WindowDriver driver(scene, fullHd);
    waitUntilSettled(driver);
    return dragThrough(driver, values);
}

Values stepByKeys(WindowDriver& driver, int presses) {
    const Scene& scene = driver.session.scene();
    const int hand = scene.activeParameter;
    const bool rightFirst = scene.parameterRanges[hand].fractionOf(scene.runSettings.parameters[hand]) < 0.5;
    ParameterSlider& slider = activeSlider(driver);
    Values times;
    for (int press = 0; press < 2 * presses; ++press)
        times.push_back(millisecondsFor([&] {
            WindowDriver::press(slider, (press < presses) == rightFirst ? Qt::Key_Right : Qt::Key_Left);
            waitUntilPainted(driver);
        }));
    return times;
}

} // namespace epiphase

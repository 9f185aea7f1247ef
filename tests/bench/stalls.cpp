#include "core/scene/data_setup.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/panel_kinds.h"
#include "tests/bench/bench.h"
#include "tests/bench/timed_window.h"
#include "ui/export/export_dialog.h"
#include "ui/support/safe_write.h"

#include <QAbstractEventDispatcher>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTemporaryDir>

namespace epiphase {
namespace {

/// The longest time between the event loop's waking and its next sleep, or its next turn.
class StallWatch : public QObject {
public:
    StallWatch() {
        connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::awake, this,
                [this] { lap(true); });
        connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::aboutToBlock, this,
                [this] { lap(false); });
        lap(true);
    }

    double longest = 0;

private:
    void lap(bool busyNext) {
        if (std::exchange(busy_, busyNext))
            longest = std::max(longest, static_cast<double>(clock_.nsecsElapsed()) / 1e6);
        clock_.start();
    }

    QElapsedTimer clock_;
    bool busy_ = false;
};

double stallOf(const std::function<void()>& action) {
    const StallWatch watch;
    action();
    QApplication::processEvents();
    return watch.longest;
}

double stallWhileDragging() {
    Scene map = builtInScene("dengue");
    map.panels[2] = {
        .kind = PanelKind::ParameterMap, .x = {"mu_V"}, .y = {"A"}, .layers = {Layer::EndemicLevel}};
    const Scene stiff = withDefaultView(
        Scene(buildModel("x'' = mu (1 - x^2) x' - x\nmu = 1000 in [500, 2000]\nx(0) = 2\nt in [0, 3000]")));
    double longest = 0;
    for (const Scene& scene : {map, builtInScene("liu-levin-iwasa"), stiff}) {
        WindowDriver driver(scene, fullHd);
        waitUntilPainted(driver);
        longest = std::max(
            longest, stallOf([&] {
                dragThrough(
                    driver,
                    backAndForth(scene.parameterRanges[scene.activeParameter].range.padded(-0.3), 4, 1));
                waitUntilSettled(driver);
            }));
    }
    return longest;
}

double stallWhileExporting(WindowDriver& driver, const QString& path) {
    ExportDialog dialog(driver.session.scene(), std::nullopt, &driver.window);
    dialog.show();
    const double longest = stallOf([&] {
        waitFor([&] { return !dialog.findChild<QLabel*>("preview")->pixmap().isNull(); });
        dialog.saveTo(path);
    });
    if (dialog.result() != QDialog::Accepted)
        throw std::runtime_error("The figure was not saved.");
    return longest;
}

double stallWhileOpening(WindowDriver& driver, const QString& path) {
    return stallOf([&] {
        if (!driver.window.documents().open(path))
            throw std::runtime_error("The file did not open.");
        waitUntilSettled(driver);
    });
}

double stallWhileEditing(WindowDriver& driver) {
    driver.window.workspace().sidebar->setEditing(true);
    waitUntilSettled(driver);
    const ModelPointer before = driver.session.scene().model;
    return stallOf([&] {
        driver.find<QPlainTextEdit>().appendPlainText("ill = I1 + I2");
        waitFor([&] { return driver.session.scene().model != before; });
        waitUntilSettled(driver);
    });
}

double stallWhileFitting() {
    Scene scene = boardingSchool();
    scene.panels.clear();
    WindowDriver driver(withData(withDefaultView(scene), *scene.data), fullHd);
    waitUntilSettled(driver);
    const Values before = driver.session.scene().runSettings.parameters;
    return stallOf([&] {
        driver.trigger("fit");
        waitFor([&] { return driver.session.scene().runSettings.parameters != before; });
        waitUntilSettled(driver);
    });
}

} // namespace

Figures measureStalls() {
    const QTemporaryDir folder;
    writeSafely(folder.filePath("ages.txt"), ageGroups(6));
    Figures stalls{{"stall_drag_ms", stallWhileDragging()}, {"stall_fit_ms", stallWhileFitting()}};
    WindowDriver driver(builtInScene("dengue"), fullHd);
    waitUntilSettled(driver);
    stalls["stall_export_ms"] = stallWhileExporting(driver, folder.filePath("figure.png"));
    stalls["stall_open_ms"] = stallWhileOpening(driver, folder.filePath("ages.txt"));
    stalls["stall_edit_ms"] = stallWhileEditing(driver);
    stalls["stall_max_ms"] = std::ranges::max_element(stalls, {}, &Figures::value_type::second)->second;
    return stalls;
}

} // namespace epiphase

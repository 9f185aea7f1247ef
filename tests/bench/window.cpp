#include "core/scene/files/catalogue.h"
#include "tests/bench/baseline.h"
#include "tests/bench/bench.h"
#include "tests/bench/timed_window.h"

#include <QFile>

#include <ctime>

namespace epiphase {
namespace {

double residentMegabytes() {
    QFile status("/proc/self/status");
    return status.open(QIODevice::ReadOnly)
               ? QString(status.readAll()).section("VmRSS:", 1).section("kB", 0, 0).toDouble() / 1024
               : notANumber;
}

} // namespace

Figures measureDrag() {
    const Values times = timeDrag(dengueWith("classroom", 12), backAndForth({0.1, 0.7}, 100, 4));
    return {{"drag_p95_ms", percentile(times, 0.95)}, {"drag_median_ms", percentile(times, 0.5)}};
}

Figures measureDragAgainstBaseline() {
    const Scene scene = dengueWith("realistic", 12);
    const Values rates = backAndForth({0.1, 0.5}, 9, 1);
    const auto mean = [](const Values& times) {
        return std::reduce(times.begin(), times.end()) / static_cast<double>(times.size());
    };
    // One pass of ours is too short to time well, so it goes through the same values several times.
    Values repeated;
    for (int pass = 0; pass < 6; ++pass)
        repeated.insert(repeated.end(), rates.begin(), rates.end());
    const double ours = mean(timeDrag(scene, repeated));
    const double theirs = mean(dragBaseline(scene, rates));
    return {{"drag_speedup", theirs / ours}, {"drag_realistic_ms", ours}, {"drag_baseline_ms", theirs}};
}

Figures measureScaling() {
    const Values rates = backAndForth({0.1, 0.7}, 30, 1);
    Scene longer = dengueWith("classroom", 12);
    const double usual = percentile(timeDrag(longer, rates), 0.5);
    longer.endTime *= 10;
    return {
        {"ten_times_orbits_ratio", percentile(timeDrag(dengueWith("classroom", 120), rates), 0.5) / usual},
        {"ten_times_span_ratio", percentile(timeDrag(longer, rates), 0.5) / usual}};
}

Figures measureMemory() {
    WindowDriver driver(builtInScene("dengue"), fullHd);
    waitUntilSettled(driver);
    const double opening = residentMegabytes();
    dragThrough(driver, backAndForth({0.1, 0.9}, 250, 4));
    const double warm = residentMegabytes();
    dragThrough(driver, backAndForth({0.1, 0.9}, 250, 40));
    const double growth = residentMegabytes() - warm;
    QEventLoop idle;
    QTimer::singleShot(3000, &idle, &QEventLoop::quit);
    idle.exec();
    const std::clock_t before = std::clock();
    QTimer::singleShot(3000, &idle, &QEventLoop::quit);
    idle.exec();
    return {{"opening_mb", opening},
            {"growth_over_10000_moves_mb", growth},
            {"idle_cpu_ms_in_3_s", 1e3 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC}};
}

} // namespace epiphase

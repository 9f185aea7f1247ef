#include "core/base/numbers.h"
#include "core/scene/files/catalogue.h"
#include "tests/bench/bench.h"
#include "tests/bench/timed_window.h"
#include "tests/support/own_folders.h"

#include <QProcess>
#include <benchmark/benchmark.h>

#include <iostream>

namespace epiphase {
namespace {

constexpr std::string_view firstFrameFlag = "--first-frame";

/// Prints every counter as one flat JSON object.
class FlatJson : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs)
            for (const auto& [name, counter] : run.counters)
                text_ +=
                    (text_.empty() ? "{\n  \"" : ",\n  \"") + name + "\": " + formatNumber(counter.value, 4);
    }

    void Finalize() override { std::cout << text_ << "\n}\n"; }

private:
    std::string text_;
};

/// From starting a process that opens the window until it has painted every panel, the diagram included.
Figures measureLaunch() {
    Values times;
    for (int repeat = 0; repeat < 3; ++repeat) {
        QProcess child;
        times.push_back(millisecondsFor([&] {
            child.start(QCoreApplication::applicationFilePath(), {firstFrameFlag.data()});
            if (!child.waitForReadyRead())
                throw std::runtime_error("The window did not open.");
        }));
        child.waitForFinished();
    }
    return {{"first_frame_ms", percentile(times, 0.5)}};
}

void add(const std::string& name, const std::function<Figures()>& measure) {
    benchmark::RegisterBenchmark(name.c_str(),
                                 [measure](benchmark::State& state) {
                                     for ([[maybe_unused]] const auto iteration : state)
                                         for (const auto& [key, value] : measure())
                                             state.counters[key] = value;
                                 })
        ->Iterations(1)
        ->Unit(benchmark::kSecond);
}

/// Without a display, runs this program again on a virtual one.
std::optional<int> runUnderXvfb(int argc, char** argv) {
    if (qEnvironmentVariableIsSet("DISPLAY") || qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        return std::nullopt;
    const QCoreApplication application(argc, argv);
    const int status = QProcess::execute("xvfb-run", QStringList{"-a", "-s", "-screen 0 1920x1080x24"} +
                                                         QCoreApplication::arguments());
    if (status < 0)
        std::cerr << "There is no display, and xvfb-run is not installed.\n";
    return status;
}

int run(int argc, char** argv) {
    if (const auto status = runUnderXvfb(argc, argv))
        return *status;
    const auto has = [&](std::string_view flag) {
        return std::find(argv + 1, argv + argc, flag) != argv + argc;
    };
    OwnFolders folders;
    const QApplication application(argc, argv);
    folders.setUp();
    if (has(firstFrameFlag)) {
        WindowDriver driver(builtInScene(defaultModelId()), {1920, 1080});
        waitUntilSettled(driver);
        std::cout << "painted" << std::endl;
        return 0;
    }
    if (has("--memory")) {
        add("memory", measureMemory);
    } else if (has("--scenes")) {
        std::vector<SceneToTime> scenes;
        for (char* word : std::span(argv + 1, argv + argc))
            if (word[0] != '-')
                scenes.push_back(sceneInFile(word));
        for (const SceneToTime& scene : scenes.empty() ? usualScenes() : scenes)
            add(scene.name, [scene] { return measureScene(scene); });
    } else {
        add("launch", measureLaunch);
        add("drag", measureDrag);
        add("drag_against_baseline", measureDragAgainstBaseline);
        add("ensemble", measureEnsemble);
        add("one_orbit", measureOneOrbit);
        add("stalls", measureStalls);
        add("scaling", measureScaling);
        add("fit", measureFit);
        add("tables", measureTables);
        add("interventions/sensitivity", measureSensitivity);
        add("interventions/control", measureOptimalControl);
        add("chance", measureStochastic);
    }
    benchmark::Initialize(&argc, argv);
    FlatJson json;
    return (has("--json") ? benchmark::RunSpecifiedBenchmarks(&json) : benchmark::RunSpecifiedBenchmarks()) >
                   0
               ? 0
               : 1;
}

} // namespace
} // namespace epiphase

int main(int argc, char** argv) {
    try {
        return epiphase::run(argc, argv);
    } catch (const std::exception& failure) {
        std::cerr << failure.what() << '\n';
        return 1;
    }
}

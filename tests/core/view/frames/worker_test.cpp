#include "core/view/frames/worker.h"

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/default_view/default_view.h"
#include "core/view/cache/background_analyses.h"
#include "core/view/cache/shared_analyses.h"
#include "tests/support/frames.h"
#include "tests/support/scenes.h"

#include <condition_variable>
#include <future>
#include <mutex>
#include <thread>

namespace epiphase {
namespace {

class Inbox {
public:
    std::function<void(FramePointer)> slot() {
        return [this](FramePointer frame) {
            expectNoFailure(*frame);
            const std::scoped_lock lock(mutex_);
            frames_.push_back(std::move(frame));
            arrived_.notify_all();
        };
    }

    /// The deadline only turns a hang into a failure.
    FramePointer waitFor(const std::function<bool(const Frame&)>& wanted) {
        std::unique_lock lock(mutex_);
        const bool came = arrived_.wait_for(lock, std::chrono::minutes(3),
                                            [&] { return !frames_.empty() && wanted(*frames_.back()); });
        return came ? frames_.back() : nullptr;
    }

    std::vector<FramePointer> frames() {
        const std::scoped_lock lock(mutex_);
        return frames_;
    }

private:
    std::mutex mutex_;
    std::condition_variable arrived_;
    std::vector<FramePointer> frames_;
};

void unexpected(const Text& failure) {
    ADD_FAILURE() << failure.render();
}

FrameRequest withBites(Scene scene, std::uint64_t serial) {
    scene.runSettings.parameters[0] = static_cast<double>(serial % 1000) / 1000;
    return {.scene = std::move(scene), .serial = serial};
}

Scene sceneWithBasins() {
    Scene scene = builtIn("dengue", {}, "realistic");
    scene.panels[0].layers = {Layer::Basins};
    return scene;
}

TEST(Worker, ManyOrbitsComeBackInOrder) {
    Scene scene = typed("x' = -x\nt in [0, 1]");
    scene.runSettings.orbits.clear();
    for (int k = 1; k <= 21; ++k)
        scene.runSettings.orbits.push_back({{1.0 * k}});
    const FramePointer frame = buildFrame({scene});
    ASSERT_EQ(frame->analysis->orbits.size(), 21U);
    for (int k = 1; k <= 21; ++k)
        EXPECT_THAT(frame->analysis->orbits[k - 1].endState()[0], isCloseTo(k * std::exp(-1.0), 1e-7));
}

TEST(Worker, TheNewestSceneWins) {
    Inbox inbox;
    Worker worker(inbox.slot(), unexpected);
    const Scene scene = builtIn("dengue");
    for (std::uint64_t serial = 1; serial <= 900; ++serial)
        worker.submit(withBites(scene, serial));
    const FramePointer last =
        inbox.waitFor([](const Frame& frame) { return frame.serial == 900 && frame.settled; });
    ASSERT_TRUE(last);
    EXPECT_EQ(last->scene.runSettings.parameters[0], 0.9);
    ASSERT_TRUE(last->r0);
    EXPECT_EQ(last->r0, buildFrame(withBites(scene, 900))->r0);
    EXPECT_LT(inbox.frames().size(), 900U);
    EXPECT_TRUE(
        std::ranges::is_sorted(inbox.frames(), {}, [](const FramePointer& frame) { return frame->serial; }));
}

TEST(Worker, FramesKeepComingDuringAFlood) {
    Inbox inbox;
    Worker worker(inbox.slot(), unexpected);
    const std::jthread flood([&, scene = builtIn("dengue")](const std::stop_token& stop) {
        for (std::uint64_t serial = 1; !stop.stop_requested(); ++serial)
            worker.submit(withBites(scene, serial));
    });
    std::uint64_t seen = 0;
    for (int count = 0; count < 10; ++count) {
        const FramePointer frame = inbox.waitFor([&](const Frame& next) { return next.serial > seen; });
        ASSERT_TRUE(frame);
        seen = frame->serial;
    }
}

TEST(Worker, ShutsDownInTheMiddleOfAnything) {
    for (int round = 0; round < 8; ++round) {
        Inbox inbox;
        {
            Worker worker(inbox.slot(), unexpected);
            worker.submit({sceneWithBasins()});
            if (round % 2 == 1) {
                ASSERT_TRUE(inbox.waitFor([](const Frame& frame) { return !frame.pictures[4].stale; }));
            }
            std::this_thread::sleep_for(std::chrono::milliseconds(10 * round));
        }
        EXPECT_TRUE(
            std::ranges::none_of(inbox.frames(), [](const FramePointer& frame) { return frame->settled; }));
    }
}

TEST(Worker, BackgroundResultsComeLaterAndAreKeptAlongTheirOwnParameter) {
    Inbox inbox;
    Worker worker(inbox.slot(), unexpected);
    const Scene scene = builtIn("dengue");
    worker.submit(withBites(scene, 1));
    ASSERT_TRUE(inbox.waitFor([](const Frame& frame) { return frame.settled; }));
    EXPECT_TRUE(inbox.frames().front()->pictures[4].stale);
    worker.submit(withBites(scene, 500));
    ASSERT_TRUE(inbox.waitFor([](const Frame& frame) { return frame.serial == 500; }));
    for (const FramePointer& frame : inbox.frames())
        EXPECT_TRUE(frame->serial != 500 || !frame->pictures[4].stale);
}

TEST(Worker, AFullAccuracyFrameFollowsAPreview) {
    Inbox inbox;
    Worker worker(inbox.slot(), unexpected);
    const Scene scene = builtIn("dengue");
    worker.submit(withBites(scene, 100));
    ASSERT_TRUE(inbox.waitFor([](const Frame& frame) { return frame.settled; }));
    worker.submit(withBites(scene, 700));
    const FramePointer last =
        inbox.waitFor([](const Frame& frame) { return frame.serial == 700 && frame.settled; });
    ASSERT_TRUE(last);
    EXPECT_TRUE(std::ranges::any_of(inbox.frames(),
                                    [](const FramePointer& frame) { return frame->analysis->preview; }));
    const FramePointer fresh = buildFrame(withBites(scene, 700));
    EXPECT_EQ(last->analysis->orbits[0].endState(), fresh->analysis->orbits[0].endState());
    EXPECT_EQ(last->analysis->equilibria.isolated.back().state,
              fresh->analysis->equilibria.isolated.back().state);
}

TEST(Worker, BackgroundAnalysesCanBeCancelledAndResumed) {
    Inbox inbox;
    Worker worker(inbox.slot(), unexpected);
    worker.submit({sceneWithBasins()});
    ASSERT_TRUE(inbox.waitFor([](const Frame& frame) { return frame.pictures[0].progress > 0; }));
    worker.cancelBackgroundAnalyses();
    const FramePointer cancelled = inbox.waitFor([](const Frame& frame) { return frame.settled; });
    ASSERT_TRUE(cancelled);
    EXPECT_TRUE(cancelled->pictures[0].stale);
    worker.resumeBackgroundAnalyses();
    EXPECT_TRUE(inbox.waitFor([](const Frame& frame) { return frame.pictures[0].progress.has_value(); }));
}

TEST(Worker, AFailedAnalysisIsAMessageAndTheOthersGoOn) {
    std::promise<void> news;
    int calls = 0;
    BackgroundAnalyses results([&] {
        if (++calls == 2)
            news.set_value();
    });
    const Scene scene = builtIn("sis");
    const auto askBoth = [&] {
        const auto failing = results.ask(
            +[](const DiagramInput&, const TaskControl&) -> Diagram { throw std::bad_alloc(); },
            diagramInputOf(scene, 0));
        const auto sound = results.ask(
            +[](const CycleSearchInput&, const TaskControl&) { return Cycles{.hasFamily = true}; },
            {scene.problem()});
        results.endFrame();
        return std::pair(failing, sound);
    };
    askBoth();
    ASSERT_EQ(news.get_future().wait_for(std::chrono::minutes(3)), std::future_status::ready);
    const auto [failing, sound] = askBoth();
    EXPECT_EQ(failing.failure.render(), "There is not enough memory.");
    EXPECT_FALSE(failing.stale);
    ASSERT_TRUE(sound.value);
    EXPECT_TRUE(sound.value->hasFamily);
}

} // namespace
} // namespace epiphase

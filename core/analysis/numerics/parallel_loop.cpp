#include "core/analysis/numerics/parallel_loop.h"

#include <atomic>
#include <future>
#include <thread>

namespace epiphase {

void forEachInParallel(int count, int threads, const TaskControl& control,
                       const std::function<void(int)>& body) {
    std::atomic<int> next = 0;
    const auto work = [&](const TaskControl& own) {
        for (int index = next++; index < count && own.reached(static_cast<double>(index) / count);
             index = next++)
            body(index);
    };
    std::vector<std::future<void>> helpers;
    for (int thread = 1; thread < threads; ++thread)
        helpers.push_back(
            std::async(std::launch::async | std::launch::deferred, work, TaskControl{control.stop}));
    work(control);
    for (std::future<void>& helper : helpers)
        helper.get();
}

int availableThreads() {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

} // namespace epiphase

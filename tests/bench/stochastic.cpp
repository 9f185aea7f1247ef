#include "core/analysis/numerics/random.h"
#include "core/analysis/stochastic/simulation.h"
#include "tests/bench/bench.h"

namespace epiphase {
namespace {

constexpr int runs = 1000;
constexpr double endTime = 200;

template <typename Wait>
double directMethodByHand(const Wait& waitFor) {
    double jumps = 0;
    for (int run = 0; run < runs; ++run) {
        Random random(1, run);
        double susceptible = 9990;
        double infected = 10;
        double time = 0;
        while (infected > 0) {
            const double infection = 0.5 / 10'000 * susceptible * infected;
            const double total = infection + 0.2 * infected;
            time += waitFor(random.uniform()) / total;
            if (time > endTime)
                break;
            // Without a branch, which the processor would guess wrongly half the time.
            const auto infects = static_cast<double>(random.uniform() * total < infection);
            susceptible -= infects;
            infected += 2 * infects - 1;
            ++jumps;
        }
    }
    return jumps;
}

template <typename Work>
double jumpsPerSecond(const Work& work) {
    Values rates;
    for (int repeat = 0; repeat < 5; ++repeat) {
        double jumps = 0;
        const double milliseconds = millisecondsFor([&] { jumps = work(); });
        rates.push_back(1e3 * jumps / milliseconds);
    }
    return percentile(rates, 0.5);
}

} // namespace

/// Closed SIR in a town of 10,000, on one thread. The baseline has our generator and the faster of two
/// logarithms.
Figures measureStochastic() {
    Scene scene(buildModel("S' = -b S I/N\nI' = b S I/N - g I\nR' = g I\nb = 0.5; g = 0.2; N = 10000\n"
                           "S(0) = N - 10; I(0) = 10; R(0) = 0\ninfected: I"));
    scene.setEndTime(endTime);
    const double typed = jumpsPerSecond([&] {
        double jumps = 0;
        for (const StochasticRun& run :
             simulateStochastic(StochasticProblem(scene.stochasticInput()), {.count = runs}))
            jumps += run.jumps;
        return jumps;
    });
    const double byHand = std::max(
        jumpsPerSecond([] { return directMethodByHand([](double u) { return -std::log(u); }); }),
        jumpsPerSecond([] { return directMethodByHand([](double u) { return exponentialFrom(u); }); }));
    return {{"jumps_per_second", typed}, {"jumps_speedup", typed / byHand}};
}

} // namespace epiphase

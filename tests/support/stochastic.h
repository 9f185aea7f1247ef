#pragma once

#include "core/analysis/stochastic/simulation.h"
#include "tests/support/scenes.h"

namespace epiphase {

inline Scene typedUntil(const std::string& text, double endTime) {
    Scene scene = typed(text);
    scene.setEndTime(endTime);
    return scene;
}

inline std::string closedSir(int people, int cases = 1) {
    return std::string("S' = -b S I/N\nI' = b S I/N - g I\nR' = g I\nb = 0.5; g = 0.2; N = ")
        .append(std::to_string(people))
        .append("\nS(0) = N - k; I(0) = k; R(0) = 0\ninfected: I\nk = ")
        .append(std::to_string(cases));
}

/// The number of individuals in one compartment at the end of each run.
inline Values finalCountsOf(const Scene& scene, int variable, int runs,
                            StochasticMethod method = StochasticMethod::Exact, int seed = 1) {
    StochasticProblem problem(scene.stochasticInput());
    problem.method = method;
    Values ends;
    for (const StochasticRun& run : simulateStochastic(problem, {.count = runs, .seed = seed})) {
        EXPECT_EQ(run.failure().render(), "");
        ends.push_back(run.counts[variable]);
    }
    EXPECT_EQ(std::ssize(ends), runs);
    return ends;
}

/// Kolmogorov's distance times √n exceeds this once in a thousand samples.
constexpr double rareDistance = 1.95;

/// A Kolmogorov–Smirnov test. `probabilities[k]` is the probability of the value k.
inline void expectDistribution(Values sample, const Values& probabilities) {
    ASSERT_FALSE(sample.empty());
    std::ranges::sort(sample);
    const auto count = static_cast<double>(sample.size());
    double expected = 0;
    double distance = 0;
    for (std::size_t value = 0; value < probabilities.size(); ++value) {
        expected += probabilities[value];
        const auto below = std::ranges::upper_bound(sample, static_cast<double>(value)) - sample.begin();
        distance = std::max(distance, std::abs(static_cast<double>(below) / count - expected));
    }
    EXPECT_NEAR(expected, 1, 1e-6);
    EXPECT_LT(distance * std::sqrt(count), rareDistance);
}

inline void expectSameDistribution(Values first, Values second) {
    ASSERT_EQ(first.size(), second.size());
    std::ranges::sort(first);
    std::ranges::sort(second);
    ASSERT_FALSE(first.empty());
    EXPECT_LT(first.front(), first.back()) << "Every run ended alike.";
    std::ptrdiff_t distance = 0;
    for (const Values* sample : {&first, &second})
        for (const double value : *sample)
            distance =
                std::max(distance, std::abs((std::ranges::upper_bound(first, value) - first.begin()) -
                                            (std::ranges::upper_bound(second, value) - second.begin())));
    EXPECT_LT(static_cast<double>(distance) / std::sqrt(2 * static_cast<double>(first.size())), rareDistance);
}

inline Values poissonProbabilities(double mean) {
    Values probabilities;
    double logProbability = -mean;
    for (int k = 1; k <= mean + 10 * std::sqrt(mean) + 20; ++k) {
        probabilities.push_back(std::exp(logProbability));
        logProbability += std::log(mean / k);
    }
    return probabilities;
}

inline Values binomialProbabilities(int trials, double probability) {
    Values probabilities;
    double logProbability = trials * std::log1p(-probability);
    for (int k = 0; k <= trials; ++k) {
        probabilities.push_back(std::exp(logProbability));
        logProbability += std::log((trials - k) * probability / ((k + 1) * (1 - probability)));
    }
    return probabilities;
}

/// The final-size distribution of closedSir(), from the probability of every state (S, I) of its jump chain.
inline Values finalSizeProbabilities(int people, int cases = 1) {
    Values sizes(people + 1);
    Values byInfected(people + 2);
    byInfected[cases] = 1;
    for (int susceptible = people - cases; susceptible >= 0; --susceptible) {
        const double infects = 0.5 * susceptible / (0.5 * susceptible + 0.2 * people);
        Values next(people + 2);
        for (int infected = people - susceptible; infected > 0; --infected) {
            next[infected + 1] = infects * byInfected[infected];
            byInfected[infected - 1] += (1 - infects) * byInfected[infected];
        }
        sizes[people - susceptible] = byInfected[0];
        byInfected = next;
    }
    return sizes;
}

} // namespace epiphase

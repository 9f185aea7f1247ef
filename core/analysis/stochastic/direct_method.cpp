#include "core/analysis/stochastic/direct_method.h"

#include "core/analysis/stochastic/sample_path.h"
#include "core/language/expression/batch_evaluator.h"
#include "core/language/expression/per_processor.h"

namespace epiphase {
namespace {

constexpr int width = 16;
using Batch = BatchEvaluator<width>;
using Lanes = Batch::Lanes;

/// Each lane holds a run. All take a jump together, and only a lane that has something else to do, such as a
/// record, goes through its Walker.
class DirectMethod {
public:
    DirectMethod(const StochasticProblem& problem, const SimulationOptions& request, RunQueue& queue)
        : system_(problem.system), queue_(queue), budget_(request.budget),
          rates_(system_.rates, problem.parameters), sums_(system_.reactions.size()),
          samplePaths_(width, SamplePath(problem, request)) {
        for (const Reaction& reaction : system_.reactions)
            gains_.push_back(reaction.gains().members());
    }

    EPIPHASE_PER_PROCESSOR void run() {
        constexpr int stepsBetweenChecks = 4096;
        for (int lane = 0; lane < width; ++lane)
            beginNext(lane);
        for (int step = 1; busy_ > 0 && (step % stepsBetweenChecks != 0 || !queue_.isCancelled());
             step = step % stepsBetweenChecks + 1) {
            addUpRates();
            if (draw())
                attendToLanes();
            reaction();
        }
    }

private:
    void addUpRates() {
        rates_.run();
        total_.fill(0);
        lowest_.fill(0);
        for (int k = 0; k < system_.reactionCount(); ++k) {
            const Lanes& rate = rates_[k];
            Lanes& sum = sums_[k];
#pragma omp simd
            for (int lane = 0; lane < width; ++lane) {
                lowest_[lane] = smaller(lowest_[lane], rate[lane]);
                sum[lane] = total_[lane] += larger(rate[lane], 0.0);
            }
        }
    }

    /// Chooses when and which. Returns whether any lane needs attention first.
    bool draw() {
        double needy = 0;
#pragma omp simd reduction(+ : needy)
        for (int lane = 0; lane < width; ++lane) {
            const auto uniform = [&] {
                return uniformFrom(
                    nextBits(random_[0][lane], random_[1][lane], random_[2][lane], random_[3][lane]));
            };
            next_[lane] = time_[lane] + exponentialFrom(uniform()) / total_[lane];
            choice_[lane] = uniform() * total_[lane];
            const bool isUsual = (next_[lane] < horizon_[lane]) &
                                 (lowest_[lane] >= floor_[lane] * total_[lane]) & (jumps_[lane] < budget_) &
                                 (total_[lane] < infinity);
            needy += needsAttention_[lane] = isUsual ? 0 : isBusy_[lane];
        }
        return needy > 0;
    }

    void reaction() {
        Lanes isTaken{};
        Lanes isPassed{};
        for (int k = 0; k < system_.reactionCount(); ++k) {
            const Lanes& sum = sums_[k];
#pragma omp simd
            for (int lane = 0; lane < width; ++lane) {
                const double reached = choice_[lane] < sum[lane] ? isBusy_[lane] : 0;
                isTaken[lane] = reached - isPassed[lane];
                isPassed[lane] = reached;
            }
            if (const auto from = system_.reactions[k].from)
                add(-1, isTaken, rates_.variable(*from));
            for (const int variable : gains_[k])
                add(1, isTaken, rates_.variable(variable));
        }
        add(1, isPassed, jumps_);
        time_ = next_;
    }

    static void add(double factor, const Lanes& amounts, Lanes& sums) {
#pragma omp simd
        for (int lane = 0; lane < width; ++lane)
            sums[lane] += factor * amounts[lane];
    }

    [[gnu::noinline]] void attendToLanes() {
        for (int lane = 0; lane < width; ++lane)
            if (needsAttention_[lane] != 0)
                attendTo(lane);
    }

    void attendTo(int lane) {
        SamplePath& samplePath = samplePaths_[lane];
        StochasticRun& run = samplePath.run;
        for (int i = 0; i < system_.size(); ++i)
            run.counts[i] = rates_.variable(i)[lane];
        for (int k = 0; k < system_.reactionCount() && lowest_[lane] < 0; ++k)
            samplePath.notePropensity(k, rates_[k][lane], total_[lane]);
        floor_[lane] = run.negativeReaction ? -std::numeric_limits<double>::max() : -sliver;
        run.jumps = static_cast<int>(jumps_[lane]);
        if (std::isfinite(total_[lane]))
            samplePath.waitUntil(next_[lane]);
        else
            run.termination = StochasticRun::Termination::NotANumber;
        if (!samplePath.isOver() && run.time < samplePath.nextStop() && jumps_[lane] < budget_) {
            horizon_[lane] = std::min(samplePath.nextRecord(), samplePath.nextStop());
            return;
        }
        // The wait has no memory, so one that an event cuts short is drawn afresh.
        for (std::size_t word = 0; word < random_.size(); ++word)
            samplePath.random.state[word] = random_[word][lane];
        samplePath.processEvents();
        if (samplePath.isOver()) {
            queue_.finish(numbers_[lane], std::move(run));
            --busy_;
            beginNext(lane);
        } else {
            load(lane);
        }
        next_[lane] = time_[lane];
        choice_[lane] = infinity;
    }

    [[gnu::noinline]] void beginNext(int lane) {
        isBusy_[lane] = 0;
        while (const auto number = queue_.next()) {
            SamplePath& samplePath = samplePaths_[lane];
            samplePath.begin(*number);
            if (samplePath.isOver()) {
                queue_.finish(*number, std::move(samplePath.run));
                continue;
            }
            numbers_[lane] = *number;
            isBusy_[lane] = 1;
            floor_[lane] = -sliver;
            ++busy_;
            return load(lane);
        }
    }

    void load(int lane) {
        const SamplePath& samplePath = samplePaths_[lane];
        for (int i = 0; i < system_.size(); ++i)
            rates_.variable(i)[lane] = samplePath.run.counts[i];
        for (std::size_t word = 0; word < random_.size(); ++word)
            random_[word][lane] = samplePath.random.state[word];
        time_[lane] = samplePath.run.time;
        jumps_[lane] = samplePath.run.jumps;
        horizon_[lane] = std::min(samplePath.nextRecord(), samplePath.nextStop());
    }

    Lanes time_{};
    Lanes next_{};
    Lanes horizon_{};
    Lanes total_{};
    Lanes lowest_{};
    Lanes floor_{}; ///< The share of the total that a rate may be below zero unnoticed.
    Lanes choice_{};
    Lanes jumps_{};
    Lanes isBusy_{};
    Lanes needsAttention_{};
    std::array<std::array<std::uint64_t, width>, 4> random_{};
    std::array<int, width> numbers_{};
    const ReactionNetwork& system_;
    RunQueue& queue_;
    double budget_;
    Batch rates_;
    std::vector<Lanes> sums_;
    std::vector<std::vector<int>> gains_;
    std::vector<SamplePath> samplePaths_;
    int busy_ = 0;
};

} // namespace

void runDirectMethod(const StochasticProblem& problem, const SimulationOptions& request, RunQueue& queue) {
    DirectMethod(problem, request, queue).run();
}

} // namespace epiphase

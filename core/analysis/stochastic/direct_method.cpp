#include "core/analysis/stochastic/direct_method.h"

#include "core/analysis/stochastic/sample_path.h"
#include "core/language/expression/batch_evaluator.h"
#include "core/language/expression/per_processor.h"

namespace epiphase {
namespace {

constexpr int laneCount = 16;
using Batch = BatchEvaluator<laneCount>;
using Lanes = Batch::Lanes;

/// Each SIMD lane holds a run, and all lanes fire one reaction together. A lane uses its SamplePath only when
/// it needs scalar work, such as recording an output or applying an event.
class DirectMethod {
public:
    DirectMethod(const StochasticProblem& problem, const SimulationOptions& options, RunQueue& queue)
        : network_(problem.system), queue_(queue), budget_(options.budget),
          propensities_(network_.propensities, problem.parameters),
          cumulativePropensities_(network_.reactions.size()),
          samplePaths_(laneCount, SamplePath(problem, options)) {}

    EPIPHASE_PER_PROCESSOR void run() {
        constexpr int stepsBetweenChecks = 4096;
        for (int lane = 0; lane < laneCount; ++lane)
            beginNext(lane);
        for (int step = 1; activeLanes_ > 0 && (step % stepsBetweenChecks != 0 || !queue_.isCancelled());
             step = step % stepsBetweenChecks + 1) {
            sumPropensities();
            if (draw())
                doScalarWork();
            fireReactions();
        }
    }

private:
    void sumPropensities() {
        propensities_.run();
        totalPropensity_.fill(0);
        minPropensity_.fill(0);
        for (int k = 0; k < network_.reactionCount(); ++k) {
            const Lanes& propensity = propensities_[k];
            Lanes& sum = cumulativePropensities_[k];
#pragma omp simd
            for (int lane = 0; lane < laneCount; ++lane) {
                minPropensity_[lane] = smaller(minPropensity_[lane], propensity[lane]);
                sum[lane] = totalPropensity_[lane] += larger(propensity[lane], 0.0);
            }
        }
    }

    /// Draws each lane's waiting time, and the number that selects its reaction. Returns whether any lane
    /// needs scalar work first.
    bool draw() {
        double scalarLanes = 0;
#pragma omp simd reduction(+ : scalarLanes)
        for (int lane = 0; lane < laneCount; ++lane) {
            const auto uniform = [&] {
                return uniformFrom(
                    nextBits(random_[0][lane], random_[1][lane], random_[2][lane], random_[3][lane]));
            };
            nextTime_[lane] = time_[lane] + exponentialFrom(uniform()) / totalPropensity_[lane];
            choice_[lane] = uniform() * totalPropensity_[lane];
            const bool isRegular =
                (nextTime_[lane] < horizon_[lane]) &
                (minPropensity_[lane] >= negativeThreshold_[lane] * totalPropensity_[lane]) &
                (reactionCounts_[lane] < budget_) & (totalPropensity_[lane] < infinity);
            scalarLanes += needsScalarWork_[lane] = isRegular ? 0 : isActive_[lane];
        }
        return scalarLanes > 0;
    }

    void fireReactions() {
        Lanes isTaken{};
        Lanes isPassed{};
        for (int k = 0; k < network_.reactionCount(); ++k) {
            const Lanes& sum = cumulativePropensities_[k];
#pragma omp simd
            for (int lane = 0; lane < laneCount; ++lane) {
                const double reached = choice_[lane] < sum[lane] ? isActive_[lane] : 0;
                isTaken[lane] = reached - isPassed[lane];
                isPassed[lane] = reached;
            }
            for (const Reaction::Amount& change : network_.stoichiometry[k])
                add(change.count, isTaken, propensities_.variable(change.variable));
        }
        add(1, isPassed, reactionCounts_);
        time_ = nextTime_;
    }

    static void add(double factor, const Lanes& amounts, Lanes& sums) {
#pragma omp simd
        for (int lane = 0; lane < laneCount; ++lane)
            sums[lane] += factor * amounts[lane];
    }

    [[gnu::noinline]] void doScalarWork() {
        for (int lane = 0; lane < laneCount; ++lane)
            if (needsScalarWork_[lane] != 0)
                doScalarWorkFor(lane);
    }

    void doScalarWorkFor(int lane) {
        SamplePath& samplePath = samplePaths_[lane];
        StochasticRun& run = samplePath.run;
        for (int i = 0; i < network_.size(); ++i)
            run.counts[i] = propensities_.variable(i)[lane];
        for (int k = 0; k < network_.reactionCount() && minPropensity_[lane] < 0; ++k)
            samplePath.notePropensity(k, propensities_[k][lane], totalPropensity_[lane]);
        negativeThreshold_[lane] =
            run.negativeReaction ? -std::numeric_limits<double>::max() : -negativePropensityTolerance;
        run.jumps = static_cast<int>(reactionCounts_[lane]);
        if (std::isfinite(totalPropensity_[lane]))
            samplePath.waitUntil(nextTime_[lane]);
        else
            run.termination = StochasticRun::Termination::NotANumber;
        if (!samplePath.isOver() && run.time < samplePath.nextStop() && reactionCounts_[lane] < budget_) {
            horizon_[lane] = std::min(samplePath.nextRecord(), samplePath.nextStop());
            return;
        }
        // The exponential distribution is memoryless, so a waiting time that an event interrupts is drawn
        // again.
        for (std::size_t word = 0; word < random_.size(); ++word)
            samplePath.random.state[word] = random_[word][lane];
        samplePath.processEvents();
        if (samplePath.isOver()) {
            queue_.finish(runNumbers_[lane], std::move(run));
            --activeLanes_;
            beginNext(lane);
        } else {
            load(lane);
        }
        nextTime_[lane] = time_[lane];
        choice_[lane] = infinity;
    }

    [[gnu::noinline]] void beginNext(int lane) {
        isActive_[lane] = 0;
        while (const auto number = queue_.next()) {
            SamplePath& samplePath = samplePaths_[lane];
            samplePath.begin(*number);
            if (samplePath.isOver()) {
                queue_.finish(*number, std::move(samplePath.run));
                continue;
            }
            runNumbers_[lane] = *number;
            isActive_[lane] = 1;
            negativeThreshold_[lane] = -negativePropensityTolerance;
            ++activeLanes_;
            return load(lane);
        }
    }

    void load(int lane) {
        const SamplePath& samplePath = samplePaths_[lane];
        for (int i = 0; i < network_.size(); ++i)
            propensities_.variable(i)[lane] = samplePath.run.counts[i];
        for (std::size_t word = 0; word < random_.size(); ++word)
            random_[word][lane] = samplePath.random.state[word];
        time_[lane] = samplePath.run.time;
        reactionCounts_[lane] = samplePath.run.jumps;
        horizon_[lane] = std::min(samplePath.nextRecord(), samplePath.nextStop());
    }

    Lanes time_{};
    Lanes nextTime_{};
    Lanes horizon_{};
    Lanes totalPropensity_{};
    Lanes minPropensity_{};
    Lanes negativeThreshold_{}; ///< A propensity below this multiple of the total is reported as negative.
    Lanes choice_{};
    Lanes reactionCounts_{};
    Lanes isActive_{};
    Lanes needsScalarWork_{};
    std::array<std::array<std::uint64_t, laneCount>, 4> random_{};
    std::array<int, laneCount> runNumbers_{};
    const ReactionNetwork& network_;
    RunQueue& queue_;
    double budget_;
    Batch propensities_;
    std::vector<Lanes> cumulativePropensities_;
    std::vector<SamplePath> samplePaths_;
    int activeLanes_ = 0;
};

} // namespace

void runDirectMethod(const StochasticProblem& problem, const SimulationOptions& options, RunQueue& queue) {
    DirectMethod(problem, options, queue).run();
}

} // namespace epiphase

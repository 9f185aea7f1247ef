#pragma once

#include "core/analysis/cycles/cycle_branches.h"
#include "core/analysis/cycles/cycles.h"
#include "core/analysis/formulas/formulas.h"
#include "core/analysis/global/ensemble.h"
#include "core/analysis/stochastic/outbreak_probability.h"
#include "core/analysis/stochastic/run_ensemble.h"
#include "core/analysis/threshold/parameter_map.h"

#include "core/analysis/cycles/orbit_diagram.h"
#include "core/analysis/global/attractors.h"
#include "core/analysis/threshold/thresholds.h"
#include <deque>
#include <variant>

namespace epiphase {

using SlowValue =
    std::variant<Diagram, CycleDiagram, Cycles, ParameterMap, Basins, Cloud, Formulas, RunEnsemble,
                 OutbreakProbabilities, OrbitDiagram, ParameterChart, std::vector<Thresholds>>;

/// All that a slow analysis depends on. What it does not depend on is blanked, so that keys compare equal.
struct SlowKey {
    enum class Kind {
        Diagram,
        PinnedDiagram,
        CycleBranches,
        Cycles,
        Map,
        Basins,
        Cloud,
        Formulas,
        FormulasHere,
        FirstRuns,
        AllRuns,
        OutbreakProbabilities,
        OrbitDiagram,
        Chart,
        Thresholds
    };

    struct Sweep {
        int parameter = 0;
        ParameterRange parameterRange{};

        bool operator==(const Sweep&) const = default;
    };

    Kind kind = Kind::Diagram;
    std::optional<int> panel{}; ///< For an analysis that each panel, or each run, has of its own.
    ModelPointer model{};
    Values parameters{}; ///< Zero for those that are swept.
    std::vector<Sweep> sweeps{};
    std::optional<InitialCondition> start{};
    std::optional<double> endTime{};
    std::optional<PlaneView> view{};
    bool withEndemicLevel = false;
    bool searchesWidely = false;
    std::optional<StochasticSettings> stochastic{};
    std::vector<int> quantities{};
    std::vector<ParameterRange> parameterRanges{};

    /// Holds the start only if the model has totals, which the start fixes.
    static SlowKey of(Kind kind, const Scene& scene, std::optional<int> panel = {});
    /// For an analysis that runs over the parameter's whole track.
    SlowKey& across(int parameter, const ParameterRange& parameterRange);
    /// Only what runs along the parameter in hand alone stays the same while it is dragged.
    [[nodiscard]] bool changesDuringADrag() const { return sweeps.size() != 1; }

    bool operator==(const SlowKey&) const = default;
};

template <typename Result>
struct AnalysisResult {
    std::shared_ptr<const Result> value{}; ///< If stale, the newest for the same purpose, or null.
    bool stale = false;
    std::optional<double> progress{}; ///< Empty when stale means that the user cancelled.
    Text failure{};                   ///< Why there is no value, although the analysis has ended.
};

struct AnalysisTask {
    SlowKey key;
    std::function<SlowValue(const TaskControl&)> work;

    /// Gives the value, or else the failure.
    [[nodiscard]] AnalysisResult<SlowValue> run(const TaskControl& control) const;
};

/// The latest results of the slow analyses.
class AnalysisCache {
public:
    using Entry = std::pair<SlowKey, AnalysisResult<SlowValue>>;

    void store(const SlowKey& key, AnalysisResult<SlowValue> outcome);
    [[nodiscard]] AnalysisResult<SlowValue> find(const SlowKey& key) const;

private:
    std::deque<Entry> entries_;
};

/// Where a frame gets its slow results: at once for a figure, or later for the window.
class AnalysisSource {
public:
    virtual ~AnalysisSource() = default;

    template <typename Work>
    auto ask(SlowKey key, Work work) {
        using Result = decltype(work(TaskControl{}));
        const AnalysisResult<SlowValue> found = fetch({std::move(key), std::move(work)});
        return AnalysisResult<Result>{{found.value, std::get_if<Result>(found.value.get())},
                                      found.stale,
                                      found.progress,
                                      found.failure};
    }

protected:
    virtual AnalysisResult<SlowValue> fetch(AnalysisTask task) = 0;
};

class ImmediateAnalyses : public AnalysisSource {
public:
    explicit ImmediateAnalyses(std::stop_token stop) : stop_(std::move(stop)) {}

protected:
    AnalysisResult<SlowValue> fetch(AnalysisTask task) override;

private:
    std::stop_token stop_;
    AnalysisCache cache_;
};

AnalysisResult<Diagram> askDiagram(AnalysisSource& source, const Scene& scene, int parameter,
                                   std::optional<int> pinnedRun = {});
AnalysisResult<Cycles> askCycles(AnalysisSource& source, const Scene& scene);
/// Along the parameter in hand. Empty where nothing points to a cycle, unless it `searchesWidely`.
AnalysisResult<CycleDiagram> askCycleDiagram(AnalysisSource& source, const Scene& scene,
                                             const AnalysisResult<Diagram>& diagram, bool searchesWidely);
/// While a slider is dragged the answer is stale, and still right for that slider.
AnalysisResult<std::vector<Thresholds>> askThresholds(AnalysisSource& source, const Scene& scene);

} // namespace epiphase

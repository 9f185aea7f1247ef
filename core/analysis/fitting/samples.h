#pragma once

#include "core/base/linear_algebra.h"
#include "core/data/fit_input.h"
#include "core/solve/trajectory.h"

namespace epiphase {

/// One observation of a solution: a prevalence at `time`, or an incidence integrated from `time` to `end`.
struct Sample {
    int column = 0;
    double time = 0;
    std::optional<double> end{};
};

/// The observed values with which the solution is compared. Missing values and rows that are held out are
/// omitted.
struct Observations {
    explicit Observations(const FitInput& input);

    std::vector<Sample> samples;
    Vector values;
    int beforeStart = 0; ///< How many are omitted because they precede the initial time.
};

/// Samples for drawing one column's curve: `count` equal intervals up to `lastTime` or the last row, and the
/// rows' own times if there are at most that many.
std::vector<Sample> samplesAlong(const FitInput& input, int column, int count,
                                 std::optional<double> lastTime = {});
Sample sampleAt(const CaseData& data, const Periods& periods, int column, double time);
double lastTimeOf(std::span<const Sample> samples);

/// The formulas of the data's columns, as nodes of `graph`, which is a copy of the model's.
std::vector<NodeId> observedFormulas(const FitInput& input, Graph& graph);
/// The program has `perColumn` outputs for each column. Gives a row of that many for each sample.
Matrix readSamples(const Trajectory& orbit, Evaluator& formulas, int perColumn,
                   std::span<const Sample> samples);

} // namespace epiphase

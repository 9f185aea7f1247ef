#pragma once

#include "core/base/linear_algebra.h"
#include "core/data/fit_input.h"
#include "core/solve/trajectory.h"

namespace epiphase {

/// One number to read from a solution: a level at a time, or a count from then to the end of its period.
struct Sample {
    int column = 0;
    double time = 0;
    std::optional<double> end{};
};

/// The data that the selected orbit can be held against.
struct Observations {
    explicit Observations(const FitInput& input);

    std::vector<Sample> samples;
    Vector values;
    int beforeStart = 0; ///< How many are left out for that reason.
};

/// For drawing one column's curve: so many even times up to the last row, and the rows' own if they are few.
std::vector<Sample> samplesAlong(const FitInput& input, int column, int count);
double lastTimeOf(std::span<const Sample> samples);

/// The formulas of the scene's columns, as nodes of a copy of the model's graph.
std::vector<NodeId> observedFormulas(const FitInput& input, Graph& graph);
/// The program has `perColumn` outputs for each column. Gives a row of that many for each sample.
Matrix readSamples(const Trajectory& orbit, Evaluator& formulas, int perColumn,
                   std::span<const Sample> samples);

} // namespace epiphase

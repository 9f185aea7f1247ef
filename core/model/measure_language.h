#pragma once

#include "core/base/spellings.h"
#include "core/language/expression/syntax.h"
#include "core/model/model.h"

namespace epiphase {

// Formulas over the results of a model, such as peak(I) or threshold(b). docs/teaching.md lists the words.

enum class MeasureWord {
    R0,
    Equilibria,
    StableStates,
    StableCycles,
    CyclePeriod,
    Growth,
    SpiralPeriod,
    Trace,
    Determinant,
    Misfit,
    DiedEarly,
    Extinct,
    MinorProbability,
    Infections,
    Objective,
    ObjectiveWithout,
    Pi
};
constexpr Spellings<MeasureWord, 17> measureWords{
    {"R0", "equilibria", "stable_states", "stable_cycles", "cycle_period", "growth", "spiral_period", "trace",
     "determinant", "misfit", "died_early", "extinct", "minor_chance", "infections", "objective",
     "objective_without", "pi"}};

enum class MeasureFunction {
    InitialCondition,
    Final,
    Peak,
    PeakTime,
    Equilibrium,
    Threshold,
    Bifurcation,
    CycleEvent
};
constexpr Spellings<MeasureFunction, 8> measureFunctions{
    {"start", "final", "peak", "peak_time", "equilibrium", "threshold", "bifurcation", "cycle_event"}};

Syntax parseMeasure(std::string_view text, const Model& model);
/// Comparisons of measures, separated by semicolons.
std::vector<Inequality> parseGoal(std::string_view text, const Model& model);

} // namespace epiphase

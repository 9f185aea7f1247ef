#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// The jobs of the Analyse menu, each with panels that suit it.
enum class Job {
    Overview,
    Formulas,
    Threshold,
    Scenarios,
    Sensitivity,
    Control,
    Fit,
    Forecast,
    Stochastic,
    Cycles,
    Linearisation
};
constexpr Spellings<Job, 11> jobs{{"overview", "formulas", "threshold", "scenarios", "sensitivity", "control",
                                   "fit", "forecast", "stochastic", "cycles", "linearisation"}};

Text nameOf(Job job);
/// Empty if the job applies to the model.
Text whyUnavailable(Job job, const Model& model);
/// Replaces the panels by the job's. It reuses a panel of a kind that it needs, and keeps any with notes.
void layOutFor(Job job, Scene& scene);

} // namespace epiphase

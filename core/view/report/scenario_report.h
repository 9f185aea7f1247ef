#pragma once

#include "core/view/report/runs.h"

namespace epiphase {

/// What one run's epidemic comes to over the time span. A number that does not apply is NaN.
struct ScenarioOutcome {
    Text name{};
    ColorRole colorRole = ColorRole::Strong;
    double r0 = notANumber;
    double peak = notANumber; ///< Of the model's leading quantity.
    double peakTime = notANumber;
    double infections = notANumber;
    double averted = notANumber; ///< The baseline's infections less these.
    Text warning{};
};

/// The current run is the baseline, and comes first. Without other runs it is the only one.
std::vector<ScenarioOutcome> outcomesOf(const PhasePortrait& current, std::span<const Run> runs);
/// A table, and the warnings under it.
std::vector<Block> scenarioReport(const Model& model, const std::vector<ScenarioOutcome>& outcomes,
                                  int digits);

} // namespace epiphase

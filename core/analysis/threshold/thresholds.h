#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

/// The values of one parameter at which a reproduction number equals 1, with the others fixed.
struct Thresholds {
    enum class Number { Basic, EffectiveAtStart };
    struct Crossing {
        double value = 0;
        bool rising = false;
    };

    std::vector<Crossing> crossings{};
    std::optional<Side> sideAtLow{}; ///< The side of the threshold just inside the low end of the range.
};

/// The reproduction number that decides whether there is an outbreak.
inline Thresholds::Number decidingNumber(const Reproduction& reproduction) {
    return reproduction.effectiveAtStart ? Thresholds::Number::EffectiveAtStart : Thresholds::Number::Basic;
}

/// Samples the range on a grid and refines each sign change of R − 1 by bracketing. Two crossings in one cell
/// are missed.
Thresholds findThresholds(System system, int parameter, const ParameterRange& range,
                          Thresholds::Number number = Thresholds::Number::Basic);
/// The thresholds of each parameter that has a slider. Of the cells of an array, only `shownCell` has.
std::vector<Thresholds> findAllThresholds(const System& system, const Reproduction& reproduction,
                                          const std::vector<ParameterRange>& parameterRanges,
                                          const TaskControl& control = {}, std::optional<int> shownCell = {});

struct ThresholdsInput {
    InitialValueProblem problem{};
    std::vector<ParameterRange> parameterRanges{};
    std::optional<int> shownCell{};
    bool operator==(const ThresholdsInput&) const = default;
};

std::vector<Thresholds> findThresholdsOfParameters(const ThresholdsInput& input,
                                                   const TaskControl& control = {});
/// Whether all thresholds can be recomputed in every frame of a drag.
bool hasQuickThresholds(const Model& model);
/// The threshold nearest to the current value that satisfies the model's constraints. If the range has none,
/// the search extends to a thousand times its magnitude.
std::optional<double> nearestThreshold(const System& system, int parameter, ParameterRange parameterRange,
                                       Thresholds::Number number = Thresholds::Number::Basic);

} // namespace epiphase

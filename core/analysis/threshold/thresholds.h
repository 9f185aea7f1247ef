#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

/// Where a reproduction number is 1 along one slider, with the other parameters as they are.
struct Thresholds {
    enum class Number { Basic, EffectiveAtStart };
    struct Crossing {
        double value = 0;
        bool rising = false;
    };

    std::vector<Crossing> crossings{};
    std::optional<Side> sideAtLow{}; ///< Just inside the low end.
};

/// The one that decides whether there is an outbreak.
inline Thresholds::Number decidingNumber(const Reproduction& reproduction) {
    return reproduction.effectiveAtStart ? Thresholds::Number::EffectiveAtStart : Thresholds::Number::Basic;
}

Thresholds findThresholds(System system, int parameter, const ParameterRange& parameterRange,
                          Thresholds::Number number = Thresholds::Number::Basic);
/// One for each slider.
std::vector<Thresholds> findAllThresholds(const System& system, const Reproduction& reproduction,
                                          const std::vector<ParameterRange>& parameterRanges,
                                          const TaskControl& control = {});

struct ThresholdsInput {
    InitialValueProblem problem{};
    std::vector<ParameterRange> parameterRanges{};
    bool operator==(const ThresholdsInput&) const = default;
};

std::vector<Thresholds> findThresholdsOfParameters(const ThresholdsInput& input,
                                                   const TaskControl& control = {});
/// Whether that is quick enough for every frame of a drag.
bool hasQuickThresholds(const Model& model);
/// The nearest value that the model's limits allow, on the slider or up to a thousand times past it.
std::optional<double> nearestThreshold(const System& system, int parameter, ParameterRange parameterRange,
                                       Thresholds::Number number = Thresholds::Number::Basic);

} // namespace epiphase

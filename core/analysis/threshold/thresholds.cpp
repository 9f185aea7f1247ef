#include "core/analysis/threshold/thresholds.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

/// A change of side that misses 1 by more than this is a jump, and no crossing.
constexpr double jump = 1e-6;
/// Of the slider, where the wider search for a threshold begins.
constexpr double lowestShare = 1e-6;

} // namespace

Thresholds findThresholds(System system, int parameter, const ParameterRange& parameterRange,
                          Thresholds::Number number) {
    // With seasons each sample is a year of time stepping.
    const int cells = system.model().dynamics.seasonal ? 8 : 16;
    ReproductionFinder finder(system);
    const auto excess = [&](double value) {
        system.setParameter(parameter, value);
        const bool basic = number == Thresholds::Number::Basic;
        return std::min(basic ? finder.excess() : finder.effectiveAt(system.start()) - 1, 1e100);
    };
    Values samples{system.parameters()[parameter], parameterRange.at(sliver)};
    for (int k = 0; k <= cells; ++k)
        samples.push_back(parameterRange.at(static_cast<double>(k) / cells));
    std::ranges::sort(samples);

    Thresholds result;
    std::optional<double> previous;
    std::optional<double> exact;
    Side side = Side::At;
    for (const double value : samples) {
        const double here = excess(value);
        const Side sideHere = sideOfThreshold(1 + here);
        if (std::isnan(here) || sideHere == Side::At) {
            exact = std::isnan(here) ? exact : value;
            continue;
        }
        if (previous ? sideHere != side : exact.has_value()) {
            const double root = exact ? *exact : bracketedRoot(excess, *previous, value);
            if (std::abs(excess(root)) < jump)
                result.crossings.push_back({root, sideHere == Side::Above});
        }
        if (!previous)
            result.sideAtLow = sideHere;
        previous = value;
        exact.reset();
        side = sideHere;
    }
    if (exact && previous)
        result.crossings.push_back({*exact, side == Side::Below});
    return result;
}

std::vector<Thresholds> findAllThresholds(const System& system, const Reproduction& reproduction,
                                          const std::vector<ParameterRange>& parameterRanges,
                                          const TaskControl& control) {
    std::vector<Thresholds> all(parameterRanges.size());
    const bool hasAny = system.model().hasR0() && !reproduction.contradiction;
    for (int k = 0; hasAny && k < std::ssize(all) && control.reached(k / static_cast<double>(all.size()));
         ++k)
        all[k] = findThresholds(system, k, parameterRanges[k], decidingNumber(reproduction));
    return all;
}

std::vector<Thresholds> findThresholdsOfParameters(const ThresholdsInput& input, const TaskControl& control) {
    System system(input.problem);
    const Reproduction reproduction = findReproduction(system);
    return findAllThresholds(system, reproduction, input.parameterRanges, control);
}

bool hasQuickThresholds(const Model& model) {
    constexpr std::size_t maxWork = 50;
    const bool isFormula =
        model.epidemiology.r0Node && model.graph[*model.epidemiology.r0Node].variables.empty();
    return !model.hasR0() ||
           (!model.dynamics.seasonal &&
            (isFormula || model.symbols.parameters.size() * model.dynamics.rates.size() <= maxWork));
}

std::optional<double> nearestThreshold(const System& system, int parameter, ParameterRange parameterRange,
                                       Thresholds::Number number) {
    Values values = system.parameters();
    const double value = values[parameter];
    // The slider may be too short, so look a thousand times past it as well.
    const double reach = parameterRange.range.magnitude();
    for (const ParameterRange& span :
         {parameterRange, ParameterRange{{lowestShare * reach, 1e3 * reach}, true}}) {
        std::optional<double> nearest;
        for (const Thresholds::Crossing& crossing :
             findThresholds(system, parameter, span, number).crossings) {
            values[parameter] = crossing.value;
            if (Region(system.model().dynamics.limits, values).contains(nullptr) &&
                (!nearest || std::abs(crossing.value - value) < std::abs(*nearest - value)))
                nearest = crossing.value;
        }
        if (nearest)
            return nearest;
    }
    return std::nullopt;
}

} // namespace epiphase

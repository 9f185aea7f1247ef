#include "core/analysis/threshold/thresholds.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

struct ThresholdOptions {
    /// The range is sampled in this many cells.
    int cells = 16;
    /// Fewer under periodic forcing, where each sample integrates over a period.
    int periodicCells = 8;
    /// A further sample is taken at this fraction of the range, as R may be undefined at the end itself.
    double lowEndOffset = 1e-9;
    /// Caps R − 1, so that an infinite value can still bracket a root.
    double maxExcess = 1e100;
    /// A sign change at which |R − 1| exceeds this is a discontinuity, not a crossing.
    double crossingTolerance = 1e-6;
    /// The extended search runs between these multiples of the range's magnitude.
    double wideSearchLow = 1e-6;
    double wideSearchHigh = 1e3;
};
constexpr ThresholdOptions thresholdOptions;

} // namespace

Thresholds findThresholds(System system, int parameter, const ParameterRange& range,
                          Thresholds::Number number) {
    const int cells =
        system.model().dynamics.seasonal ? thresholdOptions.periodicCells : thresholdOptions.cells;
    ReproductionFinder finder(system);
    const auto excess = [&](double value) {
        system.setParameter(parameter, value);
        const bool basic = number == Thresholds::Number::Basic;
        return std::min(basic ? finder.excess() : finder.effectiveAt(system.start()) - 1,
                        thresholdOptions.maxExcess);
    };
    Values samples{system.parameters()[parameter], range.at(thresholdOptions.lowEndOffset)};
    for (int k = 0; k <= cells; ++k)
        samples.push_back(range.at(static_cast<double>(k) / cells));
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
            if (std::abs(excess(root)) < thresholdOptions.crossingTolerance)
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
                                          const TaskControl& control, std::optional<int> shownCell) {
    std::vector<Thresholds> all(parameterRanges.size());
    const bool hasAny = system.model().hasR0() && !reproduction.contradiction;
    for (int k = 0; hasAny && k < std::ssize(all) && control.reached(k / static_cast<double>(all.size()));
         ++k)
        if (!system.model().symbols.parameters[k].inArray || k == shownCell)
            all[k] = findThresholds(system, k, parameterRanges[k], decidingNumber(reproduction));
    return all;
}

std::vector<Thresholds> findThresholdsOfParameters(const ThresholdsInput& input, const TaskControl& control) {
    System system(input.problem);
    const Reproduction reproduction = findReproduction(system);
    return findAllThresholds(system, reproduction, input.parameterRanges, control, input.shownCell);
}

bool hasQuickThresholds(const Model& model) {
    constexpr std::size_t maxWork = 50;
    const bool isFormula =
        model.epidemiology.r0Node && model.graph[*model.epidemiology.r0Node].variables.empty();
    return !model.hasR0() ||
           (!model.dynamics.seasonal && model.symbols.arrays.empty() &&
            (isFormula || model.symbols.parameters.size() * model.dynamics.rates.size() <= maxWork));
}

std::optional<double> nearestThreshold(const System& system, int parameter, ParameterRange parameterRange,
                                       Thresholds::Number number) {
    Values values = system.parameters();
    const double value = values[parameter];
    // The range may be too short, so a wide logarithmic range is searched next.
    const double magnitude = parameterRange.range.magnitude();
    for (const ParameterRange& span :
         {parameterRange, ParameterRange{{thresholdOptions.wideSearchLow * magnitude,
                                          thresholdOptions.wideSearchHigh * magnitude},
                                         true}}) {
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

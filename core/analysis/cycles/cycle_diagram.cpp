#include "core/analysis/cycles/cycle_diagram.h"

namespace epiphase {
namespace {

struct CycleMatchOptions {
    /// A period or extreme value may differ from the interpolant by this fraction of the period or amplitude.
    double relativeTolerance = 0.02;
    /// This fraction of its change over the segment is allowed too, since near a fold or a Hopf point the
    /// chord approximates the branch poorly.
    double chordAllowance = 0.3;
    /// The parameter may lie outside the segment by this fraction of it.
    double endTolerance = 1e-9;
    /// Added to each amplitude, relatively, so that constant variables can match.
    double minAmplitude = 1e-9;
};
constexpr CycleMatchOptions cycleMatchOptions;

} // namespace

Text nameOf(CycleEvent::Type type) {
    switch (type) {
    case CycleEvent::Type::Fold: return Text::tr("fold of cycles");
    case CycleEvent::Type::PeriodDoubling: return Text::tr("period doubling");
    case CycleEvent::Type::Torus: return Text::tr("torus");
    case CycleEvent::Type::Homoclinic: break;
    }
    return Text::tr("homoclinic loop");
}

bool liesBetween(const CyclePoint& cycle, const CyclePoint& from, const CyclePoint& to) {
    const double fraction = Range{from.value, to.value}.fractionOf(cycle.value);
    const auto matches = [&](double own, double first, double second, double size) {
        return std::abs(own - std::lerp(first, second, fraction)) <=
               cycleMatchOptions.relativeTolerance * size +
                   cycleMatchOptions.chordAllowance * std::abs(second - first);
    };
    bool holds = Range{}.padded(cycleMatchOptions.endTolerance).contains(fraction) &&
                 matches(cycle.period, from.period, to.period, cycle.period);
    for (std::size_t i = 0; holds && i < cycle.range.size(); ++i) {
        const double size =
            cycle.range[i].width() + cycleMatchOptions.minAmplitude * (1 + cycle.range[i].magnitude());
        // A counter's range is no part of the cycle, and is NaN.
        holds =
            std::isnan(size) || (matches(cycle.range[i].low, from.range[i].low, to.range[i].low, size) &&
                                 matches(cycle.range[i].high, from.range[i].high, to.range[i].high, size));
    }
    return holds;
}

} // namespace epiphase

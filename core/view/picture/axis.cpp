#include "core/view/picture/axis.h"

#include "core/base/numbers.h"
#include "core/view/picture/date_ticks.h"

#include <numbers>

namespace epiphase {
namespace {

/// A value within this fraction of a step from a round one counts as round.
constexpr double roundValueTolerance = 1e-6;
/// A tick within this fraction of a step beyond an end of the range is kept.
constexpr double tickEndTolerance = 1e-9;
/// A range narrower than this fraction of its magnitude is treated as one value.
constexpr double degenerateRangeWidth = 1e-9;
/// Narrower views underflow when they are scaled to pixels.
constexpr double minViewWidth = 1e-200;
/// Larger values overflow when they are scaled to pixels.
constexpr double maxViewMagnitude = 1e200;
/// A symmetric-log axis shows four decades on each side.
constexpr double kneeFraction = 1e-4;

constexpr double viewMargin = 0.03;

Text powerOfTen(int exponent, bool negative, bool alwaysAsPower) {
    if (exponent == 0 || (!alwaysAsPower && std::abs(exponent) <= 2))
        return Text::number((negative ? -1 : 1) * std::pow(10.0, exponent));
    return Text::literal((negative ? "−10" : "10") + superscript(exponent));
}

/// Millions and more share one power of ten, unless the step is so fine that this would save no digits.
Text tickLabel(double value, Range values, double step) {
    constexpr double minShortened = 1e6;
    constexpr double minRelativeStep = 1e-3;
    if (value == 0 || values.magnitude() < minShortened || step < minRelativeStep * values.magnitude())
        return Text::number(value, 12);
    const auto exponent = static_cast<int>(std::floor(std::log10(values.magnitude())));
    return Text::pattern("%1×%2")
        .arg(value / std::pow(10.0, exponent), 6)
        .arg(powerOfTen(exponent, false, true));
}

std::vector<Axis::Tick> evenTicks(const Axis& axis, Range values, double maxCount) {
    std::vector<Axis::Tick> ticks;
    const double unit = axis.unit ? axis.unit->size : 1;
    values = {values.low / unit, values.high / unit};
    const double step = std::max(roundUpNicely(values.width() / maxCount), axis.hasWholeTicks ? 1.0 : 0.0);
    const double first = std::ceil(values.low / step - tickEndTolerance);
    for (int k = 0; k <= 2 * maxCount + 2 && (first + k) * step <= values.high + tickEndTolerance * step; ++k)
        ticks.push_back(
            {axis.coordinateOf((first + k) * step * unit), tickLabel((first + k) * step, values, step)});
    return ticks;
}

std::vector<Axis::Tick> logTicks(Range shown, double maxCount) {
    std::vector<Axis::Tick> ticks;
    const int stride = std::max(1, static_cast<int>(roundUpNicely(shown.width() / maxCount)));
    const bool withinDecades = 3 * shown.width() < maxCount;
    // An axis writes all its numbers in full, or all as powers of ten.
    constexpr double maxDecadesInFull = 4.3;
    const bool inFull = withinDecades && shown.magnitude() < maxDecadesInFull;
    for (int exponent = stride * static_cast<int>(std::floor(shown.low / stride)); exponent <= shown.high;
         exponent += stride) {
        const Text power = powerOfTen(exponent, false, true);
        const double decade = std::pow(10.0, exponent);
        ticks.push_back({static_cast<double>(exponent), inFull ? Text::number(decade) : power});
        if (!withinDecades)
            continue;
        for (const double factor : {2.0, 5.0})
            ticks.push_back({exponent + std::log10(factor),
                             inFull || exponent == 0 ? Text::number(factor * decade)
                                                     : Text::pattern("%1×%2").arg(factor).arg(power)});
    }
    return ticks;
}

std::vector<Axis::Tick> symmetricLogTicks(const Axis& axis, Range shown, double maxCount) {
    std::vector<Axis::Tick> ticks{{0, Text::number(0)}};
    const double minSpacing = shown.width() / maxCount;
    const int stride = static_cast<int>(std::ceil(minSpacing / std::numbers::ln10));
    const int top = static_cast<int>(std::floor(std::log10(axis.valueAt(shown.magnitude()))));
    for (int exponent = top; axis.coordinateOf(std::pow(10.0, exponent)) > 0.85 * minSpacing;
         exponent -= stride)
        for (const double sign : {-1.0, 1.0})
            ticks.push_back(
                {sign * axis.coordinateOf(std::pow(10.0, exponent)), powerOfTen(exponent, sign < 0, false)});
    return ticks;
}

Range roundedOutward(Range range) {
    if (range.width() <= degenerateRangeWidth * range.magnitude()) {
        const double half = range.magnitude() > 0 ? range.magnitude() / 2 : 1;
        range = {range.low - (range.low == 0 ? 0 : half), range.high + half};
    }
    constexpr double maxSteps = 14;
    const double step = roundUpNicely(range.width() / maxSteps);
    return {step * std::floor(range.low / step + roundValueTolerance),
            step * std::ceil(range.high / step - roundValueTolerance)};
}

Range fittedView(const Axis& axis, const AxisNeeds& needs) {
    Range range = needs.extent.range.isEmpty() ? Range{} : needs.extent.range;
    if (axis.scale == Scale::Log) {
        constexpr double maxDecades = 60;
        const double top = range.high > 0 ? std::log10(range.high) : 0;
        const double bottom =
            range.high > 0 ? std::max(std::log10(needs.extent.minPositive), top - maxDecades) : -6;
        if (needs.ends == AxisNeeds::Ends::Exact && bottom < top)
            return {range.low > 0 ? bottom : std::min(bottom, top - 4), top};
        return Range{std::min(std::floor(bottom), std::ceil(top) - 1), std::ceil(top)}.padded(viewMargin);
    }
    if (axis.scale == Scale::SymmetricLog) {
        const double limit =
            std::pow(10.0, std::ceil(std::log10(std::max(range.magnitude(), 10 * axis.knee))));
        const bool bothSides = needs.ends == AxisNeeds::Ends::Symmetric || range.low < 0;
        return Range{bothSides ? -axis.coordinateOf(limit) : 0, axis.coordinateOf(limit)}.padded(viewMargin);
    }
    if (needs.ends == AxisNeeds::Ends::Exact && range.isUsable())
        return range;
    if (needs.ends == AxisNeeds::Ends::Symmetric) {
        constexpr double padding = 1.1;
        const double limit = roundedOutward({0, padding * range.magnitude()}).high;
        return {-limit, limit};
    }
    return roundedOutward(range).padded(viewMargin);
}

} // namespace

std::vector<Axis::Tick> Axis::ticks(Range shown, double maxCount) const {
    if (!isDrawable(*this, shown) || !categories.empty())
        return {};
    maxCount = std::clamp(maxCount, 2.0, 30.0);
    if (calendar && canShowDates(*calendar, shown))
        return dateTicks(*calendar, shown, maxCount);
    std::vector<Tick> result;
    if (scale == Scale::Linear || shown.width() < 1)
        result = evenTicks(*this, {valueAt(shown.low), valueAt(shown.high)}, maxCount);
    else
        result = scale == Scale::Log ? logTicks(shown, maxCount) : symmetricLogTicks(*this, shown, maxCount);
    std::erase_if(result, [&](const Tick& tick) {
        return !shown.padded(viewBorderTolerance).contains(tick.coordinate);
    });
    std::ranges::sort(result, {}, &Tick::coordinate);
    return result;
}

std::vector<double> Axis::minorTicks(Range shown, double minSpacing) const {
    if (scale == Scale::Linear || !isDrawable(*this, shown))
        return {};
    const double decade = (scale == Scale::Log ? 1 : std::numbers::ln10) / shown.width();
    if (decade < minSpacing)
        return {};
    std::vector<double> factors{1};
    if (decade * std::log10(10.0 / 9) >= minSpacing / 2)
        factors = {1, 2, 3, 4, 5, 6, 7, 8, 9};
    else if (decade * std::log10(10.0 / 8) >= minSpacing / 2)
        factors = {1, 2, 4, 6, 8};
    const double smallest = scale == Scale::Log ? valueAt(shown.low) : knee;
    const double largest = std::max(std::abs(valueAt(shown.low)), std::abs(valueAt(shown.high)));
    std::vector<double> result;
    for (auto exponent = static_cast<int>(std::floor(std::log10(smallest))); exponent <= std::log10(largest);
         ++exponent)
        for (const double factor : factors)
            for (const double sign : {-1.0, 1.0})
                if (const double at = coordinateOf(sign * factor * std::pow(10.0, exponent));
                    shown.contains(at))
                    result.push_back(at);
    return result;
}

Text Axis::shownLabel(bool brief) const {
    Text words = unit ? unit->label : label;
    if (calendar && canShowDates(*calendar, view))
        words = dateLabel(*calendar, view);
    if (ownLabel)
        words = Text::literal(*ownLabel);
    else if (brief)
        words = words.firstPart();
    if (scale == Scale::Linear)
        return words;
    return Text::join({words, brief ? Text::tr("(log)") : Text::tr("(log scale)")}, "  ");
}

bool isDrawable(const Axis& axis, Range view) {
    const Range values{axis.valueAt(view.low), axis.valueAt(view.high)};
    return view.isUsable() && view.width() > roundingSlack * view.magnitude() && values.isUsable() &&
           values.width() > minViewWidth && values.magnitude() < maxViewMagnitude &&
           (axis.scale != Scale::Log || values.low > 0);
}

Axis fitAxis(const AxisChoice& choice, const AxisNeeds& needs) {
    Axis axis{{choice.scale.value_or(needs.scale), needs.knee}, needs.label};
    if (!(axis.knee > 0))
        axis.knee =
            needs.extent.range.isUsable() ? kneeFraction * roundUpNicely(needs.extent.range.magnitude()) : 1;
    if (choice.range)
        axis.view = {axis.coordinateOf(choice.range->low), axis.coordinateOf(choice.range->high)};
    if (!choice.range || !isDrawable(axis, axis.view))
        axis.view = fittedView(axis, needs);
    if (!isDrawable(axis, axis.view))
        axis = {{}, needs.label};
    axis.hasWholeTicks = needs.hasWholeTicks;
    constexpr double minLargeUnits = 5;
    if (needs.calendar && axis.scale == Scale::Linear && canShowDates(*needs.calendar, axis.view))
        axis.calendar = needs.calendar;
    else if (needs.unit && axis.scale == Scale::Linear &&
             axis.view.width() >= minLargeUnits * needs.unit->size)
        axis.unit = needs.unit;
    return axis;
}

} // namespace epiphase

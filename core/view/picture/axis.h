#pragma once

#include "core/base/dates.h"
#include "core/base/text.h"
#include "core/scene/panel.h"

namespace epiphase {

/// Such as years, for an axis in days.
struct LargeUnit {
    double size = 1;
    Text label{};
};

/// Maps values to coordinates that are linear on the screen. Everything in a Plot is in these coordinates.
struct Axis {
    struct Tick {
        double coordinate = 0;
        Text label{};
    };

    Text label{};
    Scale scale = Scale::Linear;
    double knee = 1; ///< Where a symmetric-log axis turns from linear to logarithmic.
    Range view{};
    std::optional<LargeUnit> unit{}; ///< For the ticks. Values and data keep the model's own.
    std::optional<std::string> ownLabel{};
    std::optional<Calendar> calendar{}; ///< The ticks are dates.

    /// Says "log" if the axis is not linear. A brief one leaves out what the symbol means.
    [[nodiscard]] Text shownLabel(bool brief = false) const;

    /// NaN for a value that a log axis cannot show.
    [[nodiscard]] double coordinateOf(double value) const {
        if (scale == Scale::Linear)
            return value;
        if (scale == Scale::SymmetricLog)
            return std::asinh(value / knee);
        return value > 0 ? std::log10(value) : notANumber;
    }

    [[nodiscard]] double valueAt(double coordinate) const;
    [[nodiscard]] double slopeAt(double value) const;
    /// Whether a value has the same coordinate on both.
    [[nodiscard]] bool hasCoordinatesOf(const Axis& other) const {
        return scale == other.scale && (scale != Scale::SymmetricLog || knee == other.knee);
    }
    /// Round values within `shown`, no more than about `room` of them.
    [[nodiscard]] std::vector<Tick> ticks(Range shown, double room) const;
    /// Coordinates whose crowding shows that the axis is not linear, at least `finest` of its length apart.
    [[nodiscard]] std::vector<double> minorTicks(Range shown, double finest) const;
};

/// The values that an axis has to show.
struct Extent {
    Range range = Range::nothing();
    double minPositive = infinity;

    void include(double value) {
        range.include(value);
        minPositive = value > 0 ? std::min(minPositive, value) : minPositive;
    }

    void include(Range values) {
        include(values.low);
        include(values.high);
    }
};

struct AxisNeeds {
    enum class Ends { Rounded, Exact, Symmetric };

    Text label{};
    Extent extent{};
    Ends ends = Ends::Rounded;
    Scale scale = Scale::Linear;        ///< Unless the user chose one.
    double knee = 0;                    ///< Chosen from the extent if zero.
    std::optional<LargeUnit> unit{};    ///< Taken if the view holds several.
    std::optional<Calendar> calendar{}; ///< Taken if the view holds a few days or more.
};

/// Rounded ends change seldom, so that the picture holds still while the contents move a little.
Axis fitAxis(const AxisChoice& choice, const AxisNeeds& needs);
/// Whether a view is wide enough, and narrow enough, to be drawn.
bool isDrawable(const Axis& axis, Range view);

} // namespace epiphase

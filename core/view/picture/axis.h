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

/// A scale with its label and ticks. Everything in a Plot is in the coordinates of its axes.
struct Axis : AxisScale {
    struct Tick {
        double coordinate = 0;
        Text label{};
    };

    Text label{};
    std::optional<LargeUnit> unit{}; ///< For the ticks. Values and data keep the model's own.
    std::optional<std::string> ownLabel{};
    std::optional<Calendar> calendar{}; ///< The ticks are dates.

    /// Says "log" if the axis is not linear. A brief one leaves out what the symbol means.
    [[nodiscard]] Text shownLabel(bool brief = false) const;

    /// Round values within `shown`, no more than about `room` of them.
    [[nodiscard]] std::vector<Tick> ticks(Range shown, double room) const;
    /// Coordinates whose crowding shows that the axis is not linear, at least `finest` of its length apart.
    [[nodiscard]] std::vector<double> minorTicks(Range shown, double finest) const;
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

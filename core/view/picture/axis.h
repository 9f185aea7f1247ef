#pragma once

#include "core/base/dates.h"
#include "core/base/text.h"
#include "core/scene/panel.h"

namespace epiphase {

/// A view is padded by this fraction of its width, so that rounding does not hide a point on its border.
constexpr double viewBorderTolerance = 1e-9;

/// A larger unit for the ticks, such as years on an axis in days.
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
    bool hasWholeTicks = false;
    /// On a vertical axis, the names at 0, −1, −2 and so on. They take the place of ticks.
    std::vector<Text> categories{};

    /// Says "log" if the axis is not linear. A brief one leaves out what the symbol means.
    [[nodiscard]] Text shownLabel(bool brief = false) const;

    /// Round values within `shown`, at most about `maxCount` of them.
    [[nodiscard]] std::vector<Tick> ticks(Range shown, double maxCount) const;
    /// Unlabelled ticks, whose uneven spacing shows that the axis is not linear. They are at least
    /// `minSpacing` of its length apart.
    [[nodiscard]] std::vector<double> minorTicks(Range shown, double minSpacing) const;
};

struct AxisNeeds {
    enum class Ends { Rounded, Exact, Symmetric };

    Text label{};
    Extent extent{};
    Ends ends = Ends::Rounded;
    Scale scale = Scale::Linear;        ///< Unless the user chose one.
    double knee = 0;                    ///< Chosen from the extent if zero.
    std::optional<LargeUnit> unit{};    ///< Used if the view spans several such units.
    std::optional<Calendar> calendar{}; ///< Used if the view spans a few days or more.
    bool hasWholeTicks = false;
};

/// Fits an axis to its contents. Rounded ends seldom change, so the axis stays still while the contents move
/// a little.
Axis fitAxis(const AxisChoice& choice, const AxisNeeds& needs);
/// Whether a view is wide enough, and narrow enough, to be drawn.
bool isDrawable(const Axis& axis, Range view);

} // namespace epiphase

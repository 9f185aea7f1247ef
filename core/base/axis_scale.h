#pragma once

#include "core/base/range.h"
#include "core/base/spellings.h"

namespace epiphase {

enum class Scale { Linear, Log, SymmetricLog };
constexpr Spellings<Scale, 3> scales{{"linear", "log", "symlog"}};

/// Maps values to coordinates that are linear on the screen.
struct AxisScale {
    Scale scale = Scale::Linear;
    double knee = 1; ///< Where a symmetric-log axis turns from linear to logarithmic.
    Range view{};    ///< In coordinates.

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
    [[nodiscard]] bool hasCoordinatesOf(const AxisScale& other) const {
        return scale == other.scale && (scale != Scale::SymmetricLog || knee == other.knee);
    }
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

} // namespace epiphase

#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace epiphase {

/// A relative difference that a few operations can make by rounding alone.
constexpr double roundingSlack = 1e-12;

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

struct Range {
    double low = 0;
    double high = 1;

    /// The empty range, which include() can extend.
    static constexpr Range nothing() { return {infinity, -infinity}; }

    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] double at(double fraction) const { return fraction == 1 ? high : low + fraction * width(); }
    [[nodiscard]] double fractionOf(double value) const { return (value - low) / width(); }
    [[nodiscard]] double magnitude() const { return std::max(std::abs(low), std::abs(high)); }
    [[nodiscard]] double clamp(double value) const { return std::min(std::max(value, low), high); }
    [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
    [[nodiscard]] bool isEmpty() const { return low > high; }
    [[nodiscard]] bool isUsable() const { return std::isfinite(width()) && width() > 0; }
    [[nodiscard]] Range padded(double fraction) const {
        return {at(-fraction), low + (1 + fraction) * width()};
    }

    void include(double value) {
        if (std::isfinite(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }

    bool operator==(const Range&) const = default;
};

/// A parameter's range, with the spacing of its slider.
struct ParameterRange {
    Range range{};
    bool logarithmic = false;

    [[nodiscard]] double at(double fraction) const {
        if (!logarithmic || fraction == 1)
            return range.at(fraction);
        return range.low * std::pow(range.high / range.low, fraction);
    }

    [[nodiscard]] double fractionOf(double value) const {
        return logarithmic ? std::log(value / range.low) / std::log(range.high / range.low)
                           : range.fractionOf(value);
    }

    /// The derivative of at(), at the fraction that gives this value.
    [[nodiscard]] double slopeAt(double value) const {
        return logarithmic ? value * std::log(range.high / range.low) : range.width();
    }

    void widen(double value) {
        range.include(value);
        logarithmic = logarithmic && range.low > 0;
    }

    bool operator==(const ParameterRange&) const = default;
};

/// The least of 1, 2, 5, 10, 20… that is at least the value.
inline double roundUpNicely(double value) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    for (const double factor : {1.0, 2.0, 5.0})
        if (factor * decade >= value * (1 - roundingSlack))
            return factor * decade;
    return 10 * decade;
}

} // namespace epiphase

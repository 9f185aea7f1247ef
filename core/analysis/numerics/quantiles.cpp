#include "core/analysis/numerics/quantiles.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

namespace epiphase {
namespace {

constexpr double upperQuantileLevel = 0.975;

} // namespace

double studentQuantile(int degrees) {
    return quantile(boost::math::students_t(degrees), upperQuantileLevel);
}

double normalQuantile() {
    return quantile(boost::math::normal(), upperQuantileLevel);
}

double chiSquaredQuantile(int degrees, double probability) {
    return quantile(boost::math::chi_squared(degrees), 1 - probability);
}

Range centralInterval(std::vector<double> values) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    if (values.empty())
        return {notANumber, notANumber};
    std::ranges::sort(values);
    const auto quantileAt = [&](double level) {
        const double position = level * static_cast<double>(values.size() - 1);
        const auto below = static_cast<std::size_t>(position);
        return std::lerp(values[below], values[std::min(below + 1, values.size() - 1)],
                         position - std::floor(position));
    };
    return {quantileAt(1 - upperQuantileLevel), quantileAt(upperQuantileLevel)};
}

} // namespace epiphase

#include "core/analysis/numerics/quantiles.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <numbers>

namespace epiphase {
namespace {

constexpr double upperQuantileLevel = 0.975;

/// Long double would take several times as long.
using InDoubles =
    boost::math::policies::policy<boost::math::policies::promote_double<false>,
                                  boost::math::policies::overflow_error<boost::math::policies::ignore_error>>;

} // namespace

double studentQuantile(int degrees) {
    return quantile(boost::math::students_t_distribution<double, InDoubles>(degrees), upperQuantileLevel);
}

double normalQuantile() {
    return quantile(boost::math::normal_distribution<double, InDoubles>(), upperQuantileLevel);
}

double chiSquaredQuantile(int degrees, double probability) {
    return quantile(boost::math::chi_squared_distribution<double, InDoubles>(degrees), 1 - probability);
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

double normalCdf(double deviate) {
    return std::erfc(-deviate / std::numbers::sqrt2) / 2;
}

double poissonCdf(double count, double mean) {
    return count <= -1 ? 0 : boost::math::gamma_q(count + 1, mean, InDoubles());
}

double negativeBinomialCdf(double count, double mean, double size) {
    return count <= -1 ? 0 : boost::math::ibetac(count + 1, size, mean / (size + mean), InDoubles());
}

} // namespace epiphase

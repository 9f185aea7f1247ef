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

} // namespace epiphase

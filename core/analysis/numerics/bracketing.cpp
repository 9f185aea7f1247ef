#include "core/analysis/numerics/bracketing.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace epiphase {
namespace {

constexpr std::uintmax_t maxBracketingIterations = 100;

} // namespace

double bracketedRoot(const std::function<double(double)>& function, double low, double high) {
    const double atLow = function(low);
    const double atHigh = function(high);
    if (!(low < high) || !((atLow < 0 && atHigh > 0) || (atLow > 0 && atHigh < 0)))
        return std::abs(atLow) <= std::abs(atHigh) ? low : high;
    // A non-finite value is treated as a zero, which ends the search there.
    const auto finite = [&](double x) {
        const double value = function(x);
        return std::isfinite(value) ? value : 0.0;
    };
    std::uintmax_t iterations = maxBracketingIterations;
    const auto [left, right] = boost::math::tools::toms748_solve(
        finite, low, high, atLow, atHigh, boost::math::tools::eps_tolerance<double>(), iterations);
    return left + (right - left) / 2;
}

double argumentOfMaximum(const std::function<double(double)>& function, double low, double high) {
    std::uintmax_t iterations = maxBracketingIterations;
    const auto negated = [&](double fraction) { return -function(low + fraction * (high - low)); };
    constexpr int bits = std::numeric_limits<double>::digits / 2;
    const double best = boost::math::tools::brent_find_minima(negated, 0.0, 1.0, bits, iterations).first;
    return low + (high - low) * best;
}

} // namespace epiphase

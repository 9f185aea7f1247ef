#include "core/analysis/equilibria/stability_boundary.h"

#include <algorithm>

namespace epiphase {

Complex stationaryEigenvalue(TimeKind time) {
    return time == TimeKind::Discrete ? 1 : 0;
}

double beyondBoundary(TimeKind time, Complex eigenvalue) {
    if (time != TimeKind::Discrete)
        return eigenvalue.real();
    // Few points of the unit circle are exact in floating point.
    const double excess = std::abs(eigenvalue) - 1;
    return std::abs(excess) <= 4 * std::numeric_limits<double>::epsilon() ? 0 : excess;
}

Complex nearestOnBoundary(TimeKind time, Complex eigenvalue) {
    if (time != TimeKind::Discrete)
        return {0, eigenvalue.imag()};
    return eigenvalue == 0.0 ? 1 : eigenvalue / std::abs(eigenvalue);
}

Complex exponentOf(TimeKind time, Complex eigenvalue) {
    if (time != TimeKind::Discrete)
        return eigenvalue;
    const double modulus = std::max(1 + beyondBoundary(time, eigenvalue), std::numeric_limits<double>::min());
    return {std::log(modulus), std::atan2(eigenvalue.imag() + 0.0, eigenvalue.real())};
}

void sortByGrowth(TimeKind time, std::vector<Complex>& eigenvalues) {
    std::ranges::sort(eigenvalues, std::greater(), [time](Complex value) {
        return std::tuple(beyondBoundary(time, value), value.real(), value.imag());
    });
}

} // namespace epiphase

#include "core/analysis/continuation/test_functions.h"

#include "core/base/range.h"

#include <algorithm>

namespace epiphase {

/// The sign of the factors' product times the smallest modulus, which is smooth where one factor passes zero.
/// Complex factors come in conjugate pairs and do not change the sign.
double signedSmallestFactor(const std::vector<Complex>& factors) {
    double least = infinity;
    bool negative = false;
    for (const Complex factor : factors) {
        least = std::min(least, std::abs(factor));
        negative ^= factor.imag() == 0 && factor.real() < 0;
    }
    return negative ? -least : least;
}

double hopfTest(const std::vector<Complex>& eigenvalues) {
    std::vector<Complex> sums;
    for (std::size_t i = 0; i < eigenvalues.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            sums.push_back(eigenvalues[i] + eigenvalues[j]);
    return signedSmallestFactor(sums);
}

double noiseIn(const std::vector<Complex>& eigenvalues) {
    return eigenvalues.empty()
               ? infinity
               : roundingSlack * std::max(std::abs(eigenvalues.front()), std::abs(eigenvalues.back()));
}

Stability stabilityOf(const std::vector<Complex>& eigenvalues) {
    if (eigenvalues.empty() || std::abs(eigenvalues.front().real()) <= noiseIn(eigenvalues))
        return Stability::Undetermined;
    return eigenvalues.front().real() < 0 ? Stability::Stable : Stability::Unstable;
}

int unstableCount(const std::vector<Complex>& eigenvalues) {
    return static_cast<int>(std::ranges::count_if(
        eigenvalues, [&](Complex value) { return value.real() > noiseIn(eigenvalues); }));
}

double distanceToAxis(const std::vector<Complex>& eigenvalues) {
    double least = infinity;
    for (const Complex value : eigenvalues)
        least = std::min(least, std::abs(value.real()));
    return least;
}

} // namespace epiphase

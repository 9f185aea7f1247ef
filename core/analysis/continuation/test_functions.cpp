#include "core/analysis/continuation/test_functions.h"

#include "core/base/range.h"

#include <algorithm>
#include <span>

namespace epiphase {
namespace {

/// The smallest modulus of some factors, with a sign that changes whenever a real one passes zero. Complex
/// factors come in conjugate pairs and do not change it. It counts the positive ones, because a delay
/// equation's list of negative roots has no fixed length.
class SmallestFactor {
public:
    void add(Complex factor) {
        leastSquare_ = std::min(leastSquare_, std::norm(factor));
        isOdd_ ^= factor.imag() == 0 && factor.real() > 0;
    }
    [[nodiscard]] double signedModulus() const { return (isOdd_ ? 1 : -1) * std::sqrt(leastSquare_); }

private:
    double leastSquare_ = infinity;
    bool isOdd_ = false;
};

/// In a delay equation or a large system, the pairs after the first cross the boundary one after another, and
/// change no stability.
bool watchesOnlyLeading(TimeKind time, const std::vector<Complex>& eigenvalues) {
    constexpr std::size_t maxWatched = 32;
    return !eigenvalues.empty() && (time == TimeKind::Delay || eigenvalues.size() > maxWatched);
}

std::span<const Complex> watchedValues(TimeKind time, const std::vector<Complex>& eigenvalues) {
    return std::span(eigenvalues).first(watchesOnlyLeading(time, eigenvalues) ? 1 : eigenvalues.size());
}

double testOfPassing(Complex critical, const std::vector<Complex>& eigenvalues) {
    SmallestFactor smallest;
    for (const Complex value : eigenvalues)
        smallest.add(value - critical);
    return smallest.signedModulus();
}

} // namespace

double foldTest(TimeKind time, const std::vector<Complex>& eigenvalues) {
    return testOfPassing(stationaryEigenvalue(time), eigenvalues);
}

double hopfTest(TimeKind time, const std::vector<Complex>& eigenvalues) {
    if (watchesOnlyLeading(time, eigenvalues))
        return beyondBoundary(time, eigenvalues.front());
    SmallestFactor smallest;
    for (std::size_t i = 0; i < eigenvalues.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Complex a = eigenvalues[i];
            const Complex b = eigenvalues[j];
            if (time != TimeKind::Discrete)
                smallest.add(a + b);
            else
                smallest.add((a == std::conj(b) ? std::norm(a) : a * b) - 1.0);
        }
    }
    return smallest.signedModulus();
}

double periodDoublingTest(TimeKind time, const std::vector<Complex>& eigenvalues) {
    return time == TimeKind::Discrete ? testOfPassing(-1, eigenvalues) : infinity;
}

double noiseIn(const std::vector<Complex>& eigenvalues) {
    return eigenvalues.empty()
               ? infinity
               : roundingSlack * std::max(std::abs(eigenvalues.front()), std::abs(eigenvalues.back()));
}

Stability stabilityOf(TimeKind time, const std::vector<Complex>& eigenvalues) {
    if (eigenvalues.empty() || std::abs(beyondBoundary(time, eigenvalues.front())) <= noiseIn(eigenvalues))
        return Stability::Undetermined;
    return beyondBoundary(time, eigenvalues.front()) < 0 ? Stability::Stable : Stability::Unstable;
}

int unstableCount(TimeKind time, const std::vector<Complex>& eigenvalues) {
    return static_cast<int>(std::ranges::count_if(watchedValues(time, eigenvalues), [&](Complex value) {
        return beyondBoundary(time, value) > noiseIn(eigenvalues);
    }));
}

double distanceToBoundary(TimeKind time, const std::vector<Complex>& eigenvalues) {
    double least = infinity;
    for (const Complex value : watchedValues(time, eigenvalues))
        least = std::min(least, std::abs(beyondBoundary(time, value)));
    return least;
}

} // namespace epiphase

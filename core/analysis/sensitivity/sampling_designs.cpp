#include "core/analysis/sensitivity/sampling_designs.h"

#include "core/analysis/numerics/random.h"

#include <boost/random/sobol.hpp>
#include <numeric>

namespace epiphase {

Matrix latinHypercube(int dimension, int count, int seed) {
    Matrix points(dimension, count);
    std::vector<int> strata(count);
    for (int row = 0; row < dimension; ++row) {
        Random random(seed, row);
        std::iota(strata.begin(), strata.end(), 0);
        // The Fisher–Yates shuffle. std::shuffle differs between libraries.
        for (int last = count - 1; last >= 0; --last) {
            std::swap(strata[last], strata[static_cast<std::size_t>(random.uniform() * (last + 1))]);
            points(row, last) = (strata[last] + random.uniform()) / count;
        }
    }
    return points;
}

Matrix sobolPoints(int dimension, int count, int seed) {
    boost::random::sobol sequence(static_cast<std::size_t>(dimension));
    std::vector<std::uint64_t> shifts(dimension);
    std::ranges::generate(shifts, Random(seed, 0));
    Matrix points(dimension, count);
    // Boost leaves out the first point, the origin, which the sequence needs for its balance.
    for (int point = 0; point < count; ++point)
        for (int row = 0; row < dimension; ++row)
            points(row, point) = uniformFrom((point == 0 ? 0 : sequence()) ^ shifts[row]);
    return points;
}

} // namespace epiphase

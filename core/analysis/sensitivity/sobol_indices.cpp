#include "core/analysis/sensitivity/sobol_indices.h"

#include "core/analysis/numerics/quantiles.h"
#include "core/analysis/numerics/random.h"

namespace epiphase {
namespace {

/// A row for each input, with its first-order and total index. The weights are those of the samples, and sum
/// to 1.
Matrix weightedIndices(const Matrix& responses, const Vector& weights) {
    const Vector a = responses.col(0);
    const Vector b = responses.col(1);
    const double mean = weights.dot(a + b) / 2;
    const double variance =
        weights.dot(((a.array() - mean).square() + (b.array() - mean).square()).matrix()) / 2;
    const Vector weightedB = weights.array() * (b.array() - mean);
    Matrix indices(responses.cols() - 2, 2);
    for (Eigen::Index k = 0; k < indices.rows(); ++k) {
        const Vector change = responses.col(k + 2) - a;
        indices(k, 0) = weightedB.dot(change) / variance;
        indices(k, 1) = weights.dot(change.cwiseAbs2()) / (2 * variance);
    }
    return indices;
}

} // namespace

std::vector<SobolIndices> sobolIndices(const Matrix& responses, int seed) {
    constexpr int resamples = 400;
    const auto count = static_cast<double>(responses.rows());
    const Matrix estimates = weightedIndices(responses, Vector::Constant(responses.rows(), 1 / count));
    std::vector<Matrix> resampled;
    for (int resample = 1; resample <= resamples; ++resample) {
        Random random(seed, resample);
        Vector weights = Vector::Zero(responses.rows());
        for (Eigen::Index draw = 0; draw < responses.rows(); ++draw)
            weights[static_cast<Eigen::Index>(random.uniform() * count)] += 1 / count;
        resampled.push_back(weightedIndices(responses, weights));
    }
    const auto estimateAt = [&](int input, int order) {
        Values values;
        for (const Matrix& indices : resampled)
            values.push_back(indices(input, order));
        const Range interval = centralInterval(std::move(values));
        return IndexEstimate{estimates(input, order), interval.low, interval.high};
    };
    std::vector<SobolIndices> result;
    for (int input = 0; input < estimates.rows(); ++input)
        result.push_back({estimateAt(input, 0), estimateAt(input, 1)});
    return result;
}

} // namespace epiphase

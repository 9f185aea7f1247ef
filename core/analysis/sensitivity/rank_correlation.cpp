#include "core/analysis/sensitivity/rank_correlation.h"

#include "core/analysis/numerics/quantiles.h"

#include <numeric>

namespace epiphase {
namespace {

/// From −1/2 to 1/2. Ties share their mean rank.
Vector centredRanks(const Vector& values) {
    std::vector<int> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int k) { return values[k]; });
    Vector ranks(values.size());
    for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
        while (end < order.size() && values[order[end]] == values[order[first]])
            ++end;
        for (std::size_t k = first; k < end; ++k)
            ranks[order[k]] = static_cast<double>(first + end) / static_cast<double>(2 * order.size()) - 0.5;
    }
    return ranks;
}

/// Compares the means of the residuals in a few classes of the input. A test of our own.
bool risesAndFalls(const Vector& ranks, const Vector& residuals) {
    constexpr int classes = 6;
    constexpr double minStandardErrors = 4;
    Eigen::Array<double, classes, 1> counts = Eigen::Array<double, classes, 1>::Zero();
    auto sums = counts;
    auto squares = counts;
    for (Eigen::Index k = 0; k < ranks.size(); ++k) {
        const auto position = static_cast<int>((ranks[k] + 0.5) * classes);
        counts[position] += 1;
        sums[position] += residuals[k];
        squares[position] += residuals[k] * residuals[k];
    }
    const auto means = (sums / counts).eval();
    const auto variances = ((squares / counts - means.square()).max(0) / (counts - 1) + roundingSlack).eval();
    Range steps{0, 0};
    for (int later = 1; later < classes; ++later)
        for (int earlier = 0; earlier < later; ++earlier)
            steps.include((means[later] - means[earlier]) / std::sqrt(variances[later] + variances[earlier]));
    return steps.low < -minStandardErrors && steps.high > minStandardErrors;
}

IndexEstimate withFisherInterval(double coefficient, Eigen::Index degrees) {
    const double halfWidth = normalQuantile() / std::sqrt(degrees);
    const double centre = std::atanh(std::clamp(coefficient, -1.0, 1.0));
    return {coefficient, std::tanh(centre - halfWidth), std::tanh(centre + halfWidth)};
}

} // namespace

std::vector<PartialCorrelation> partialRankCorrelations(const Matrix& inputs, const Vector& response) {
    const auto size = static_cast<int>(inputs.cols());
    Matrix ranks(inputs.rows(), size + 1);
    for (int k = 0; k < size; ++k)
        ranks.col(k) = centredRanks(inputs.col(k));
    ranks.col(size) = centredRanks(response);
    const Matrix products = ranks.transpose().lazyProduct(ranks);

    std::vector<PartialCorrelation> result;
    for (int k = 0; k < size; ++k) {
        std::vector<int> others(size);
        std::iota(others.begin(), others.end(), 0);
        others.erase(others.begin() + k);
        const auto residualOf = [&](int column) {
            Vector residual = ranks.col(column);
            const Vector weights =
                others.empty() ? Vector() : solve(products(others, others), products(others, column));
            for (int j = 0; j < weights.size(); ++j)
                residual -= weights[j] * ranks.col(others[j]);
            return residual;
        };
        const Vector input = residualOf(k);
        const Vector output = residualOf(size);
        // If one other input decides the response, nothing is left to correlate.
        const bool isExplained = output.squaredNorm() <= roundingSlack * products(size, size);
        const double coefficient = isExplained ? 0 : input.normalized().dot(output.normalized());
        result.push_back({withFisherInterval(coefficient, inputs.rows() - size - 2),
                          !risesAndFalls(ranks.col(k), output)});
    }
    return result;
}

} // namespace epiphase

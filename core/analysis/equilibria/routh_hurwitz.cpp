#include "core/analysis/equilibria/routh_hurwitz.h"

namespace epiphase {
namespace {

/// A minor below this fraction of the product of its diagonal is rounding noise.
constexpr double minorCancellationTolerance = 1e-13;

} // namespace

std::vector<double> characteristicPolynomial(const std::vector<Complex>& eigenvalues) {
    std::vector<Complex> product{1};
    for (const Complex root : eigenvalues) {
        product.emplace_back(0);
        for (std::size_t k = product.size() - 1; k > 0; --k)
            product[k] -= root * product[k - 1];
    }
    std::vector<double> coefficients(product.size());
    std::transform(product.begin(), product.end(), coefficients.begin(),
                   [](Complex value) { return value.real(); });
    return coefficients;
}

std::vector<double> hurwitzMinors(const std::vector<double>& polynomial) {
    const Eigen::Index degree = std::ssize(polynomial) - 1;
    const Matrix hurwitz = Matrix::NullaryExpr(degree, degree, [&](Eigen::Index i, Eigen::Index j) {
        const Eigen::Index k = 2 * j - i + 1;
        return k >= 0 && k <= degree ? polynomial[k] : 0.0;
    });
    std::vector<double> minors;
    for (Eigen::Index order = 1; order <= degree; ++order) {
        const Matrix submatrix = hurwitz.topLeftCorner(order, order);
        const double minor = determinantOf(submatrix);
        minors.push_back(
            std::abs(minor) < minorCancellationTolerance * std::abs(submatrix.diagonal().prod()) ? 0 : minor);
    }
    return minors;
}

} // namespace epiphase

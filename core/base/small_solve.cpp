#include "core/base/small_solve.h"

namespace epiphase {
namespace {

/// A pivot below this fraction of its column has lost too many digits to cancellation.
constexpr double cancelled = 1e-9;

} // namespace

void scaleRows(Matrix& a, Vector& b) {
    for (Eigen::Index row = 0; row < a.rows(); ++row) {
        const double factor = 1 / a.row(row).cwiseAbs().maxCoeff();
        if (!std::isfinite(factor))
            continue;
        a.row(row) *= factor;
        b[row] *= factor;
    }
}

bool solveInPlace(Matrix& a, Vector& b) {
    const Eigen::Index size = b.size();
    scaleRows(a, b);
    for (Eigen::Index k = 0; k < size; ++k) {
        Eigen::Index pivot = k;
        double largest = 0;
        for (Eigen::Index row = 0; row < size; ++row) {
            largest = std::max(largest, std::abs(a(row, k)));
            pivot = row > k && std::abs(a(row, k)) > std::abs(a(pivot, k)) ? row : pivot;
        }
        if (!(std::abs(a(pivot, k)) > cancelled * largest))
            return false;
        if (pivot != k) {
            a.row(k).swap(a.row(pivot));
            std::swap(b[k], b[pivot]);
        }
        for (Eigen::Index row = k + 1; row < size; ++row) {
            // Jacobians of compartmental models are sparse.
            if (a(row, k) == 0)
                continue;
            const double multiple = a(row, k) / a(k, k);
            for (Eigen::Index column = k + 1; column < size; ++column)
                a(row, column) -= multiple * a(k, column);
            b[row] -= multiple * b[k];
        }
    }
    for (Eigen::Index k = size - 1; k >= 0; --k) {
        b[k] /= a(k, k);
        for (Eigen::Index row = 0; row < k; ++row)
            b[row] -= a(row, k) * b[k];
    }
    return true;
}

} // namespace epiphase

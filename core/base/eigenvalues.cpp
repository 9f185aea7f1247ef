#include "core/base/linear_algebra.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace epiphase {
namespace {

/// Balances the matrix by a diagonal similarity (Parlett and Reinsch 1969). Eigen does not, and a model with
/// both counts and fractions would lose the digits of its small eigenvalues.
Matrix balanced(Matrix a) {
    for (int sweep = 0; sweep < 8; ++sweep) {
        for (Eigen::Index i = 0; i < a.rows(); ++i) {
            const double diagonal = std::exchange(a(i, i), 0);
            const double column = a.col(i).cwiseAbs().sum();
            const double row = a.row(i).cwiseAbs().sum();
            // If the row or the column is zero off the diagonal, the other does not affect the eigenvalues.
            const double factor =
                column > 0 && row > 0 ? std::exp2(std::round((std::log2(row) - std::log2(column)) / 2)) : 0;
            a.col(i) *= factor;
            a.row(i) *= factor > 0 ? 1 / factor : 0;
            a(i, i) = diagonal;
        }
    }
    return a;
}

} // namespace

std::vector<Complex> eigenvaluesOf(const Matrix& a) {
    if (a.size() == 0 || !a.allFinite())
        return {};
    const Eigen::EigenSolver<Matrix> solver(balanced(a), false);
    if (solver.info() != Eigen::Success || !solver.eigenvalues().allFinite())
        return {};
    std::vector<Complex> values(solver.eigenvalues().begin(), solver.eigenvalues().end());
    std::ranges::sort(values, std::greater(),
                      [](Complex value) { return std::pair(value.real(), value.imag()); });
    return values;
}

} // namespace epiphase

#include "core/base/linear_algebra.h"

#include "core/base/small_solve.h"
#include <Eigen/LU>
#include <Eigen/QR>

namespace epiphase {
namespace {

/// A shift, relative to the largest entry, that just makes the matrix invertible.
constexpr double inverseIterationShift = 1e-13;
/// Stands for the size of a matrix of zeros.
constexpr double minSize = 1e-100;

constexpr int fewUnknowns = 16;

constexpr double roundoff = std::numeric_limits<double>::epsilon();

} // namespace

Vector solve(Matrix a, Vector b) {
    if (a.size() == 0)
        return Vector::Zero(a.cols());
    if (a.rows() == a.cols() && a.rows() <= fewUnknowns) {
        Matrix scratch = a;
        if (Vector solution = b; solveInPlace(scratch, solution))
            return solution;
    }
    scaleRows(a, b);
    if (a.rows() == a.cols()) {
        const Eigen::PartialPivLU<Matrix> factors(a);
        // Each pivot is judged against its own column, so that the variables' units do not matter.
        if ((factors.matrixLU().diagonal().cwiseAbs().array() >
             4 * roundoff * a.cwiseAbs().colwise().maxCoeff().transpose().array())
                .all())
            return factors.solve(b);
    }
    return Eigen::CompleteOrthogonalDecomposition<Matrix>(a).solve(b);
}

double determinantOf(const Matrix& a) {
    return a.size() == 0 ? 1 : Eigen::PartialPivLU<Matrix>(a).determinant();
}

Matrix inverse(const Matrix& a) {
    return a.size() == 0 ? a : Eigen::PartialPivLU<Matrix>(a).inverse();
}

Eigen::MatrixXcd complexInverse(const Eigen::MatrixXcd& a) {
    return a.partialPivLu().inverse();
}

Eigen::MatrixXcd shiftedInverse(const Matrix& a, Complex shift) {
    // Real arithmetic is four times as fast.
    if (shift.imag() == 0)
        return inverse(a - shift.real() * Matrix::Identity(a.rows(), a.cols())).cast<Complex>();
    Eigen::MatrixXcd shifted = a.cast<Complex>();
    shifted.diagonal().array() -= shift;
    return complexInverse(shifted);
}

Vector leastSingularVector(const Matrix& a) {
    const Matrix q = Eigen::ColPivHouseholderQR<Matrix>(a.transpose()).householderQ();
    return q.rightCols(1);
}

ComplexVector eigenvectorOf(const Matrix& a, Complex eigenvalue) {
    // Inverse iteration, from just beside the eigenvalue so that the matrix can be inverted.
    const double beside = inverseIterationShift * std::max(a.cwiseAbs().maxCoeff(), minSize);
    const Eigen::MatrixXcd magnifier = shiftedInverse(a, eigenvalue + beside) * beside;
    Eigen::Index strongest = 0;
    magnifier.cwiseAbs().colwise().sum().maxCoeff(&strongest);
    ComplexVector vector = magnifier.col(strongest);
    vector.cwiseAbs().maxCoeff(&strongest);
    vector /= Complex{vector[strongest]};
    return vector;
}

Matrix additiveCompound(const Matrix& a) {
    const auto size = static_cast<int>(a.rows());
    const std::vector<double> entries = additiveCompoundEntries(
        size, [&](int i, int j) { return a(i, j); }, std::plus(), std::negate(), 0.0);
    return Eigen::Map<const Matrix>(entries.data(), size * (size - 1) / 2, size * (size - 1) / 2);
}

} // namespace epiphase

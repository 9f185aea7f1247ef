#include "core/base/linear_algebra.h"

#include <Eigen/QR>
#include <Eigen/SVD>

namespace epiphase {

/// The triangular factor of a QR decomposition has the same singular values and right vectors. Eigen's own
/// preconditioner does this too, but also has code for the left vectors, which is slow to compile.
SingularValues singularValuesOf(const Matrix& a) {
    const Eigen::ColPivHouseholderQR<Matrix> factors(a);
    Matrix triangle = Matrix::Zero(a.cols(), a.cols());
    for (Eigen::Index row = 0; row < std::min(a.rows(), a.cols()); ++row)
        for (Eigen::Index column = row; column < a.cols(); ++column)
            triangle(row, factors.colsPermutation().indices()[column]) = factors.matrixQR()(row, column);
    const Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner> decomposition(triangle, Eigen::ComputeFullV);
    return {decomposition.singularValues(), decomposition.matrixV()};
}

} // namespace epiphase

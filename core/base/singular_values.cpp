#include "core/base/linear_algebra.h"

#include <Eigen/SVD>

namespace epiphase {

SingularValues singularValuesOf(const Matrix& a) {
    const Eigen::JacobiSVD<Matrix> decomposition(a, Eigen::ComputeFullV);
    return {decomposition.singularValues(), decomposition.matrixV()};
}

} // namespace epiphase

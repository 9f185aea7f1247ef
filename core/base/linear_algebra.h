#pragma once

#include <Eigen/Core>

#include <complex>
#include <utility>
#include <vector>

// Eigen's decompositions are slow to compile, so the rest of the core reaches them through these.
namespace epiphase {

using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
using Complex = std::complex<double>;
using ComplexVector = Eigen::VectorXcd;

inline Vector toVector(const std::vector<double>& values) {
    return Eigen::Map<const Vector>(values.data(), std::ssize(values));
}
inline std::vector<double> toValues(const Vector& vector) {
    return {vector.begin(), vector.end()};
}

/// Solves a x = b by LU decomposition with row scaling and partial pivoting. If the matrix is singular or not
/// square, it gives the minimum-norm least-squares solution.
Vector solve(Matrix a, Vector b);
double determinantOf(const Matrix& a);
/// These three give infinities or NaN for a singular matrix.
Matrix inverse(const Matrix& a);
Eigen::MatrixXcd complexInverse(const Eigen::MatrixXcd& a);
Eigen::MatrixXcd shiftedInverse(const Matrix& a, Complex shift);
/// A unit vector in or near the null space, from a QR decomposition with column pivoting.
Vector leastSingularVector(const Matrix& a);

/// The singular values of a matrix with at least as many rows as columns, largest first, and its right
/// singular vectors as columns.
struct SingularValues {
    Vector values{};
    Matrix rightVectors{};
};
SingularValues singularValuesOf(const Matrix& a);

/// By the QR algorithm, in order of decreasing real part, with the upper one of a complex pair first. Empty
/// if the matrix is not finite.
std::vector<Complex> eigenvaluesOf(const Matrix& a);
ComplexVector eigenvectorOf(const Matrix& a, Complex eigenvalue);

/// The second additive compound matrix (Muldowney 1990), whose eigenvalues are the sums of pairs of a's. Its
/// entries are given column by column. `entry(i, j)` reads a, and `add` and `negate` combine entries, so that
/// numbers and formulas share one definition.
template <typename Entry, typename Add, typename Negate, typename Value>
std::vector<Value> additiveCompoundEntries(int size, Entry entry, Add add, Negate negate, Value zero) {
    std::vector<std::pair<int, int>> pairs;
    for (int i = 0; i < size; ++i)
        for (int j = i + 1; j < size; ++j)
            pairs.emplace_back(i, j);
    std::vector<Value> entries;
    for (const auto& [k, l] : pairs) {
        for (const auto& [i, j] : pairs) {
            const Value kept = add(j == l ? entry(i, k) : zero, i == k ? entry(j, l) : zero);
            const Value swapped = add(j == k ? entry(i, l) : zero, i == l ? entry(j, k) : zero);
            entries.push_back(add(kept, negate(swapped)));
        }
    }
    return entries;
}

Matrix additiveCompound(const Matrix& a);

} // namespace epiphase

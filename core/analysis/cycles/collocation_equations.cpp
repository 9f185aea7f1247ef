#include "core/analysis/cycles/collocation_equations.h"

#include "core/analysis/cycles/periodic_orbit.h"

namespace epiphase {
namespace {

CollocationEquations::Columns columnsFor(Eigen::Index size) {
    const Eigen::Index start = (PeriodicOrbit::nodesPerInterval - 1) * size;
    return {
        start, start + size, start + 2 * size, start + 3 * size, start + 3 * size + 2, start + 3 * size + 4};
}

} // namespace

CollocationEquations::CollocationEquations(Eigen::Index size, int intervals)
    : columns(columnsFor(size)), size_(size), rowsPerInterval_(PeriodicOrbit::nodesPerInterval * size),
      work_(Rows::Zero(rowsPerInterval_ + size + 2, columns.count)),
      upperFactors_(rowsPerInterval_ * intervals, columns.count), condensedRows_(size * intervals, 2 * size) {
    work_.block(rowsPerInterval_, columns.start, size, size).diagonal().setOnes();
    work_.block(rowsPerInterval_, columns.origin, size, size).diagonal().setConstant(-1);
}

/// Gaussian elimination of columns [from, to), with partial pivoting among the first `pivotRows` rows.
void CollocationEquations::eliminate(Eigen::Index from, Eigen::Index to, Eigen::Index pivotRows) {
    for (Eigen::Index column = from; column < to; ++column) {
        Eigen::Index best = 0;
        work_.col(column).segment(column, pivotRows - column).cwiseAbs().maxCoeff(&best);
        if (best > 0)
            work_.row(column).swap(work_.row(column + best));
        const double* pivot = &work_(column, 0);
        const double inversePivot = 1 / pivot[column];
        for (Eigen::Index row = column + 1; row < work_.rows(); ++row) {
            double* entries = &work_(row, 0);
            if (entries[column] == 0)
                continue;
            const double factor = inversePivot * std::exchange(entries[column], 0);
#pragma omp simd
            for (Eigen::Index k = column + 1; k < columns.count; ++k)
                entries[k] -= factor * pivot[k];
        }
    }
}

void CollocationEquations::endInterval() {
    eliminate(0, columns.start, rowsPerInterval_);
    condensedRows_.middleRows(intervalsDone_ * size_, size_) =
        work_.block(columns.start, columns.start, size_, 2 * size_);
    eliminate(columns.start, columns.end, rowsPerInterval_ + size_);
    upperFactors_.middleRows(intervalsDone_++ * rowsPerInterval_, rowsPerInterval_) =
        work_.topRows(rowsPerInterval_);
    work_.topRows(rowsPerInterval_).setZero();
    work_.middleCols(columns.start, size_).swap(work_.middleCols(columns.end, size_));
}

Matrix CollocationEquations::solution() const {
    const Eigen::Index last = size_ + 2;
    Matrix closing = work_.block(rowsPerInterval_, columns.origin, last, last);
    closing.leftCols(size_) += work_.block(rowsPerInterval_, columns.start, last, size_);
    Matrix result(rowsPerInterval_ * intervalsDone_ + 2, 2);
    for (const int side : {0, 1}) {
        Vector known(columns.sides);
        known.tail(last) = solve(closing, work_.col(columns.sides + side).tail(last));
        known.segment(columns.start, size_) = known.segment(columns.origin, size_);
        result.col(side).tail(2) = known.tail(2);
        for (Eigen::Index first = rowsPerInterval_ * (intervalsDone_ - 1); first >= 0;
             first -= rowsPerInterval_) {
            known.segment(columns.end, size_) = known.segment(columns.start, size_);
            for (Eigen::Index k = rowsPerInterval_ - 1; k >= 0; --k) {
                const auto row = upperFactors_.row(first + k);
                const Eigen::Index later = columns.sides - k - 1;
                known[k] =
                    (row[columns.sides + side] - row.segment(k + 1, later).dot(known.tail(later))) / row[k];
            }
            result.col(side).segment(first, rowsPerInterval_) << known.segment(columns.start, size_),
                known.head(columns.start);
        }
    }
    return result;
}

Matrix CollocationEquations::transferOver(int interval) const {
    const auto condensed = condensedRows_.middleRows(interval * size_, size_);
    return -inverse(condensed.rightCols(size_)).lazyProduct(condensed.leftCols(size_));
}

} // namespace epiphase

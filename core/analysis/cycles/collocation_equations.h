#pragma once

#include "core/base/linear_algebra.h"

namespace epiphase {

/// Solves the almost block diagonal linear system of periodic collocation by Gaussian elimination, one
/// interval at a time (condensation of parameters; Doedel, Keller and Kernévez 1991). The cost is linear in
/// the number of intervals. The system is bordered by two global unknowns and two global equations, and has
/// two right-hand sides.
class CollocationEquations {
public:
    using Rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

    /// Column offsets. The order is: the interval's inner nodes, its start, its end, the orbit's first node,
    /// the two global unknowns, and the two right-hand sides.
    struct Columns {
        Eigen::Index start, end, origin, extra, sides, count;
    };

    CollocationEquations(Eigen::Index size, int intervals);

    /// The next interval's equations, zeroed for the caller to fill in.
    Rows::RowsBlockXpr ownRows() { return work_.topRows(rowsPerInterval_); }
    /// The two global equations, to which the caller adds this interval's terms.
    Rows::RowsBlockXpr sharedRows() { return work_.bottomRows(2); }
    void endInterval();
    /// Call after the last interval. Each right-hand side gives a column: the change in every node in order,
    /// then in the two global unknowns.
    [[nodiscard]] Matrix solution() const;
    /// The state-transition matrix from the interval's start to its end.
    [[nodiscard]] Matrix transferOver(int interval) const;

    const Columns columns;

private:
    void eliminate(Eigen::Index from, Eigen::Index to, Eigen::Index pivotRows);

    Eigen::Index size_;
    Eigen::Index rowsPerInterval_;
    int intervalsDone_ = 0;
    /// The interval's own rows, then those carried over from earlier intervals, then the global ones.
    Rows work_;
    Rows upperFactors_;
    Rows condensedRows_;
};

} // namespace epiphase

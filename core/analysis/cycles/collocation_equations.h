#pragma once

#include "core/base/linear_algebra.h"

namespace epiphase {

/// Solves the linear equations of collocation on a loop, one interval after another, in time that grows only
/// as the number of intervals. There are two more unknowns and equations that concern the whole loop, and two
/// right-hand sides.
class CollocationEquations {
public:
    using Rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

    /// The columns: the interval's inner nodes, its start, its end, the loop's start, the two unknowns, the
    /// two sides.
    struct Columns {
        Eigen::Index start, end, origin, extra, sides, count;
    };

    CollocationEquations(Eigen::Index size, int intervals);

    /// The next interval's equations, for the caller to fill in. They are zero.
    Rows::RowsBlockXpr ownRows() { return work_.topRows(own_); }
    /// The two that concern the whole loop, for the caller to add this interval's part to.
    Rows::RowsBlockXpr sharedRows() { return work_.bottomRows(2); }
    void endInterval();
    /// After the last interval: for each side, the change in every node in order, and then in the two
    /// unknowns.
    [[nodiscard]] Matrix solution() const;
    /// From a change at an interval's start to that at its end.
    [[nodiscard]] Matrix transferOver(int interval) const;

    const Columns columns;

private:
    void eliminate(Eigen::Index from, Eigen::Index to, Eigen::Index pivotRows);

    Eigen::Index size_;
    Eigen::Index own_;
    int done_ = 0;
    Rows work_; ///< The interval's own rows, those carried over from the intervals before, and the shared
                ///< ones.
    Rows triangles_;
    Rows links_;
};

} // namespace epiphase

#pragma once

#include "core/analysis/stochastic/run_summary.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// The distribution of the final size over the stochastic runs.
struct Histogram {
    explicit Histogram(const RunSummary& summary);

    [[nodiscard]] double upperEdge() const { return width * static_cast<double>(all.size()); }
    [[nodiscard]] double height() const { return std::ranges::max(all); }

    double width = 1; ///< The width of a bar, an integer number of cases.
    Values all;       ///< The percentage of the runs in each bar.
    Values early;     ///< The part of that percentage that died out early.
    Text label;
};

/// `place` gives the point for a number of cases and a percentage.
void addBars(PictureBuilder& builder, const Histogram& histogram, bool faded,
             const std::function<Point(double, double)>& place);

} // namespace epiphase

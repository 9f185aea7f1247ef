#pragma once

#include "core/analysis/stochastic/run_summary.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// How many runs ended with each number of cases.
struct Histogram {
    explicit Histogram(const RunSummary& summary);

    [[nodiscard]] double reach() const { return width * static_cast<double>(all.size()); }
    [[nodiscard]] double height() const { return std::ranges::max(all); }

    double width = 1; ///< A whole number of cases.
    Values all;       ///< Per cent of the runs, by bar.
    Values early;
    Text label;
};

/// `place` gives the point for a number of cases and a share in per cent.
void addBars(PictureBuilder& builder, const Histogram& histogram, bool faded,
             const std::function<Point(double, double)>& place);

} // namespace epiphase

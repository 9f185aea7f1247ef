#include "core/view/panels/parts/histogram.h"

#include "core/view/panels/parts/stochastic_runs.h"

namespace epiphase {

Histogram::Histogram(const RunSummary& summary)
    : label(summary.extinct == summary.count ? Text::tr("final size") : Text::tr("cumulative cases")) {
    constexpr double maxBars = 40;
    const double maxCases = summary.cases.empty() ? 0 : std::ranges::max(summary.cases);
    width = roundUpNicely(std::max((maxCases + 1) / maxBars, 1.0));
    all.resize(static_cast<std::size_t>(maxCases / width) + 1);
    early.resize(all.size());
    for (int run = 0; run < summary.count; ++run) {
        const auto bar = static_cast<std::size_t>(summary.cases[run] / width);
        all[bar] += 100.0 / summary.count;
        early[bar] += summary.diedEarly[run] ? 100.0 / summary.count : 0;
    }
}

void addBars(PictureBuilder& builder, const Histogram& histogram, bool faded,
             const std::function<Point(double, double)>& place) {
    const auto add = [&](const Values& heights, ColorRole colorRole) {
        std::vector<Path> bars;
        for (std::size_t bar = 0; bar < heights.size(); ++bar) {
            const double left = static_cast<double>(bar) * histogram.width;
            const double right = left + histogram.width;
            if (heights[bar] > 0)
                bars.push_back(
                    {place(left, 0), place(right, 0), place(right, heights[bar]), place(left, heights[bar])});
        }
        builder.addArea(std::move(bars), colorRole);
    };
    add(histogram.all, faded ? ColorRole::Warm2 : ColorRole::Warm4);
    add(histogram.early, faded ? ColorRole::Cool3 : earlyColor);
}

} // namespace epiphase

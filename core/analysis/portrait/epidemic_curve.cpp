#include "core/analysis/portrait/epidemic_curve.h"

namespace epiphase {
namespace {

/// A share of a graph's height that can hardly be seen.
constexpr double faint = 0.03;

} // namespace

EpidemicCurve::EpidemicCurve(const Trajectory& orbit, const std::vector<int>& variables,
                             const std::vector<int>& whole) {
    for (int knot = 0; knot <= orbit.steps(); ++knot) {
        const auto sumOf = [&](const std::vector<int>& some) {
            double sum = 0;
            for (const int variable : some)
                sum += orbit.state(knot)[variable];
            return sum;
        };
        times_.push_back(orbit.time(knot) - orbit.startTime());
        values_.push_back(sumOf(variables) / (whole.empty() ? 1 : sumOf(whole)));
        range_.include(values_.back());
    }
}

std::optional<EpidemicCurve::Outbreak> EpidemicCurve::outbreak(double after) const {
    constexpr double rise = 1.2;
    constexpr double fall = 0.9;
    double lowest = infinity;
    std::optional<std::size_t> top;
    std::size_t k = 0;
    for (; k < values_.size() && !(top && values_[k] < fall * values_[*top]); ++k) {
        if (times_[k] < after)
            continue;
        lowest = std::min(lowest, values_[k]);
        if (top ? values_[k] > values_[*top] : values_[k] > rise * lowest && values_[k] > faint * values_[0])
            top = k;
    }
    if (!top || k == values_.size())
        return std::nullopt;
    const double level = values_.back();
    for (; k + 1 < values_.size(); ++k) {
        const bool atItsLevel =
            std::abs(values_[k] - level) < faint * (values_[*top] - level) && times_[k] < times_.back() / 2;
        if (values_[k] < faint * values_[*top] || values_[k + 1] > values_[k] || atItsLevel)
            return Outbreak{times_[*top], times_[k]};
    }
    return std::nullopt;
}

std::optional<double> EpidemicCurve::fading() const {
    for (std::size_t k = 0; k < values_.size(); ++k)
        if (values_[k] < faint * values_[0])
            return times_[k];
    return std::nullopt;
}

std::optional<double> EpidemicCurve::settling() const {
    std::size_t k = values_.size() - 1;
    while (k > 0 && std::abs(values_[k] - values_.back()) <= faint / 2 * range_.width())
        --k;
    return k > 0 && times_[k] < 0.4 * times_.back() ? std::optional(times_[k + 1]) : std::nullopt;
}

bool EpidemicCurve::isStillRising() const {
    return range_.isUsable() && values_.back() == range_.high && !settling() && !outbreak();
}

std::vector<double> EpidemicCurve::peaks() const {
    const double step = 2 * faint * range_.width();
    std::vector<double> times;
    bool rising = false;
    std::size_t extreme = 0;
    for (std::size_t k = 1; k < values_.size(); ++k) {
        const double onward = (rising ? 1 : -1) * (values_[k] - values_[extreme]);
        if (onward < -step && rising)
            times.push_back(times_[extreme]);
        if (onward < -step)
            rising = !rising;
        if (onward > 0 || onward < -step)
            extreme = k;
    }
    return times;
}

} // namespace epiphase

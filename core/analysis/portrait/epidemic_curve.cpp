#include "core/analysis/portrait/epidemic_curve.h"

namespace epiphase {
namespace {

struct CurveFeatureOptions {
    /// A value or a difference below this fraction of the graph's height is hardly visible.
    double negligible = 0.03;
    /// An outbreak rises above this multiple of the lowest value before it.
    double minRise = 1.2;
    /// A maximum is an outbreak's peak once the curve has fallen below this fraction of it.
    double fallAfterPeak = 0.9;
    /// The curve has settled only if it stays near its final value from this fraction of the span onward.
    double latestSettling = 0.4;
};
constexpr CurveFeatureOptions curveFeatures;

} // namespace

EpidemicCurve::EpidemicCurve(const Trajectory& orbit, const std::vector<int>& variables,
                             const std::vector<int>& denominator) {
    for (int knot = 0; knot <= orbit.steps(); ++knot) {
        const auto sumOf = [&](const std::vector<int>& summands) {
            double sum = 0;
            for (const int variable : summands)
                sum += orbit.state(knot)[variable];
            return sum;
        };
        times_.push_back(orbit.time(knot) - orbit.startTime());
        values_.push_back(sumOf(variables) / (denominator.empty() ? 1 : sumOf(denominator)));
        range_.include(values_.back());
    }
}

std::optional<EpidemicCurve::Outbreak> EpidemicCurve::outbreak(double after) const {
    double lowest = infinity;
    std::optional<std::size_t> peak;
    std::size_t k = 0;
    for (; k < values_.size() && !(peak && values_[k] < curveFeatures.fallAfterPeak * values_[*peak]); ++k) {
        if (times_[k] < after)
            continue;
        lowest = std::min(lowest, values_[k]);
        const bool hasRisen =
            values_[k] > curveFeatures.minRise * lowest && values_[k] > curveFeatures.negligible * values_[0];
        if (peak ? values_[k] > values_[*peak] : hasRisen)
            peak = k;
    }
    if (!peak || k == values_.size())
        return std::nullopt;
    const double finalValue = values_.back();
    for (; k + 1 < values_.size(); ++k) {
        const bool isAtPlateau =
            std::abs(values_[k] - finalValue) < curveFeatures.negligible * (values_[*peak] - finalValue) &&
            times_[k] < times_.back() / 2;
        if (values_[k] < curveFeatures.negligible * values_[*peak] || values_[k + 1] > values_[k] ||
            isAtPlateau)
            return Outbreak{times_[*peak], times_[k]};
    }
    return std::nullopt;
}

std::optional<double> EpidemicCurve::fading() const {
    for (std::size_t k = 0; k < values_.size(); ++k)
        if (values_[k] < curveFeatures.negligible * values_[0])
            return times_[k];
    return std::nullopt;
}

std::optional<double> EpidemicCurve::settling() const {
    std::size_t k = values_.size() - 1;
    while (k > 0 && std::abs(values_[k] - values_.back()) <= curveFeatures.negligible / 2 * range_.width())
        --k;
    return k > 0 && times_[k] < curveFeatures.latestSettling * times_.back() ? std::optional(times_[k + 1])
                                                                             : std::nullopt;
}

bool EpidemicCurve::isStillRising() const {
    return range_.isUsable() && values_.back() == range_.high && !settling() && !outbreak();
}

std::vector<double> EpidemicCurve::peaks() const {
    const double minProminence = 2 * curveFeatures.negligible * range_.width();
    std::vector<double> times;
    bool rising = false;
    std::size_t extreme = 0;
    for (std::size_t k = 1; k < values_.size(); ++k) {
        const double advance = (rising ? 1 : -1) * (values_[k] - values_[extreme]);
        if (advance < -minProminence && rising)
            times.push_back(times_[extreme]);
        if (advance < -minProminence)
            rising = !rising;
        if (advance > 0 || advance < -minProminence)
            extreme = k;
    }
    return times;
}

} // namespace epiphase

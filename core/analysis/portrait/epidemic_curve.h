#pragma once

#include "core/base/range.h"
#include "core/solve/trajectory.h"
#include <optional>

namespace epiphase {

/// A sum of variables along an orbit, and the features that its graph shows: outbreaks, decay and plateaus.
/// They are detected by heuristics of our own. Times are measured from the orbit's initial time.
class EpidemicCurve {
public:
    /// If `denominator` is given, the curve is the ratio of the two sums, such as the infected fraction.
    EpidemicCurve(const Trajectory& orbit, const std::vector<int>& variables,
                  const std::vector<int>& denominator = {});

    struct Outbreak {
        double peak;
        double end; ///< When the curve is near zero or its final value, or starts to rise again.
    };

    /// The first rise and fall that peaks after that time.
    [[nodiscard]] std::optional<Outbreak> outbreak(double after = 0) const;
    /// The time at which the curve first falls to a few per cent of its initial value.
    [[nodiscard]] std::optional<double> fading() const;
    /// The time from which the curve stays near its final value, if that is well before the end.
    [[nodiscard]] std::optional<double> settling() const;
    /// Whether the curve ends at its maximum, without an outbreak or a plateau.
    [[nodiscard]] bool isStillRising() const;
    /// The times of the peaks that stand out in the graph.
    [[nodiscard]] std::vector<double> peaks() const;
    [[nodiscard]] Range range() const { return range_; }

private:
    std::vector<double> times_;
    std::vector<double> values_;
    Range range_ = Range::nothing();
};

} // namespace epiphase

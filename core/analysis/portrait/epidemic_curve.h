#pragma once

#include "core/base/range.h"
#include "core/solve/trajectory.h"
#include <optional>

namespace epiphase {

/// A sum of variables along an orbit, read as a viewer would read its graph. Times are from the orbit's
/// start.
class EpidemicCurve {
public:
    /// With a `whole`, it is their share of that sum.
    EpidemicCurve(const Trajectory& orbit, const std::vector<int>& variables,
                  const std::vector<int>& whole = {});

    struct Outbreak {
        double peak;
        double end; ///< When it is nearly gone, or turns to rise again.
    };

    /// The first rise and fall that peaks after that time.
    [[nodiscard]] std::optional<Outbreak> outbreak(double after = 0) const;
    /// When it has fallen to a few per cent of its start.
    [[nodiscard]] std::optional<double> fading() const;
    /// From when it stays near its last value, if that is well before the end.
    [[nodiscard]] std::optional<double> settling() const;
    /// It ends at its highest, and has not levelled off.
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

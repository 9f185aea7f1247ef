#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/base/axis_scale.h"

namespace epiphase {

/// Evaluates one quantity at a state. A state variable is read directly, without running a program.
class QuantityReader {
public:
    QuantityReader(const PhasePortrait& analysis, int quantity);

    double operator()(const double* state, double time) const;
    void extend(Extent& extent, const Trajectory& orbit) const;

private:
    const PhasePortrait* analysis_;
    int quantity_;
    std::span<const int> summands_; ///< If it is the total of some variables.
    mutable std::optional<Evaluator> derived_;
};

} // namespace epiphase

#pragma once

#include "core/analysis/fitting/error_model.h"
#include "core/analysis/fitting/samples.h"
#include "core/analysis/portrait/phase_portrait.h"

namespace epiphase {

/// The selected orbit held against the scene's data. Throws InputError if a formula does not fit the model.
class DataComparison {
public:
    /// The analysis may be of a pinned run, or from before the data came.
    DataComparison(const FitInput& source, const PhasePortrait& analysis, const std::stop_token& stop);

    /// NaN where the solution has failed by then.
    [[nodiscard]] Vector read(std::span<const Sample> samples) const;
    [[nodiscard]] ErrorModel errorModel() const;
    [[nodiscard]] double sumOfSquares() const { return (expected - observed.values).squaredNorm(); }
    [[nodiscard]] const Trajectory& orbit() const { return orbit_; }

    const FitInput input;
    const Observations observed;
    Vector expected;

private:
    Program formulas_;
    Trajectory orbit_;
};

} // namespace epiphase

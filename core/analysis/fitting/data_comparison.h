#pragma once

#include "core/analysis/fitting/error_model.h"
#include "core/analysis/fitting/samples.h"
#include "core/analysis/portrait/phase_portrait.h"

namespace epiphase {

/// Compares the selected orbit with the data. Throws InputError if a column's formula is invalid for the
/// model.
class DataComparison {
public:
    /// The portrait may belong to a pinned run, or predate the data.
    DataComparison(const FitInput& source, const PhasePortrait& analysis, const std::stop_token& stop);

    /// The model's value for each sample, or NaN for one after the solution has failed.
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

#pragma once

#include "core/analysis/fitting/error_model.h"
#include "core/analysis/numerics/random.h"
#include "core/base/range.h"

namespace epiphase {

/// Draws error models that the residuals make plausible, so that a forecast allows for the uncertainty of the
/// noise itself.
class PlausibleErrorModels {
public:
    PlausibleErrorModels(const ErrorModel& estimate, const Vector& observed, const Vector& expected,
                         int fittedValues);

    [[nodiscard]] ErrorModel draw(Random& random) const;

private:
    ErrorModel estimate_;
    int degreesOfFreedom_;
    std::vector<double> sizes_;             ///< A grid of the negative binomial's size.
    std::vector<double> cumulativeWeights_; ///< Of its posterior distribution.
};

double drawObservation(const ErrorModel& errorModel, double mean, Random& random);

/// The central 95 % interval of an observation, whose distribution is an equal mixture of these. Its ends are
/// integers for counts.
Range predictionInterval(std::span<const ErrorModel> errorModels, const Vector& means);

} // namespace epiphase

#pragma once

#include "core/analysis/sensitivity/sensitivity_result.h"

namespace epiphase {

struct PartialCorrelation {
    IndexEstimate coefficient{};
    /// False if the response clearly both rises and falls with this input. The coefficient then understates
    /// it.
    bool isMonotone = true;
};

/// The partial rank correlation coefficient of each column with the response (Marino, Hogue, Ray and
/// Kirschner 2008). Its interval is from Fisher's z transformation.
std::vector<PartialCorrelation> partialRankCorrelations(const Matrix& inputs, const Vector& response);

} // namespace epiphase

#pragma once

#include "core/analysis/sensitivity/sensitivity_result.h"

namespace epiphase {

struct SobolIndices {
    IndexEstimate firstOrder{};
    IndexEstimate total{};
};

/// The estimators of Saltelli and others (2010), with percentile bootstrap intervals. A row holds the
/// response at a point A, at a point B, and then at A with each input in turn taken from B.
std::vector<SobolIndices> sobolIndices(const Matrix& responses, int seed);

} // namespace epiphase

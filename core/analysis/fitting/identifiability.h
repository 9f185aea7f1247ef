#pragma once

#include "core/analysis/fitting/fisher_information.h"
#include "core/data/fit.h"

namespace epiphase {

/// Fills in which of the fit's estimates the data cannot tell apart, and which only barely.
void findNonIdentifiable(const FisherInformation& information, Fit& fit);

} // namespace epiphase

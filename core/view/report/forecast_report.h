#pragma once

#include "core/data/case_data.h"
#include "core/view/picture/picture.h"

namespace epiphase {

struct Forecast;

/// How many of the values held out lie in their intervals. Empty if none is held out.
Text coverageOf(const Forecast& forecast);
/// Empty unless some refits failed.
Text forecastWarning(const Forecast& forecast);
/// A table of the first rows of each column.
Block forecastTable(const CaseData& data, const Forecast& forecast, int maxRows);

} // namespace epiphase

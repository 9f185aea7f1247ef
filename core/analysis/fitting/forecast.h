#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/base/capacity.h"
#include "core/base/point.h"
#include "core/data/fit_input.h"

namespace epiphase {

struct ForecastInput : FitInput {
    double endTime = 0;
    /// For each column. If there would be more, only every few rows are forecast.
    int maxRows = capacity::forecastRows;
    int threads = 1;

    bool operator==(const ForecastInput&) const = default;
};

struct ForecastRow {
    int column = 0;
    double time = 0;
    double mean = 0;              ///< On the fitted curve.
    Range interval{};             ///< The 95 % prediction interval.
    double observed = notANumber; ///< If the row was held out.
};

struct Forecast {
    std::vector<Path> curves{};      ///< The fitted curve of each column, from the initial time on.
    std::vector<ForecastRow> rows{}; ///< The rows held out, then the later ones at the usual spacing.
    int failedRefits = 0;
    int heldOut = 0;
    int covered = 0; ///< The values held out that lie in their interval.
};

/// Fits the rows that are not held out, and predicts the later ones by a parametric bootstrap (Efron and
/// Tibshirani 1993): it refits simulated data, and adds the noise of an observation to each refitted curve.
/// It is seeded. Throws InputError if the data cannot be fitted.
Forecast findForecast(const ForecastInput& input, const TaskControl& control = {});

} // namespace epiphase

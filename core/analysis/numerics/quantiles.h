#pragma once

namespace epiphase {

/// The number of standard errors that holds 95 %, when they are estimated with so many degrees of freedom.
double studentQuantile(int degrees);
/// The same when they are known.
double normalQuantile();
/// What a χ² variable exceeds only that often.
double chiSquaredQuantile(int degrees, double probability);

} // namespace epiphase

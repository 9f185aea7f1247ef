#pragma once

#include <functional>

// Boost.Math's one-dimensional searches, kept to one source file.
namespace epiphase {

/// A zero in a bracketing interval, to machine precision, by TOMS Algorithm 748 (Alefeld, Potra and Shi
/// 1995). If the signs at the ends do not differ, returns the end with the smaller absolute value.
double bracketedRoot(const std::function<double(double)>& function, double low, double high);
/// A local maximiser in the interval, to half the digits, by Brent's method (Brent 1973).
double argumentOfMaximum(const std::function<double(double)>& function, double low, double high);

} // namespace epiphase

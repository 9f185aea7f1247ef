#pragma once

#include <ginac/ginac.h>
#include <map>
#include <mutex>

namespace epiphase {

/// GiNaC is not thread-safe. Hold this to make, copy or destroy any of its objects.
std::mutex& ginacMutex();

/// Recovers the rational number that a double approximates: a short decimal, or a simple fraction such as
/// 1/3, found among the convergents of its continued fraction.
GiNaC::numeric rationalNear(double value);

bool isSum(const GiNaC::ex& e);
std::size_t termCount(const GiNaC::ex& e);
GiNaC::exvector termsOf(const GiNaC::ex& e);

struct Monomial {
    GiNaC::numeric coefficient = 1;
    std::map<int, int> powers{}; ///< The exponents, by the index of the symbol.
};

using SymbolNumbers = std::map<GiNaC::ex, int, GiNaC::ex_is_less>;

/// The monomials in a fixed order. GiNaC's own order changes from run to run.
std::vector<Monomial> monomialsOf(const GiNaC::ex& polynomial, const SymbolNumbers& numbers);

} // namespace epiphase

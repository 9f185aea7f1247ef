#pragma once

#include <ginac/ginac.h>
#include <map>
#include <mutex>

namespace epiphase {

/// GiNaC is not thread-safe. Hold this to make, copy or destroy any of its objects.
std::mutex& ginacMutex();

/// The number that was meant: a short decimal, or a simple fraction such as 1/3.
GiNaC::numeric rationalNear(double value);

bool isSum(const GiNaC::ex& e);
std::size_t termCount(const GiNaC::ex& e);
GiNaC::exvector termsOf(const GiNaC::ex& e);

struct Monomial {
    GiNaC::numeric coefficient = 1;
    std::map<int, int> powers{}; ///< By the number of the symbol.
};

using SymbolNumbers = std::map<GiNaC::ex, int, GiNaC::ex_is_less>;

/// In an order of our own: GiNaC's changes from run to run.
std::vector<Monomial> monomialsOf(const GiNaC::ex& polynomial, const SymbolNumbers& numbers);

} // namespace epiphase

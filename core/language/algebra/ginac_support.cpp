#include "core/language/algebra/ginac_support.h"

#include "core/base/numbers.h"
#include <algorithm>
#include <array>
#include <cmath>

namespace epiphase {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

/// Constants are folded in floating point before we see them, and 1 − 0.9999 has lost four digits by then.
constexpr double foldingError = 1e-12;
/// A fraction this close to a number, with small terms, is no coincidence.
constexpr double fractionError = 1e-15;

numeric decimalValue(const std::string& text) {
    const std::size_t e = std::min(text.find('e'), text.size());
    std::string digits = text.substr(0, e);
    int exponent = e < text.size() ? std::stoi(text.substr(e + 1)) : 0;
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        exponent -= static_cast<int>(digits.size() - point - 1);
        digits.erase(point, 1);
    }
    return numeric(digits.c_str()) * numeric(10).power(exponent);
}

} // namespace

std::mutex& ginacMutex() {
    static std::mutex mutex;
    return mutex;
}

numeric rationalNear(double value) {
    constexpr int shortDecimal = 9;
    constexpr double largestTerms = 1e11;
    const double size = std::abs(value);
    if (const double rounded = roundToDigits(value, shortDecimal);
        std::abs(rounded - value) <= foldingError * size)
        return decimalValue(formatNumber(rounded, shortDecimal));
    // The convergents of its continued fraction.
    std::array<double, 2> top{0, 1};
    std::array<double, 2> bottom{1, 0};
    for (double rest = size; std::isfinite(rest); rest = 1 / (rest - std::floor(rest))) {
        top = {top[1], std::floor(rest) * top[1] + top[0]};
        bottom = {bottom[1], std::floor(rest) * bottom[1] + bottom[0]};
        if (std::max(top[1], 1.0) * bottom[1] > largestTerms)
            break;
        if (std::abs(top[1] / bottom[1] - size) <= fractionError * size)
            return decimalValue(exactNumber(std::copysign(top[1], value))) /
                   decimalValue(exactNumber(bottom[1]));
    }
    return decimalValue(exactNumber(value));
}

bool isSum(const ex& e) {
    return GiNaC::is_a<GiNaC::add>(e);
}

std::size_t termCount(const ex& e) {
    return isSum(e) ? e.nops() : 1;
}

GiNaC::exvector termsOf(const ex& e) {
    return isSum(e) ? GiNaC::exvector(e.begin(), e.end()) : GiNaC::exvector{e};
}

std::vector<Monomial> monomialsOf(const ex& polynomial, const SymbolNumbers& numbers) {
    std::vector<Monomial> monomials;
    if (polynomial.is_zero())
        return monomials;
    for (const ex& term : termsOf(polynomial)) {
        Monomial& monomial = monomials.emplace_back();
        const bool isProduct = GiNaC::is_a<GiNaC::mul>(term);
        for (const ex& factor :
             isProduct ? GiNaC::exvector(term.begin(), term.end()) : GiNaC::exvector{term}) {
            if (GiNaC::is_a<numeric>(factor))
                monomial.coefficient = GiNaC::ex_to<numeric>(factor);
            else if (GiNaC::is_a<GiNaC::power>(factor))
                monomial.powers[numbers.at(factor.op(0))] = GiNaC::ex_to<numeric>(factor.op(1)).to_int();
            else
                monomial.powers[numbers.at(factor)] = 1;
        }
    }
    std::ranges::sort(monomials, {}, &Monomial::powers);
    return monomials;
}

} // namespace epiphase

#include "core/language/algebra/ginac_support.h"

#include "core/base/numbers.h"
#include <algorithm>
#include <array>
#include <cmath>

namespace epiphase {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

struct RationalRecoveryOptions {
    /// A short decimal has at most this many significant digits.
    int decimalDigits = 9;
    /// A short decimal is accepted within this relative error. Constants have already been folded in floating
    /// point, where 1 − 0.9999 loses four digits.
    double decimalTolerance = 1e-12;
    /// A convergent p/q is accepted within this relative error.
    double convergentTolerance = 1e-15;
    /// The search ends when p q exceeds this, as such a convergent could be close by coincidence.
    double maxTermProduct = 1e11;
};
constexpr RationalRecoveryOptions rationalRecoveryOptions;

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
    const RationalRecoveryOptions& options = rationalRecoveryOptions;
    const double size = std::abs(value);
    if (const double rounded = roundToDigits(value, options.decimalDigits);
        std::abs(rounded - value) <= options.decimalTolerance * size)
        return decimalValue(formatNumber(rounded, options.decimalDigits));
    // The convergents of its continued fraction.
    std::array<double, 2> numerators{0, 1};
    std::array<double, 2> denominators{1, 0};
    for (double quotient = size; std::isfinite(quotient); quotient = 1 / (quotient - std::floor(quotient))) {
        numerators = {numerators[1], std::floor(quotient) * numerators[1] + numerators[0]};
        denominators = {denominators[1], std::floor(quotient) * denominators[1] + denominators[0]};
        if (std::max(numerators[1], 1.0) * denominators[1] > options.maxTermProduct)
            break;
        if (std::abs(numerators[1] / denominators[1] - size) <= options.convergentTolerance * size)
            return decimalValue(exactNumber(std::copysign(numerators[1], value))) /
                   decimalValue(exactNumber(denominators[1]));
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
